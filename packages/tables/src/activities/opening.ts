// When each activity is open, on the time of the wishes.
import {
  type Clock,
  type Instance,
  type Interval,
  list,
  MINUTES_A_DAY,
  parseHourOrClockTime,
  quote,
  Rational,
  refuse,
  timeFormat,
  unionWithin,
  WEEKDAYS,
  weekdayOf,
  without,
  writeInterval,
} from "@rookcut/common";
import { isUntimed, offeredCells, spanOf } from "../instance/cells.ts";
import { withinLimit } from "../limits.ts";
import type { Context } from "../reader/table.ts";
import { notATime, type Origin, type Slot } from "../time/slot.ts";
import { layOut } from "../time/timeline.ts";
import { ANY } from "../words/activities.ts";
import { listWord } from "../words/answers.ts";
import { periodIn } from "../words/choices.ts";
import { wordsOf } from "../words/lists.ts";
import type { ActivityRow } from "./rows.ts";

/** Exact, or typed as `09:00-12:00` where only the plan will give the wishes their times. */
export type OpenTime = [from: string, to: string] | string;

/** Both count from 1, and are included. */
interface Periods {
  readonly first: number;
  readonly last: number;
}

/** Minutes from the midnight that begins the clock's first day. */
interface Hours {
  readonly interval: Interval;
  readonly clock: Clock;
}

export interface Opening {
  readonly periods: Periods[];
  readonly hours: Hours[];
  /** In the plain numbers of the wishes. */
  readonly units: Interval[];
}

/** An activity that is open "in the morning" needs no exact hours. */
const PARTS_OF_DAY = { morning: "00:00-12:00", afternoon: "12:00-18:00", evening: "18:00-24:00" };

/** The opening of each row, or undefined if it is always open. */
export function openingsOf(
  rows: readonly ActivityRow[],
  instance: Instance<string>,
  context: Context,
): (Opening | undefined)[] {
  const { lexicon, options } = context;
  const origin: Origin = {
    readNumber: Rational.parse,
    labelOf: lexicon.labelOf,
    inOrder: false,
    afterNoon: false,
  };
  const written: { slot: Slot; opening: Opening }[] = [];
  const openings = rows.map(({ name, open = "", place = quote(name) }) => {
    if (ANY.test(wordsOf(open))) return undefined;
    const opening: Opening = { periods: [], hours: [], units: [] };
    if (listWord(open) === "no" || /^closed$/i.test(open)) return opening;
    for (const entry of open
      .replace(/\b(only|in the)\b/gi, "")
      .split(";")
      .map((each) => each.trim())) {
      const counted = entry.split(/ ?[,&/] ?| and /).map((item) => countedIn(item, instance));
      if (counted.every((item) => item !== undefined)) {
        for (const item of counted)
          "first" in item ? opening.periods.push(item) : opening.units.push(item);
        continue;
      }
      const whole = lexicon.labelOf(entry);
      const isDates = whole?.span.end?.day && !("weekday" in whole.span.end.day);
      for (const { text, span } of isDates
        ? [{ text: entry, span: whole.span }]
        : lexicon.itemsOf(entry)) {
        if (!span) refuse(place, `${notATime(text)}, or as periods such as 1, 3`);
        written.push({ slot: { ...span, text, place, origin }, opening });
      }
    }
    return opening;
  });

  // Times of day, weekdays and dates each have their own axis.
  const kindOf = ({ start: { day } }: Slot) => day && "weekday" in day;
  const settings = {
    ...options,
    times: "clock",
    periods: { ...PARTS_OF_DAY, ...options.periods },
  } as const;
  for (const kind of new Set(written.map(({ slot }) => kindOf(slot)))) {
    const own = written.filter(({ slot }) => kindOf(slot) === kind);
    const { intervals, clock = { firstDay: null } } = layOut(
      own.map(({ slot }) => slot),
      own.map((_, k) => [k]),
      { ...context, options: { ...settings, lastDay: options.lastDay ?? "included" } },
    );
    for (const [k, { from, to }] of intervals.entries())
      own[k].opening.hours.push({ interval: [from, to], clock });
  }
  return openings;
}

/** Periods such as "2", "Round B" and "period 2-4", or a span in the wishes' plain numbers. */
function countedIn(item: string, instance: Instance<string>): Periods | Interval | undefined {
  const [, word, first, dash, last] =
    /^(?:(\p{L}+)[ _]?)?(\d+)(?: ?([-–+]|to) ?(\d+)?)?$/u.exec(item) ?? [];
  if (!first) {
    const period = /^\S+ \S+$/.test(item) ? periodIn(item) : undefined;
    return period === undefined ? undefined : { first: period, last: period };
  }
  if (word && periodIn(`${word.replace(/s$/, "")} 1`) === undefined) return undefined;
  if (!word && last) {
    // "9-12" are hours, unless the wishes count in numbers of their own.
    if (instance.clock || (isUntimed(instance) && Number(first) > 6)) return undefined;
    const isCounted = isUntimed(instance) || instance.time.every((t, k) => t === `${k + 1}`);
    if (!isCounted) return [Rational.parse(first), Rational.parse(last)];
  }
  return { first: Number(first), last: Number(last ?? (dash ? Infinity : first)) };
}

/** How many periods some openings speak of. */
export const periodCount = (openings: readonly (Opening | undefined)[]) =>
  openings
    .flatMap((opening) => opening?.periods ?? [])
    .reduce((most, { first, last }) => Math.max(most, last < Infinity ? last : first), 0);

