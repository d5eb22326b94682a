// What annealing needs of a rota.
import type { Random } from "@rookcut/common";
import type { Rota } from "../model/rules.ts";
import type { Slot } from "../slots/timeline.ts";
import type { MemberValues } from "./member-values.ts";

/** A rota that proposes its own changes. Its columns need not be in order of time. */
export interface RotaMoves {
  /** The meetings that the move drawn takes away and adds, each as group, layer and column. A layer may be `FREE`. */
  readonly removed: Int32Array;
  readonly added: Int32Array;
  /** How many meetings each of those lists holds. */
  readonly size: number;
  /** About how many meetings break a rule, with the move that was drawn. */
  readonly violations: number;
  /**
   * Draws a move, unless it would gain the groups' members less than `leastGain`. A violation counts
   * as a loss of `perViolation`. If it returns true, `apply` or `reject` must follow.
   */
  draw(random: Random, values: MemberValues, leastGain: number, perViolation: number): boolean;
  apply(): void;
  reject(): void;
  /** Notes the times of a slot, on which opening hours depend. */
  setSlot(slot: Slot): void;
  /** The work of drawing since the last call. */
  takeWork(): number;
  forEachMeeting(column: number, visit: (group: number, layer: number) => void): void;
  /** A copy of the rota as it is. */
  rows(): Rota;
}
