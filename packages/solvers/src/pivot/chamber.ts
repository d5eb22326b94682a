import type { Tree } from "./tree.ts";

/**
 * A region in which everything is linear, so that the path crosses it in a straight line.
 * Slot s lies between knives s and s + 1; knives 0 and q are the ends of time.
 */
export interface Chamber {
  /** The name of each slot. */
  readonly order: readonly number[];
  /** The cell of each knife. */
  readonly cells: number[];
  /** Whether each slot is as long as the cap τ, and so may carry money. */
  readonly capped: boolean[];
  readonly tree: Tree;
  /** The wall that the path comes in by. */
  entry: Wall;
}

/** An inequality that holds in a chamber. */
export type Wall =
  /** The knife is after the start of its cell (side 0), or before the end (side 1). */
  | { readonly kind: "cell"; readonly knife: number; readonly side: number }
  /** The slot's y is positive if it is capped, and negative if not. */
  | { readonly kind: "cap"; readonly slot: number }
  /** The agent likes her home at least as well as this group. */
  | { readonly kind: "tie"; readonly agent: number; readonly group: number }
  /** The slot's length is positive. */
  | { readonly kind: "ridge"; readonly slot: number };

/** The arithmetic of the path, in floats or exact. */
export interface Geometry {
  /** The optimal tree on equal slots, and the group whose money runs out first. */
  start(order: readonly number[], cells: readonly number[]): { tree: Tree; poorest: number };
  /** The first wall that the path meets; undefined if degeneracy or rounding hides it. */
  exit(chamber: Chamber): Wall | undefined;
  /** The total money at the last exit. */
  readonly subsidy: number;
  /** Whether it fell on the way there. */
  readonly falling: boolean;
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
  }
}

/** The chamber on the same ridge in which the empty slot `from` reopens at position `to`. */
export function reopen({ order, cells, capped, tree }: Chamber, from: number, to: number): Chamber {
  const moved = <T>(items: readonly T[]) => items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
  const others = cells.toSpliced(from, 1);
  return {
    order: moved(order),
    cells: others.toSpliced(to, 0, others[to]),
    capped: moved(capped),
    tree: tree.copy(),
    entry: { kind: "ridge", slot: to },
  };
}
