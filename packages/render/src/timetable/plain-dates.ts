// Days as people say them, such as "Monday 4 January" and "4 to 31 January".
import { type Clock, dateAfter, isDate, Rational, WEEKDAYS, weekdayOf } from "@rookcut/common";

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** The day, month and year so many days after the clock's first, if it has dates. */
function dateParts({ firstDay }: Clock, day: bigint): string[] | undefined {
  const date = firstDay !== null && isDate(firstDay) && dateAfter(firstDay, day);
  if (!date || !isDate(date)) return undefined;
  const [year, month, dayOfMonth] = date.split("-").map(Number);
  return [`${dayOfMonth}`, MONTHS[month - 1], `${year}`];
}

/** The day that lies so many days after the clock's first. */
export function plainDay(clock: Clock, day: bigint, withYear = false): string {
  const parts = dateParts(clock, day);
  if (parts) {
    const weekday = weekdayOf(dateAfter(clock.firstDay as string, day) as string);
    return [weekday, ...parts.slice(0, withYear ? 3 : 2)].join(" ");
  }
  const first = WEEKDAYS.indexOf(clock.firstDay ?? "");
  if (first < 0) return `Day ${day + 1n}`;
  const week = Rational.of(day, 7).floor();
  const weekday = WEEKDAYS[(first + Number(day - 7n * week)) % 7];
  return week === 0n ? weekday : `${weekday} of week ${week + 1n}`;
}

/** From one day to another, both included. A month or a year that they share is named once. */
export function plainDays(clock: Clock, first: bigint, last: bigint, withYear = false): string {
  if (first === last) return plainDay(clock, first, withYear);
  const [start, end] = [dateParts(clock, first), dateParts(clock, last)];
  if (!start || !end) return `${plainDay(clock, first)} to ${plainDay(clock, last)}`;
  const differing = start.findLastIndex((part, k) => part !== end[k]) + 1;
  const shown = withYear ? 3 : Math.max(differing, 2);
  return `${start.slice(0, differing).join(" ")} to ${end.slice(0, shown).join(" ")}`;
}
