// The one meaning of `cannot`, for its own rule and for the groups that an agent's envy leaves out.
import type { Interval } from "../read/intervals.ts";
import { LIMITS, withinLimit } from "../read/limits.ts";
import type { Cannot } from "./rule-values.ts";
import type { Timetables } from "./timetables.ts";

/** For an agent, the meetings that she cannot have: by each one's index, an entry that forbids it. */
export type Forbidden = (agent: number) => ReadonlyMap<number, Cannot>;

export function forbiddenMeetings(
  cannot: readonly Cannot[],
  slots: readonly Interval[],
  timetables: Timetables,
): Forbidden {
  withinLimit(
    "rules.cannot",
    cannot.length * slots.length,
    "entry–slot pairs",
    LIMITS.cannotSlotPairs,
  );
  const entriesOf = new Map<number, Cannot[]>();
  const slotsDuring = new Map<Interval | null, number[]>([[null, [...slots.keys()]]]);
  for (const entry of cannot) {
    const { agent, time } = entry;
    if (!entriesOf.has(agent)) entriesOf.set(agent, []);
    entriesOf.get(agent)?.push(entry);
    if (!time || slotsDuring.has(time)) continue;
    slotsDuring.set(
      time,
      [...slots.keys()].filter((slot) => overlap(slots[slot], time)),
    );
  }

  return (agent) => {
    const forbidden = new Map<number, Cannot>();
    const wholeSlots = new Map<number, Cannot>();
    for (const entry of entriesOf.get(agent) ?? []) {
      for (const slot of slotsDuring.get(entry.time) as number[]) {
        if (entry.layer === null) wholeSlots.set(slot, entry);
        else {
          const meeting = timetables.inSlot(slot).get(entry.layer);
          if (meeting !== undefined) forbidden.set(meeting, entry);
        }
      }
    }
    for (const [slot, entry] of wholeSlots) {
      for (const meeting of timetables.inSlot(slot).values()) forbidden.set(meeting, entry);
    }
    return forbidden;
  };
}

/** By more than a point. The time has a positive length, but the slot may have none. */
export const overlap = ([start, end]: Interval, [from, to]: Interval) =>
  start.lt(to) && from.lt(end) && start.lt(end);
