// Times among other words, as in a form's headings and options.
import { MONTH_NAMES, O_CLOCK, PARTS_OF_DAY, UNTIL, WEEKDAY_NAMES } from "../words/calendar.ts";
import { gridItem } from "../words/exporters.ts";
import { unaccented, wordsOf } from "../words/lists.ts";
import { asksWhen } from "../words/questions.ts";
import {
  type Day,
  dayWords,
  isDayPart,
  lacksMonth,
  NUMBERED_DAY,
  numberedDay,
  parseDay,
  yearlessOf,
} from "./day.ts";
import { type PartOfDay, parseSpan, type Span } from "./moment.ts";

export interface Label {
  readonly span: Span;
  /** The other words, which are often a question. */
  readonly rest: string;
  /** Whether the time is all of the text, or all that its last brackets hold. */
  readonly plain: boolean;
}

/** Reads `Mon 9-10`, `Art (9:00-9:45)`, `Free on Monday? [9-10am]`, `Monday morning` and the like. */
export function parseLabel(text: string): Label | undefined {
  const label = findLabel(text);
  if (!label || !saysAfterNoon(label.rest)) return label;
  return { ...label, span: { ...label.span, start: { ...label.span.start, afterNoon: true } } };
}

/** Reads `Day 2 - 8am-4pm`. Alone, "Day 2" may be an activity, and "Day 7 - 3pm" is a shift. */
export function parseOnNumberedDay(text: string): Label | undefined {
  const match = text.length > 500 ? null : NUMBERED_DAY.exec(text);
  if (!match) return undefined;
  const { 0: found, 1: number, index } = match;
  const after = text.slice(index + found.indexOf(number)).replace(/[)\]]$/, "");
  const half = /^\d+ ([AP])M$/.exec(after)?.[1];
  if (!half && (/^\d+[:.]\d\d/.test(after) || parseSpan(after))) return undefined;
  const rest = text.replace(NUMBERED_DAY, "").trim();
  const part = half === "A" ? "morning" : "afternoon";
  const label = parseLabel(half ? rest.replace(/[AP]M(?=[)\]]?$)/, part) : rest);
  if (!label) return undefined;
  const { start, end } = label.span;
  if (start.day || !(end ?? start.clock ?? start.part)) return undefined;
  return { ...label, span: onDay(numberedDay(Number(number)), label.span) };
}

/** Whether words with no hours in them speak only of the afternoon or the evening. */
export function saysAfterNoon(text: string): boolean {
  const words = wordsOf(text).replace(/\b([ap]) m\b/g, "$1m");
  const { morning, afternoon, evening } = PARTS_OF_DAY;
  return (
    (afternoon.test(words) || evening.test(words) || /(?<!\d )\bpm\b/.test(words)) &&
    !morning.test(words) &&
    !/\d pm|\bam pm|\bam or pm/.test(words)
  );
}

function findLabel(text: string): Label | undefined {
  const whole = parseSpan(text);
  if (whole) return { span: whole, rest: "", plain: true };
  if (text.length > 500) return undefined;
  const item = gridItem(text);
  const [, before = item?.question, inner = item?.item] =
    (!item && /^(.*)\(([^()]+)\)$/.exec(text)) || [];
  if (before === undefined || inner === undefined) return amongWords(text, false);

  const span = parseSpan(inner) ?? (item && amongWords(inner, false)?.span);
  if (!span) return item ? undefined : amongWords(text, false);
  if (isWholeDay(span)) {
    const { span: hours, rest = before } = (!span.end && amongWords(before, true)) || {};
    return hours && !hours.start.day
      ? { span: onDay(span.start.day, hours), rest, plain: true }
      : { span, rest: before, plain: true };
  }
  const { day, rest = before } = (!span.start.day && dayAmong(before)) || {};
  const isNumbers = !day && (span.end ?? span.start).number && !span.start.clock;
  // "Grade (1-5)" is no span, and "Monday (2)" no time.
  if ((isNumbers && !item) || (span.start.number && !span.end)) return undefined;
  return { span: onDay(day, span), rest, plain: !isNumbers && !span.start.part };
}

export const isWholeDay = ({ start }: Span) =>
  start.day !== undefined && !(start.clock ?? start.number ?? start.part);

export const onDay = (day: Day | undefined, span: Span): Span =>
  day ? { ...span, start: { ...span.start, day } } : span;

