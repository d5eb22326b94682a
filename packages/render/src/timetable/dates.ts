import {
  type Clock,
  dateAfter,
  flagOf,
  InputError,
  type Interval,
  isDate,
  type Listeners,
  notice,
  option,
  quote,
  Rational,
  type Remedy,
  sentenceOf,
  tell,
  WEEKDAYS,
  weekdayOf,
} from "@rookcut/common";

export interface DateOptions extends Listeners {
  /** The first day, as `2026-09-14`, for an instance that has weekdays or only times of day. */
  date?: string;
}

/** What a calendar needs to know of an instance. All of it is known before any search. */
interface Times {
  readonly clock: Clock | undefined;
  readonly span: Interval;
  /** Whether the table has no times, so that `from` and `to` could give it some. */
  readonly isTimeless: boolean;
}

const GIVE_HOURS: Remedy = {
  option: "from",
  advice: "give the periods times with plan --from 09:00 --to 12:00",
};

/** The date of the day from whose midnight the instance counts. It refuses what no calendar holds. */
export function firstDate(times: Times, options: DateOptions): string {
  const { clock, span, isTimeless } = times;
  if (!clock && isTimeless) refuse("ics", "a calendar needs clock times", GIVE_HOURS);
  if (!clock)
    refuse("ics", "a calendar needs clock times; this instance counts time in plain numbers");
  const date = dateFor(clock, options);
  const years = span.map((moment) => wallClock(date, moment).getUTCFullYear());
  if (years.every((year) => year >= 1 && year <= 9999)) return date;
  return refuse("ics", "a calendar holds only the years 1 to 9999");
}

/** The date of the first day, with no regard to calendars. */
export function dateFor({ firstDay }: Clock, options: DateOptions): string {
  const { date } = options;
  if (date !== undefined && !isDate(date)) {
    refuse("date", `${quote(date)} is not a date; write it like 2026-09-14`);
  }
  if (firstDay !== null && !WEEKDAYS.includes(firstDay)) {
    if (date === undefined || date === firstDay) return firstDay;
    refuse("date", `the instance has dates of its own, from ${firstDay}`);
  }
  const fits = (day: string) => firstDay === null || weekdayOf(day) === firstDay;
  if (date !== undefined) {
    if (fits(date)) return date;
    refuse("date", `${date} is a ${weekdayOf(date)}, and the instance starts on a ${firstDay}`);
  }
  let next = today();
  do next = dateAfter(next, 1n) as string;
  while (!fits(next));
  const day = firstDay === null ? "tomorrow" : `next ${firstDay}`;
  tell(options, {
    cause: `the instance has no date, so the calendar starts ${day}, ${next}`,
    remedy: { option: "date", advice: "--date sets another" },
  });
  return next;
}

function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

/** A date whose UTC fields are the wall-clock time. */
export const wallClock = (date: string, minutes: Rational) =>
  new Date(Date.parse(date) + 1000 * Number(minutes.times(Rational.of(60)).round()));

/** These messages were released with flags in them. */
function refuse(name: string, cause: string, remedy?: Remedy): never {
  const fault = notice(option(name), cause, remedy);
  throw new InputError(fault, { message: sentenceOf(fault, flagOf) });
}
