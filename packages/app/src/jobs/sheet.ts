import { decimal, InputError, plain, quote, Rational, timeFormat } from "@rookcut/common";
import type { Instance } from "@rookcut/solvers";
import type { TableOptions } from "@rookcut/tables";

/** Something that was skipped or inferred in reading, with the options that would infer otherwise. */
export interface Note {
  text: string;
  otherwise?: TableOptions;
}

/** An instance as a grid of texts to edit, which need not all be numbers yet. */
export interface Sheet {
  title: string;
  notes: Note[];
  frame: Omit<Instance<string>, "agents">;
  /** The time cells that the grid shows, with their headings. None if there are no times. */
  columns: { cell: number; day: string; time: string }[];
  /** Whether a rating is for each unit of time, as in a spreadsheet, or is the cell's total. */
  perTime: boolean;
  people: Person[];
}

export interface Person {
  name: string;
  /** `ratings[layer][cell]`, where a blank is 0. */
  ratings: string[][];
  /** The other columns of her row, such as her class, by their headings. */
  attributes?: Record<string, string>;
}

/** The people as the reader of tables knows them. */
export const peopleOf = ({ people }: Sheet) =>
  people.map(({ name, attributes = {} }) => ({
    name,
    place: quote(name),
    addresses: [],
    attributes,
  }));

export const wishesIn = (sheet: Sheet) => ({
  instance: instanceOf(sheet),
  people: peopleOf(sheet),
});

/** Whether more than half of all the names in two lists are in both. */
export function mostOf(a: readonly string[], b: readonly string[]): boolean {
  const all = new Set([...a, ...b]).size;
  return 2 * (a.length + b.length - all) > all;
}

export const namesIn = ({ people }: Sheet) => people.map(({ name }) => name);

export const isSameCrowd = (a: Sheet, b: Sheet) => mostOf(namesIn(a), namesIn(b));

export const headingsOf = ({ people }: Sheet) => [
  ...new Set(people.flatMap(({ attributes = {} }) => Object.keys(attributes))),
];

/** The different entries under a heading, in the order in which people would list them. */
export function entriesUnder({ people }: Sheet, heading: string): string[] {
  const entries = new Set(people.flatMap(({ attributes }) => attributes?.[heading]?.trim() || []));
  return [...entries].sort(new Intl.Collator("en", { numeric: true }).compare);
}

/** The grid for an instance. `instanceOf` gives exactly that instance back. */
export function sheetOf(
  instance: Instance<string>,
  title: string,
  notes: Note[] = [],
  isTable = false,
): Sheet {
  const { agents, ...frame } = instance;
  const widths = widthsOf(frame);
  const gridOf = (perTime: boolean) => {
    const rating = byCell((value, cell) => {
      const total = Rational.parse(value);
      return written(perTime ? total.over(widths[cell]) : total);
    });
    return agents.map(({ name, values }) => ({
      name,
      ratings: frame.layers.map((_, layer) =>
        widths.map((_, cell) => rating(values?.[layer][cell] ?? "0", cell)),
      ),
    }));
  };
  // An instance does not say which of the two its author wrote. It is likely the shorter, but a
  // table holds rates unless they come out as fractions.
  const [rates, totals] = [gridOf(true), gridOf(false)];
  const [ofRates, ofTotals] = [rates, totals].map((grid) =>
    grid.flatMap(({ ratings }) => ratings).join(),
  );
  const perTime = ofRates.length <= ofTotals.length || (isTable && !ofRates.includes("/"));
  const people = perTime ? rates : totals;
  const unrated = agents.filter(({ values }) => !values);
  return {
    title,
    notes: [
      ...notes,
      ...unrated.map(({ name }) => ({ text: `${quote(name)} has no values, so all are 0` })),
    ],
    frame,
    columns: columnsOf(frame, people),
    perTime,
    people,
  };
}

