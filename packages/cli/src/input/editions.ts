// A saved file must keep matching the table that it was made from, however tables are read since.
import { noticeOf } from "@rookcut/common";
import { EDITION, type Edition, type FullReading, type SheetLayout } from "@rookcut/tables";
import type { AnyVerdict } from "@rookcut/verify";
import { note } from "../terminal.ts";
import { showLayoutOf, showNotes, withFlagNames } from "./tables.ts";

const EARLIER: [Edition, string][] = [
  [EDITION.second, "the second release"],
  [EDITION.first, "the first release"],
];

type Reader = (setting: {
  edition: Edition;
  onLayout?: (table: SheetLayout<string>) => void;
}) => FullReading;

const isAboutAnother = ({ failures }: AnyVerdict) =>
  failures.some(({ rule }) => rule === "instance");

/** The verdict under today's reading, unless only an earlier one matches. That one is then named. */
export function checkUnderAnyReading(
  read: Reader,
  check: (reading: FullReading) => AnyVerdict,
): AnyVerdict {
  const layouts: SheetLayout<string>[] = [];
  const today = attempt(() =>
    read({ edition: EDITION.current, onLayout: (table) => layouts.push(table) }),
  );
  const verdict = today.reading && check(today.reading);
  if (!verdict || isAboutAnother(verdict)) {
    const tried = new Set([JSON.stringify(today.reading?.instance)]);
    for (const [edition, release] of EARLIER) {
      const { reading } = attempt(() => read({ edition }));
      const text = JSON.stringify(reading?.instance);
      if (!reading || tried.has(text)) continue;
      tried.add(text);
      const earlier = check(reading);
      if (isAboutAnother(earlier)) continue;
      const said = `The table matches under an earlier reading, that of ${release}: ${reading.summary}. ${differenceFrom(reading, today.reading)}`;
      if ("compared" in earlier && earlier.compared) earlier.compared.notes.push(said);
      else note(`note: ${said}`);
      return earlier;
    }
  }
  if (today.reading && verdict) {
    showNotes(today.reading);
    return verdict;
  }
  showLayoutOf(today.refusal, layouts);
  throw withFlagNames(today.refusal);
}

function attempt(read: () => FullReading): { reading?: FullReading; refusal?: unknown } {
  try {
    return { reading: read() };
  } catch (error) {
    if (!noticeOf(error)) throw error;
    return { refusal: error };
  }
}

function differenceFrom(earlier: FullReading, today: FullReading | undefined): string {
  if (!today) return "Today it is refused, and convert says why.";
  if (today.summary !== earlier.summary) return `Today it is read as ${today.summary}.`;
  const namesOf = ({ people }: FullReading) => JSON.stringify(people.map(({ name }) => name));
  return namesOf(today) === namesOf(earlier)
    ? "Today its answers have other values."
    : "Today its people have other names, since addresses are no longer kept.";
}
