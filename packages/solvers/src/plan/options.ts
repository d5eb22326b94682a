import type {
  ActivityRules,
  Aim,
  AnyPlan,
  Cannot,
  ExactNumber,
  Listeners,
  Pin,
} from "@rookcut/common";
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
  /** Puts least envy first, and then even slots or the sum of the shares. docs/planning.md gives the default. */
  prefer?: Exclude<Aim, "wishes">;
  /** Also proves a `lowerBound` on the envy of all plans, and on the way may find a better one. */
  prove?: boolean;
  /** Multiplies the length of the search. By default 1. */
  effort?: number;
  seed?: number;
}

/** The options that may call for a `rookcut-plan/2`. Those that are rules have their keys in a file. */
export interface FurtherOptions {
  /** The limits of activities, by name. */
  activities?: Readonly<Record<string, ActivityRules<TimeSpan> | null>> | null;
  /** The most people at once, for every activity that has no `max`. */
  capacity?: number;
  /**
   * How many meetings each group has, or the least and the most. By default as many as the rules
   * allow. Null asks for as many in each slot as there are groups or activities, whichever are fewer.
   */
  meetings?: number | readonly [least: number, most: number] | null;
  /** How often a group may have one activity. By default once, unless `meetings` or a required one needs more. */
  repeats?: number | null;
  cannot?: readonly Cannot<TimeSpan>[] | null;
  pins?: readonly Pin[] | null;
  /** One for each group. */
  groupNames?: readonly string[] | null;
  /**
   * A plan to change as little as possible. Its rules and slots hold unless other options replace
   * them, and its people are matched by name.
   */
  keep?: AnyPlan;
}

export interface AnyPlanOptions extends Omit<PlanOptions, "prefer">, FurtherOptions {
  /** `wishes` puts the least unwanted time and the highest shares before envy. */
  prefer?: Aim;
}
