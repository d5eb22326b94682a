// Freudenthal's triangulation of the knives' grid, times [0, 1]. A simplex is a chain of q + 1
// vertices: each step moves one knife one place to the right, or rises from the bottom to the top.
import { range } from "@rookcut/common";
import { knifePositions, type Lengths } from "../labels.ts";

export interface Vertex {
  readonly lengths: Lengths;
  /** 0 at the bottom of the slab and 1 at its top. */
  readonly height: number;
}

/** The q vertices, in chain order, of the simplex of the grid that holds `point / unit`. */
export function chainAround(point: Lengths, unit: bigint): Lengths[] {
  const cuts = knifePositions(point);
  const reached = cuts.map((cut) => cut / unit);
  const lengths = () => point.map((_, s) => reached[s + 1] - reached[s]);
  // Of two knives at one place, the right one must move first.
  const knives = range(point.length)
    .slice(1)
    .sort((a, b) => Number((cuts[b] % unit) - (cuts[a] % unit)) || b - a);
  const chain = [lengths()];
  for (const knife of knives) {
    reached[knife]++;
    chain.push(lengths());
  }
  return chain;
}

/** The edge of the grid of half as many steps whose midpoint this vertex is; perhaps one point. */
export function coarseEdge(lengths: Lengths): Lengths[] {
  const cuts = knifePositions(lengths);
  return [0n, 1n].map((up) => lengths.map((_, s) => (cuts[s + 1] + up) / 2n - (cuts[s] + up) / 2n));
}

/** A vertex that completes a facet to a simplex, and its place in the chain. */
export interface Apex {
  readonly vertex: Vertex;
  readonly index: number;
}

/** What lies across the facet opposite `chain[k]`. It may be outside the slab. */
export function across(chain: readonly Vertex[], k: number): Apex {
  const last = chain.length - 1;
  const [before, after] = [chain[k === 0 ? last : k - 1], chain[k === last ? 0 : k + 1]];
  return {
    vertex: {
      lengths: chain[k].lengths.map((length, s) => before.lengths[s] + after.lengths[s] - length),
      height: before.height + after.height - chain[k].height,
    },
    index: k === 0 ? last : k === last ? 0 : k,
  };
}

/** Slot `s` is empty all along `ridge`. In the one simplex on it, the apex gives that slot a step. */
export function reopen(ridge: readonly Vertex[], s: number): Apex {
  const slots = ridge[0].lengths.length;
  const open = (from: number, donor: number, index: number) => {
    const { lengths, height } = ridge[from];
    return {
      vertex: { lengths: lengths.with(s, 1n).with(donor, lengths[donor] - 1n), height },
      index,
    };
  };
  // The last slot has only a left knife, which steps back before the chain begins.
  if (s === slots - 1) return open(0, s - 1, 0);
  // Any other slot's two knives move in one step of the ridge, and now the right one goes first.
  const positions = ridge.map(({ lengths }) => knifePositions(lengths)[s]);
  const from = positions.lastIndexOf(positions[0]);
  return open(from, s + 1, from + 1);
}