/** An opening on the instance's time. With no times, that is shared out among `slots` periods. */
export function openTimes(
  opening: Opening,
  instance: Instance<string>,
  slots: number,
  place: string,
  context: Context,
): OpenTime[] {
  const span = isUntimed(instance) ? plannedSpan(context) : spanOf(instance);
  const inPeriods = opening.periods.flatMap((periods) =>
    periodTimes(periods, instance, span, slots, place, context),
  );
  if (isUntimed(instance)) {
    if (opening.hours.some(({ clock }) => clock.firstDay !== null)) {
      refuse(
        place,
        "it is open on certain days, but the wishes have no times; give every activity its days and hours",
      );
    }
    const show = (time: Rational) => timeFormat({ firstDay: null })(time).replace(/^day \d+ /, "");
    return [
      ...unionWithin(span, inPeriods).map(writeInterval),
      ...opening.hours.map(({ interval }) => interval.map(show).join("-")),
    ];
  }
  const inHours = opening.hours.flatMap((hours) => onClockOf(instance, hours, place));
  return unionWithin(span, [...inPeriods, ...opening.units, ...inHours]).map(writeInterval);
}

/** The time that a plan gives to wishes that have none. */
function plannedSpan({ options: { planned } }: Context): Interval {
  const [from, to] = [planned?.from, planned?.to].map(parseHourOrClockTime);
  if (!from || !to) return [Rational.ZERO, Rational.ONE];
  return [from, to.compare(from) > 0 ? to : to.plus(MINUTES_A_DAY)];
}

function periodTimes(
  { first, last }: Periods,
  instance: Instance<string>,
  [start, end]: Interval,
  slots: number,
  place: string,
  { options }: Context,
): Interval[] {
  if (first < 1 || last < first)
    refuse(place, "periods count from 1, and a range of them must rise");
  const cells = offeredCells(instance);
  if (cells.length > 1) {
    if (first > cells.length)
      refuse(
        place,
        `it is open in period ${first}, but the wishes have only ${cells.length} times`,
      );
    return cells.slice(first - 1, last);
  }
  if (options.planned?.closed?.length) {
    refuse(
      place,
      "periods have no fixed hours where some time is closed; write its hours, such as 9:00-12:00",
    );
  }
  // Equal slots lie within these equal parts, whatever the break between them.
  const boundary = (k: number) =>
    start.plus(end.minus(start).times(Rational.of(Math.min(k, slots), slots)));
  return [[boundary(first - 1), boundary(last)]];
}

const DAY_IN_MS = 86_400_000;

/** Hours with no day come round each day, and those of a weekday each week. */
function onClockOf(
  instance: Pick<Instance<string>, "time" | "clock">,
  { interval, clock }: Hours,
  place: string,
): Interval[] {
  const [theirs, ours] = [instance.clock?.firstDay, clock.firstDay];
  if (theirs === undefined)
    refuse(
      place,
      "it has clock times, but the times of the wishes are plain numbers; write periods, such as 1, 3",
    );
  const isDated = (day: string | null) => day !== null && !WEEKDAYS.includes(day);
  const shifted = (days: number): Interval => {
    const minutes = MINUTES_A_DAY.times(Rational.of(days));
    return [interval[0].plus(minutes), interval[1].plus(minutes)];
  };
  if (ours !== null && (theirs === null || (isDated(ours) && !isDated(theirs)))) {
    refuse(
      place,
      `it is open on certain ${isDated(ours) ? "dates" : "days"}, but the wishes name none`,
    );
  }
  if (isDated(ours))
    return [shifted((Date.parse(`${ours}`) - Date.parse(`${theirs}`)) / DAY_IN_MS)];
  const [start, end] = spanOf(instance).map((time) => Number(time.over(MINUTES_A_DAY).floor()));
  const weekday = (day: string) => WEEKDAYS.indexOf(isDated(day) ? weekdayOf(day) : day);
  const [offset, cycle] = ours === null ? [0, 1] : [weekday(ours) - weekday(`${theirs}`), 7];
  const first = Math.floor(start / cycle) - 2;
  const count = Math.ceil(end / cycle) + 2 - first;
  withinLimit(place, count, "different spans");
  return list(count, (k) => shifted(offset + cycle * (first + k)));
}

/** Wishes with no times take those of the activities, if all of these have hours of one kind. */
export function withTimesOf(
  instance: Instance<string>,
  openings: readonly (Opening | undefined)[],
  source: string,
): Instance<string> {
  const hours = openings.flatMap((opening) => opening?.hours ?? []);
  const isComplete =
    openings.every((opening) => opening?.periods.length === 0) &&
    new Set(hours.map(({ clock }) => clock.firstDay)).size === 1;
  // "In the morning" does not say when the day begins.
  const isVague = hours.some(
    ({ interval, clock }) =>
      clock.firstDay === null && (interval[0].sign === 0 || interval[1].equals(MINUTES_A_DAY)),
  );
  if (!isUntimed(instance) || !isComplete || isVague) return instance;
  const ends = hours.flatMap(({ interval }) => interval);
  const span: Interval = [ends.reduce(Rational.min), ends.reduce(Rational.max)];
  const closed = without(
    span,
    hours.map(({ interval }) => interval),
  );
  const time = [span[0], ...closed.flat(), span[1]];
  withinLimit(
    source,
    instance.agents.length * instance.layers.length * time.length,
    "values (agents × layers × time cells)",
  );
  const widths = time.slice(1).map((to, t) => (t % 2 ? Rational.ZERO : to.minus(time[t])));
  return {
    ...instance,
    time: time.map(String),
    clock: hours[0].clock,
    ...(closed.length > 0 && { closed: closed.map(writeInterval) }),
    agents: instance.agents.map(({ name, values }) => ({
      name,
      values: values?.map(([rating]) =>
        widths.map((width) => `${Rational.parse(rating).times(width)}`),
      ),
    })),
  };
}
