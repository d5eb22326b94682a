// Times that can be read as written, but may not be meant so.
import { MINUTES_A_DAY, quote, refuse } from "@rookcut/common";
import type { Notify } from "../sheet/sheet.ts";
import type { Interval, Slot } from "./slot.ts";

export function checkZones(slots: readonly Slot[], notify: Notify): void {
  const zonesOf = ({ start, end }: Slot) => [start.zone, end?.zone].filter(Boolean);
  const zoned = slots.find((slot) => zonesOf(slot).length > 0);
  if (!zoned) return;
  const other = slots.find((slot) => zonesOf(slot).some((zone) => zone !== zonesOf(zoned)[0]));
  if (other) {
    refuse(
      other.place,
      "the times have different UTC offsets; write them all as one wall clock shows them",
    );
  }
  notify(zoned.place, "times stay as written, and their UTC offset is ignored");
}

/** A night is often listed under the day on which it begins. */
export function noteSmallHours(
  intervals: readonly Interval[],
  slots: readonly Slot[],
  notify: Notify,
) {
  const early = slots.find((slot, k) => {
    const { from, to } = intervals[k];
    const follows = intervals[k - 1]?.to.equals(from.plus(MINUTES_A_DAY));
    return follows && slot.start.clock?.minutes.sign === 0 && to.compare(intervals[k - 1].from) < 0;
  });
  if (!early) return;
  notify(early.place, `read ${quote(early.text)} as the start of that day, not of the next`);
}
