import type { Aim, ExactNumber, Listeners } from "@rookcut/common";
import type { Controls } from "../core/run/budget.ts";

/** A span of time: `[from, to]`, or with clock times the like of `"12:00-13:00"` for every day. */
export type TimeSpan = string | readonly [from: ExactNumber, to: ExactNumber];

/** A length is in the instance's units. With clock times it is minutes, or the like of `"1h30"`. */
export interface PlanOptions extends Controls, Listeners {
  /** Overrides the instance's number of groups. */
  groups?: number;
  /** The size of each group; by default sizes differ by at most one. */
  sizes?: readonly number[] | null;
  /** By default the greater of groups and layers. */
  slots?: number;
  /** By default a half, and one and a half, of the equal length. Null is no bound. */
  minSlot?: ExactNumber | null;
  maxSlot?: ExactNumber | null;
  /** Sets both `minSlot` and `maxSlot`. */
  length?: ExactNumber;
  /** Slots start and end on its multiples. By default 5 with clock times. Null or 0 is none. */
  step?: ExactNumber | null;
  /** The least time between two slots. */
  break?: ExactNumber;
  /** Whether slots and breaks must cover all open time. By default they do, if they can. */
  fill?: boolean;
  /** Time to leave out. */
  closed?: readonly TimeSpan[];
  /** Plans the instance's own `closed` time too. */
  allTime?: boolean;
  /** The hours to plan, on every day. They give clock times to a table that has no times. */
  from?: ExactNumber;
  to?: ExactNumber;
  /** Lists of names. Those of one list share a group, or no two of them do. */
  together?: readonly (readonly string[])[];
  apart?: readonly (readonly string[])[];
  /** What comes first after envy: even slots (the default), or the sum of the shares. */
  prefer?: Exclude<Aim, "wishes">;
  /** Also proves a `lowerBound` on the envy of all plans, and on the way may find a better one. */
  prove?: boolean;
  /** Multiplies the length of the search. By default 1. */
  effort?: number;
  seed?: number;
}