/** Whether a heading is probably meant as a time, though it may not be read as one. */
export function looksLikeTime(heading: string): boolean {
  const start = unaccented(heading.slice(0, 100));
  const [first] = wordsOf(start).split(" ");
  return (
    /^[#=]|^\d(?!\w*[a-z])|\d[:.]\d|\d ?[ap]m\b/.test(start) ||
    (/\d/.test(start) && (isWeekday(first) || MONTH_NAMES.isInFull(first)))
  );
}

const HOUR = `(?:\\d\\d?(?:[:.hu]\\d\\d){0,2}(?: ?(?:[ap]\\.? ?m\\b\\.?|(?:${O_CLOCK})\\b))?|noon|midnight)`;
const HOURS = new RegExp(
  `(?<![\\w/.:-])${HOUR}(?:(?: ?- ?| (?:${UNTIL}) )${HOUR})?(?![\\w/:-])`,
  "g",
);

function amongWords(text: string, isQuestion: boolean): Label | undefined {
  const lower = unaccented(text);
  // The rest keeps its capitals and accents, where dropping them has moved nothing.
  const source = lower.length === text.length ? text : lower;
  const without = ({ 0: found, index = 0 }: RegExpMatchArray) =>
    `${source.slice(0, index)} ${source.slice(index + found.length)}`;
  const label = (span: Span, rest: string) => ({ span, rest: trimmed(rest), plain: false });

  const times = [...lower.matchAll(HOURS)].flatMap((match) => {
    const span = parseSpan(match[0]);
    return span && (span.end || span.start.clock) ? { span, rest: without(match) } : [];
  });
  if (times.length > 1) return undefined;
  if (times.length === 1) {
    const [{ span, rest }] = times;
    const found = dayAmong(rest);
    if (found) return label(onDay(found.day, span), found.rest);
    // A day that cannot be read must not be dropped, nor the 9 of "9 10am".
    const hasClock = span.start.clock ?? span.end?.clock;
    return hasClock && !mayNameDay(rest) && !/^[\d ]*\d[\d ]*$/.test(rest)
      ? label(span, rest)
      : undefined;
  }
  const [part, match] = partIn(lower) ?? [];
  const { day, rest = match ? without(match) : source } =
    dayAmong(match ? without(match) : source) ?? {};
  // "Sunday school" and "Morning yoga" are no times.
  const stands =
    isQuestion || dayWords(trimmed(rest)).length === 0 || rest.includes("?") || asksWhen(rest);
  return (day || part) && stands && (part || !lacksMonth(day))
    ? label({ start: { day, part } }, rest)
    : undefined;
}

const trimmed = (rest: string) =>
  rest
    .replace(/\( *\)|\[ *\]/g, "")
    .replace(/ +/g, " ")
    .replace(/^[-–:,. ]+|[-–:,. ]+$/g, "");

function partIn(lower: string): [PartOfDay, RegExpMatchArray] | undefined {
  for (const [part, words] of Object.entries(PARTS_OF_DAY)) {
    const match = words.exec(lower);
    if (match) return [part as PartOfDay, match];
  }
  return undefined;
}

/** Whether words hold the name of a day or a month, or a date in figures. */
function mayNameDay(text: string): boolean {
  const words = wordsOf(text).split(" ");
  return (
    /\d[-./]\d/.test(text) || words.some((word) => isWeekday(word) || MONTH_NAMES.isInFull(word))
  );
}

export const isWeekday = (word: string) =>
  WEEKDAY_NAMES.isInFull(word) || /^(mon|tues?|wed|thu(rs?)?|fri|sat|sun)$/.test(word);

/** The one day that some words name. */
export function dayAmong(text: string): { day: Day; rest: string } | undefined {
  const whole = parseDay(text);
  if (whole) return { day: whole, rest: "" };
  const words = text.split(/ +/).slice(0, 60);
  const bare = words.map((word) => word.replace(/^[("¿]+|[)"?!:;]+$/g, ""));
  const ends = bare.map(isDayPart);
  for (let length = 7; length > 0; length--) {
    for (let at = 0; at + length <= words.length; at++) {
      if (!ends[at] || !ends[at + length - 1]) continue;
      const phrase = bare.slice(at, at + length).join(" ");
      const day = parseDay(phrase);
      if (!day || !isUnmistakable(day, dayWords(phrase))) continue;
      const rest = words.toSpliced(at, length).join(" ");
      return mayNameDay(rest) ? undefined : { day, rest: trimmed(rest) };
    }
  }
  return undefined;
}

/** Among other words, "do" is no Thursday and "1/2" no date. */
function isUnmistakable(day: Day, words: readonly string[]): boolean {
  if ("weekday" in day || lacksMonth(day)) return isWeekday(words[0]);
  return words.length > 1 || !yearlessOf(day);
}
