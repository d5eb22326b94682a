// Where `walk`'s path goes on when it leaves a slab: up, down, or across a ridge. A slab is the
// prism over one grid of knives, and a ridge is where a slot has length 0.
import { list, range } from "@rookcut/common";
import type { Lengths } from "../labels.ts";
import { moved } from "../slot-orders.ts";
import { type Apex, chainAround, reopen, type Vertex } from "./freudenthal.ts";

/** A facet whose labels are balanced, in the slab `level` over one order of the slots. */
export interface Facet {
  readonly level: number;
  readonly order: readonly number[];
  readonly vertices: readonly Vertex[];
}

/** A facet, and the side of it on which a path continues. */
export interface DirectedFacet extends Facet {
  readonly apex: Apex;
}

/** The bottom of slab 0 is balanced at equal slots, and nowhere else. */
export function start(order: readonly number[], steps: bigint): DirectedFacet {
  const point = order.map(() => steps);
  return upwards(0, order, chainAround(point, BigInt(order.length)));
}

/** From the top of a slab into the next, where the grid is twice as fine. */
export function ascend(
  { level, order, vertices }: Facet,
  weights: readonly number[],
): DirectedFacet {
  // The balanced point in integers, with about as many bits as the float weights have.
  const whole = weights.map((weight) => BigInt(Math.max(1, Math.round(weight * 2 ** 50))));
  const point = combine(vertices, whole).map((length) => 2n * length);
  const unit = whole.reduce((a, b) => a + b);
  return upwards(level + 1, order, chainAround(point, unit));
}

/** From the bottom of a slab back into the one before. */
export function descend({ level, order, vertices }: Facet): DirectedFacet {
  const ones = vertices.map(() => 1n);
  const chain = chainAround(combine(vertices, ones), 2n * BigInt(order.length));
  return {
    level: level - 1,
    order,
    vertices: chain.map((lengths) => ({ lengths, height: 1 })),
    apex: { vertex: { lengths: chain[0], height: 0 }, index: 0 },
  };
}

/** Slot `s` is empty all over the ridge, so moving it to another position changes no division. */
export function otherSides({ level, order, vertices }: Facet, s: number): DirectedFacet[] {
  const positions = range(order.length).toSpliced(s, 1);
  return positions.map((position) => {
    const ridge = vertices.map(({ lengths, height }) => ({
      lengths: moved(lengths, s, position),
      height,
    }));
    return {
      level,
      order: moved(order, s, position),
      vertices: ridge,
      apex: reopen(ridge, position),
    };
  });
}

/** A facet on the bottom of a slab, with the apex above it. */
function upwards(
  level: number,
  order: readonly number[],
  chain: readonly Lengths[],
): DirectedFacet {
  return {
    level,
    order,
    vertices: chain.map((lengths) => ({ lengths, height: 0 })),
    apex: { vertex: { lengths: chain[chain.length - 1], height: 1 }, index: chain.length },
  };
}

/** The weighted sum of the vertices' lengths. */
function combine(vertices: readonly Vertex[], weights: readonly bigint[]): Lengths {
  return list(vertices.length, (s) =>
    vertices.reduce((total, { lengths }, v) => total + weights[v] * lengths[s], 0n),
  );
}
