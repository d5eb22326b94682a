import { minutesOfDay, type Rational } from "@rookcut/common";
import { O_CLOCK, type PARTS_OF_DAY, UNTIL, ZONE_NAMES } from "../words/calendar.ts";
import { unaccented } from "../words/lists.ts";
import { type Day, dayWords, lacksMonth, parseDay, yearlessOf } from "./day.ts";

export type PartOfDay = keyof typeof PARTS_OF_DAY;

/** A time as written: a day, a time of day or both. What a `number` means is settled later. */
export interface Moment {
  readonly day?: Day;
  readonly clock?: TimeOfDay;
  readonly number?: string;
  /** "Morning", with no hours. */
  readonly part?: PartOfDay;
  /** Set by a word such as "evening" beside the hours. */
  readonly afterNoon?: boolean;
  /** The offset from UTC, such as `+0100`. */
  readonly zone?: string;
}

export interface TimeOfDay {
  /** From midnight, and at most 24 hours. */
  readonly minutes: Rational;
  /** `open` marks 1:00 to 12:59 with no am, pm or leading zero: it may belong to either half. */
  readonly half: "stated" | "open" | "24-hour";
}

export interface Span {
  readonly start: Moment;
  readonly end?: Moment;
}

const NUMBER = /^[+-]?(\d+\/[1-9]\d*|(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?)$/;
const PERIOD = /^(?:period|lesson|slot|block|p) ?(\d+)$/;
const ZONE = /(?<=\d[t ]\d\d:\d\d(?::[\d.]+)?) ?(z|utc|[+-]\d\d(?::?\d\d)?)$/;
const ZONE_NAME = new RegExp(
  `(?<=[\\dm.]) \\(?(?:${ZONE_NAMES})(?:[+-]\\d\\d?(?::?\\d\\d)?)?\\)?$`,
);
const SUFFIX = new RegExp(`(?<=\\d) ?(?:([ap])\\.?(?: ?m\\.?)?|${O_CLOCK})$`);
const CLOCK = /(?:^|[ ,]|(?<=\d)t)(\d\d?)(?:([:.hu])([0-5]\d)(?:[:.]([0-5]\d(?:\.\d+)?))?)?$/;
const DASH = new RegExp(`-|~|→|\\.\\.+|/(?=\\d{4}-)| (?:${UNTIL}) `, "g");
/** Nothing but a number is longer. */
const LONGEST = 120;

export function parseMoment(cell: string): Moment | undefined {
  return cell.length > 1000 ? undefined : momentOf(unaccented(cell));
}

/** Reads `9:00-10:30`, `Mon 9 to 11am`, `de 9h à 10h` and the like, or a lone start. */
export function parseSpan(cell: string): Span | undefined {
  if (cell.length > LONGEST) return undefined;
  const text = unaccented(cell).replaceAll("-feira", "");
  for (const { 0: dash, index } of text.matchAll(DASH)) {
    const [left, right] = [text.slice(0, index).trim(), text.slice(index + dash.length).trim()];
    const end = momentOf(right);
    const start = end && startBefore(left, end);
    if (start) return { start, end };
  }
  const start = momentOf(text);
  return start && { start };
}

/** Equal for spans that are written alike, but for their wording. */
export function spanKey({ start, end }: Span): string {
  const keyOf = ({ day, clock, number, part, afterNoon = false }: Moment = {}) =>
    [JSON.stringify(day), clock?.minutes, clock?.half === "open", number, part, afterNoon].join(
      " ",
    );
  return `${keyOf(start)} to ${keyOf(end)}`;
}

function startBefore(left: string, end: Moment): Moment | undefined {
  const start = momentOf(left);
  if (end.day || (start && !isDayAlone(start))) return start;
  // In "Mon 9-10" the 9 is an hour, but "Monday - 10:00" is no span from midnight.
  return !start || yearlessOf(start.day) ? momentOf(`${left}h`) : undefined;
}

const isDayAlone = ({ day, clock }: Moment) => day && !clock;

function momentOf(whole: string): Moment | undefined {
  const number = PERIOD.exec(whole)?.[1] ?? whole;
  if (NUMBER.test(number)) return { number };
  if (whole.length > LONGEST) return undefined;
  const zone = ZONE.exec(whole)?.[1];
  const text = whole
    .replace(ZONE, "")
    .replace(ZONE_NAME, "")
    .replace(/\b(12 ?)?(noon|midday)$/, "12pm")
    .replace(/\b(12 ?)?midnight$/, "12am");
  const suffix = SUFFIX.exec(text);
  const match = CLOCK.exec(text.slice(0, suffix?.index));
  if (!match || !(suffix || /[:hu]/.test(match[2] ?? ""))) {
    const day = parseDay(text);
    return day && !lacksMonth(day) ? { day } : undefined;
  }
  const [, hours, , minutes, seconds] = match;
  const clock = timeOfDay(hours, minutes, seconds, suffix?.[1]);
  const before = text.slice(0, match.index);
  const day = before ? parseDay(before) : undefined;
  if (!clock || (before && !day && dayWords(before).length > 0)) return undefined;
  return { day, clock, zone: zone?.replace(/z|utc/, "+00").replace(":", "").padEnd(5, "0") };
}

/** `9`, `9.30` or `0930` as a time of day. */
export function numberAsClock(number: string): TimeOfDay | undefined {
  const match = /^(\d\d?)(?:[.,]?([0-5]\d))?$/.exec(number);
  return match ? timeOfDay(match[1], match[2]) : undefined;
}

function timeOfDay(
  hours: string,
  minutes?: string,
  seconds?: string,
  half?: string,
): TimeOfDay | undefined {
  const total = minutesOfDay({ hours, minutes, seconds, half });
  const open = Number(hours) <= 12 && !hours.startsWith("0");
  return total && { minutes: total, half: half ? "stated" : open ? "open" : "24-hour" };
}
