import type { Tree } from "./tree.ts";

/**
 * How money and lengths depend on the unknowns y (one for each slot) and τ.
 *
 * - `cap`: a slot has length τ + min(y, 0), and its group has money σ·max(y, 0). This one is
 *   equivariant, so that some path from equal slots must end with no money.
 * - `newton`: a slot has length y, and all money is τ times what it was at the start. Nothing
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
  /** Whether each slot is as long as the cap, and so may carry money. */
  readonly capped: boolean[];
  readonly tree: Tree;
  /** The wall that the path comes in by. */
  entry: Wall;
}

/** An inequality that holds in a chamber. */
export type Wall =
  /** The knife is after the start of its cell (side 0), or before the end (side 1). */
  | { readonly kind: "cell"; readonly knife: number; readonly side: number }
  /** The agent likes her home at least as well as this group. */
  | { readonly kind: "tie"; readonly agent: number; readonly group: number }
  /** The slot's length is positive. */
  | { readonly kind: "ridge"; readonly slot: number }
  /** Under `cap`: the slot's y is positive if it is capped, and negative if not. */
  | { readonly kind: "cap"; readonly slot: number }
  /** Under `newton`: τ is positive (side 0), or less than 1 (side 1, where the path sets out). */
  | { readonly kind: "money"; readonly side: number };

/** Where a path sets out. Knife k stands at the part `knives[k] / knives[q]` of time, in integers. */
export interface Start extends Pick<Chamber, "order" | "cells"> {
  readonly knives: readonly number[];
}

/** The arithmetic of the path, in floats or exact. */
export interface Geometry {
  /** The optimal tree at a start, and the group whose money a cap would take away first. */
  begin(start: Start): { tree: Tree; poorest: number };
  /** The first wall that the path meets; undefined if degeneracy or rounding hides it. */
  exit(chamber: Chamber): Wall | undefined;
  /** The money at the last exit, as a multiple of the noise. */
  readonly subsidy: number;
  /** Whether it fell on the way there. */
  readonly falling: boolean;
}

export function firstChamber(geometry: Geometry, homotopy: Homotopy, start: Start): Chamber {
  const { order, cells } = start;
  const { tree, poorest } = geometry.begin(start);
  const capped = order.map((name) => homotopy === "cap" && name !== poorest);
  const entry: Wall =
    homotopy === "cap" ? { kind: "cap", slot: order.indexOf(poorest) } : { kind: "money", side: 1 };
  return { homotopy, order, cells: [...cells], capped, tree, entry };
}

/** Steps through a wall into the next chamber, unless the path ends there. */
export function cross(
  chamber: Chamber,
  wall: Exclude<Wall, { kind: "ridge" }>,
): "solved" | "dead end" | undefined {
  const { cells, capped, tree } = chamber;
  switch (wall.kind) {
    case "cell":
      cells[wall.knife] += wall.side === 0 ? -1 : 1;
      chamber.entry = { kind: "cell", knife: wall.knife, side: 1 - wall.side };
      return undefined;
    case "tie": {
      const { agent, group } = tree.pivot(wall.agent, wall.group);
      chamber.entry = { kind: "tie", agent, group };
      return undefined;
    }
    case "cap":
      capped[wall.slot] = !capped[wall.slot];
      chamber.entry = wall;
      if (!capped.includes(true)) return "solved";
      return capped.includes(false) ? undefined : "dead end";
    case "money":
      return "solved";
  }
}

/** The chamber on the same ridge in which the empty slot `from` reopens at position `to`. */
export function reopen(
  { homotopy, order, cells, capped, tree }: Chamber,
  from: number,
  to: number,
): Chamber {
  const moved = <T>(items: readonly T[]) => items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
  const others = cells.toSpliced(from, 1);
  return {
    homotopy,
    order: moved(order),
    cells: others.toSpliced(to, 0, others[to]),
    capped: moved(capped),
    tree: tree.copy(),
    entry: { kind: "ridge", slot: to },
  };
}