export function instanceOf({ frame, columns, perTime, people }: Sheet): Instance<string> {
  const widths = widthsOf(frame);
  const total = byCell((text, cell) => {
    const rating = readRating(text);
    return rating && `${perTime ? rating.times(widths[cell]) : rating}`;
  });
  const refuse = (name: string, layer: number, cell: number, text: string): never => {
    const column = columns.find((each) => each.cell === cell);
    const place = [name, frame.layers[layer], column && `${column.day} ${column.time}`.trim()];
    throw new InputError(
      plain(
        `The rating of ${place.filter(Boolean).join(", ")} is ${quote(text)}. Write a number, such as 3, 0.5 or -1.`,
      ),
    );
  };
  checkNames(people.map(({ name }) => name));
  const agents = people.map(({ name, ratings }) => ({
    name,
    values: ratings.map((row, layer) =>
      row.map((text, cell) => total(text, cell) ?? refuse(name, layer, cell, text)),
    ),
  }));
  return { ...frame, agents };
}

/** Undefined if the text is no number. A decimal comma is read where it cannot mark thousands. */
export function readRating(text: string): Rational | undefined {
  try {
    return Rational.parse(text.trim().replace(/,(?=\d\d?$)/, ".") || 0);
  } catch {
    return undefined;
  }
}

export function checkNames(names: readonly string[]): void {
  const seen = new Set<string>();
  for (const [k, name] of names.entries()) {
    if (name === "") throw new InputError(`Person ${k + 1} has no name.`);
    if (seen.has(name)) throw new InputError(`Two people are named ${plain(quote(name))}.`);
    seen.add(name);
  }
}

/** Whether the time cells are periods 1, 2 and so on, as a table with such headings gives them. */
export const hasNumberedPeriods = ({ time, clock }: Pick<Sheet["frame"], "time" | "clock">) =>
  !clock && time.every((moment, k) => moment === `${k + 1}`);

function columnsOf({ time, clock, closed = [] }: Sheet["frame"], people: Sheet["people"]) {
  if (!clock && `${time}` === "0,1") return [];
  if (hasNumberedPeriods({ time, clock })) {
    return time.slice(1).map((_, cell) => ({ cell, day: "", time: `Period ${cell + 1}` }));
  }
  const ends = new Set(closed.map(String));
  const moments = time.map((moment) => timeFormat(clock)(Rational.parse(moment)));
  const dayOf = (moment: string) => moment.slice(0, Math.max(moment.lastIndexOf(" "), 0));
  const hourOf = (moment: string) => moment.slice(moment.lastIndexOf(" ") + 1);
  return moments.slice(1).flatMap((end, cell) => {
    // The nights of a poll are cells too.
    const isClosed = ends.has(`${time[cell]},${time[cell + 1]}`);
    if (isClosed && people.every(({ ratings }) => ratings.every((row) => !row[cell]))) return [];
    const [day, hours] = [dayOf(moments[cell]), `${hourOf(moments[cell])}–${hourOf(end)}`];
    if (hours !== "00:00–00:00") return { cell, day, time: hours };
    const lastDay = dayOf(timeFormat(clock)(Rational.parse(time[cell + 1]).minus(Rational.ONE)));
    return { cell, day, time: lastDay === day ? "all day" : `to ${lastDay}` };
  });
}

function widthsOf({ time }: Sheet["frame"]): Rational[] {
  return time.slice(1).map((end, cell) => Rational.parse(end).minus(Rational.parse(time[cell])));
}

function written(rating: Rational): string {
  if (rating.sign === 0) return "";
  return 10n ** 9n % rating.denominator === 0n ? decimal(rating, 9) : `${rating}`;
}

/** Remembers conversions, since a large grid has few different entries. */
function byCell<T>(convert: (text: string, cell: number) => T): typeof convert {
  const known: Map<string, T>[] = [];
  return (text, cell) => {
    known[cell] ??= new Map();
    if (!known[cell].has(text)) known[cell].set(text, convert(text, cell));
    return known[cell].get(text) as T;
  };
}
