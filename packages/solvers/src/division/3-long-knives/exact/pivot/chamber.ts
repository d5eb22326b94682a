// The combinatorics of `pivot`'s path: the chambers that it crosses, and the walls between them.
// The arithmetic is left to a `Geometry`, so that one walk runs in floats or in integers.
import { moved } from "../../slot-orders.ts";
import type { TransportBasis } from "./basis.ts";

/**
 * How subsidies and lengths depend on the unknowns y (one for each slot) and τ.
 *
 * - `cap`: a slot has length τ + min(y, 0), and its group has subsidy σ·max(y, 0). This one is
 *   equivariant, so that some path from equal slots must end with no subsidy.
 * - `newton`: a slot has length y, and each subsidy is τ times what it was at the start. Nothing
 *   guarantees that τ reaches 0, but when it does the way is much shorter.
 */
export type Homotopy = "cap" | "newton";

/**
 * A region in which everything is linear, so that the path crosses it in a straight line.
 * Slot s lies between knives s and s + 1; knives 0 and q are the ends of time.
 */
export interface Chamber {
  readonly homotopy: Homotopy;
  /** The name of each slot. */
  readonly order: readonly number[];
  /** The cell of each knife. */
  readonly cells: number[];
  /** Whether each slot is as long as the cap, and so may carry subsidy. */
  readonly capped: boolean[];
  readonly basis: TransportBasis;
  /** The wall that the path comes in by. */
  entry: Wall;
}

/** An inequality that holds in a chamber. */
export type Wall =
  /** The knife is after the start of its cell (side 0), or before the end (side 1). */
  | { readonly kind: "cell"; readonly knife: number; readonly side: number }
  /** The agent likes her primary group at least as well as this group. */
  | { readonly kind: "tie"; readonly agent: number; readonly group: number }
  /** The slot's length is positive. */
  | { readonly kind: "ridge"; readonly slot: number }
  /** Under `cap`: the slot's y is positive if it is capped, and negative if not. */
  | { readonly kind: "cap"; readonly slot: number }
  /** Under `newton`: τ is positive (side 0), or less than 1 (side 1, where the path sets out). */
  | { readonly kind: "tau"; readonly side: number };

/** Where a path sets out. Knife k stands at the part `knives[k] / knives[q]` of time, in integers. */
export interface Start extends Pick<Chamber, "order" | "cells"> {
  readonly knives: readonly number[];
}

/** The arithmetic of the path, in floats or exact. */
export interface Geometry {
  /** The optimal basis at a start, and the group with the least σ × subsidy there. */
  begin(start: Start): { basis: TransportBasis; firstUncapped: number };
  /** The first wall that the path meets; undefined if degeneracy or rounding hides it. */
  exit(chamber: Chamber): Wall | undefined;
  /**
   * The size of the subsidies at the last exit, as a multiple of the noise: their sum under `cap`,
   * and the largest less the least under `newton`.
   */
  readonly subsidyNorm: number;
  /** Whether it fell on the way there. */
  readonly falling: boolean;
}

export function firstChamber(geometry: Geometry, homotopy: Homotopy, start: Start): Chamber {
  const { order, cells } = start;
  const { basis, firstUncapped } = geometry.begin(start);
  const capped = order.map((name) => homotopy === "cap" && name !== firstUncapped);
  const entry: Wall =
    homotopy === "cap"
      ? { kind: "cap", slot: order.indexOf(firstUncapped) }
      : { kind: "tau", side: 1 };
  return { homotopy, order, cells: [...cells], capped, basis, entry };
}

/** Steps through a wall into the next chamber, unless the path ends there. */
export function cross(
  chamber: Chamber,
  wall: Exclude<Wall, { kind: "ridge" }>,
): "solved" | "equal slots" | undefined {
  const { cells, capped, basis } = chamber;
  switch (wall.kind) {
    case "cell":
      cells[wall.knife] += wall.side === 0 ? -1 : 1;
      chamber.entry = { kind: "cell", knife: wall.knife, side: 1 - wall.side };
      return undefined;
    case "tie": {
      const { agent, group } = basis.pivot(wall.agent, wall.group);
      chamber.entry = { kind: "tie", agent, group };
      return undefined;
    }
    case "cap":
      capped[wall.slot] = !capped[wall.slot];
      chamber.entry = wall;
      if (!capped.includes(true)) return "solved";
      return capped.includes(false) ? undefined : "equal slots";
    case "tau":
      return "solved";
  }
}

/** The chamber on the same ridge in which the empty slot `from` reopens at position `to`. */
export function reopen(
  { homotopy, order, cells, capped, basis }: Chamber,
  from: number,
  to: number,
): Chamber {
  const others = cells.toSpliced(from, 1);
  return {
    homotopy,
    order: moved(order, from, to),
    cells: others.toSpliced(to, 0, others[to]),
    capped: moved(capped, from, to),
    basis: basis.copy(),
    entry: { kind: "ridge", slot: to },
  };
}
