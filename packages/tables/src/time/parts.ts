import { parseHourOrClockTime, quote } from "@rookcut/common";
import { ask, refuseOption } from "../errors.ts";
import type { TableOptions } from "../options.ts";
import { type PartOfDay, parseSpan, type Span } from "./moment.ts";
import type { Slot } from "./slot.ts";

const LIKELY: Record<PartOfDay, string[]> = {
  morning: ["08:00-12:00", "09:00-12:00", "10:00-13:00"],
  afternoon: ["12:00-17:00", "13:00-17:00", "14:00-18:00"],
  evening: ["17:00-21:00", "18:00-21:00", "19:00-22:00"],
};

/** The slot with the hours that the user gave for its part of the day, if it names one. */
export function withHours(slot: Slot, periods: TableOptions["periods"]): Slot {
  const { part, day } = slot.start;
  if (!part) return slot;
  const hours =
    periods?.[part] ??
    ask(slot.place, `${quote(slot.text)} has no hours`, {
      advice: `give them like --period ${part}=${LIKELY[part][1]}`,
      question: `Which hours are the ${part}?`,
      option: "periods",
      choices: LIKELY[part].map((label) => ({ label, value: { ...periods, [part]: label } })),
    });
  const { start, end } = readHours(hours);
  return { ...slot, start: { ...start, day }, end };
}

/** The hours that the option `periods` gives to one period. */
export function readHours(hours: string): Span {
  const span = spanOf(`${hours}`);
  if (span && !span.start.day) return span;
  return refuseOption("periods", `expected hours such as 09:00-12:00, but found ${quote(hours)}`);
}

/** Hours as a cell may hold them, or bare hours in order, such as `9-12`. */
function spanOf(hours: string): Span | undefined {
  const span = parseSpan(hours);
  if (span?.start.clock && span.end?.clock) return span;
  const [from, to, extra] = hours.split(/[-–]/).map(parseHourOrClockTime);
  if (!from || !to || extra || from.compare(to) >= 0 || /[ap]m/i.test(hours)) return undefined;
  const [start, end] = [from, to].map((minutes) => ({ clock: { minutes, half: "open" as const } }));
  return { start, end };
}
