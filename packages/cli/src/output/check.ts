// Checks the flags of the exports against the input, so that no search is lost to one of them.
import { type Instance, option, quote, Rational, refuse } from "@rookcut/common";
import { type CsvOptions, dateFor, firstDate, readClock } from "@rookcut/render";
import { personNamed } from "@rookcut/tables";
import type { Source } from "../input/index.ts";
import type { OutputOptions } from "./flags.ts";

type People = Source["people"];

/** The flags, with a person under her own name and a column with its entries. */
export type Exports<Flags = OutputOptions> = Omit<Flags, "sortBy"> & Pick<CsvOptions, "sortBy">;

/** With `hasHours`, a table with no times is to be given some. */
export function checkDates(
  instance: Instance,
  { ics, date }: OutputOptions,
  hasHours: boolean,
): void {
  if (ics === undefined && date === undefined) return;
  const [from, to] = [instance.time[0], instance.time.at(-1)].map((end) => Rational.parse(end));
  const isTimeless = instance.time.length === 2 && from.sign === 0 && to.equals(Rational.ONE);
  const clock = readClock(instance.clock ?? (isTimeless && hasHours ? {} : undefined));
  if (ics === undefined) dateFor(clock ?? { firstDay: null }, { date });
  else firstDate({ clock, span: [from, to], isTimeless }, { date });
}

/** Somebody who has left a plan still has a calendar, in which her meetings are cancelled. */
export function withPeople<Flags extends OutputOptions>(
  flags: Flags,
  people: People,
  mayHaveLeft: (name: string) => boolean,
): Exports<Flags> {
  const { person, sortBy, handout } = flags;
  const nameOf = (text: string) =>
    personNamed(people, text) ??
    (handout === undefined && mayHaveLeft(text)
      ? text
      : refuse(option("person"), `nobody is named ${quote(text)}`));
  return {
    ...flags,
    person: person === undefined ? undefined : nameOf(person),
    sortBy: sortBy === undefined ? undefined : columnHeaded(sortBy, people),
  };
}

function columnHeaded(text: string, people: People): Exports["sortBy"] {
  const headings = [...new Set(people.flatMap(({ attributes }) => Object.keys(attributes)))];
  const heading = headings.find((each) => each.toLowerCase() === text.trim().toLowerCase());
  if (heading === undefined) {
    const others =
      headings.length > 0
        ? `there are ${headings.slice(0, 8).map(quote).join(", ")}`
        : "the input has none";
    refuse(option("sortBy"), `no column about people is headed ${quote(text)}; ${others}`);
  }
  const entries = people.map(({ name, attributes }) => [name, attributes[heading] ?? ""]);
  return { heading, values: Object.fromEntries(entries) };
}
