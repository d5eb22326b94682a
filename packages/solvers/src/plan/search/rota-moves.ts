// What annealing needs of a rota.
import type { Random } from "@rookcut/common";
import type { Rota } from "../model/rules.ts";
import type { MemberValues } from "./member-values.ts";

/** A rota that proposes its own changes. Its columns need not be in order of time. */
export interface RotaMoves {
  /** The meetings that the move drawn takes away and adds, each as group, layer and column. */
  readonly removed: Int32Array;
  readonly added: Int32Array;
  /** How many meetings each of those lists holds. */
  readonly size: number;
  /** The work of drawing so far. */
  readonly work: number;
  /** Draws a move, and returns false if it would gain the groups' members less than `leastGain`. */
  draw(random: Random, values: MemberValues, leastGain: number): boolean;
  /** Makes the move that was drawn. */
  apply(): void;
  forEachMeeting(column: number, visit: (group: number, layer: number) => void): void;
  /** A copy of the rota as it is. */
  rows(): Rota;
}
