// Rows or columns of counts, which would pass for a person.
import { sum } from "@rookcut/common";
import { folded } from "../sheet/sheet.ts";
import { isDayPart } from "../time/day.ts";
import { answerOf, RATING_OF } from "../words/answers.ts";
import { DOODLE_COUNT } from "../words/exporters.ts";
import { headingMeaning, TALLY } from "../words/headings.ts";
import { CROSS, cached, NUMERIC } from "../words/lexicon.ts";
import { wordsOf } from "../words/lists.ts";

/** A row or a column: its name, and its answers. */
export interface Line {
  readonly label: string;
  readonly cells: readonly string[];
}

/** Counts stand this near to the first or the last person. */
const EDGE = 5;

const numberOf = (cell: string) => Number.parseFloat(folded(cell).replace(",", "."));

const isCount = (cell: string) =>
  DOODLE_COUNT.test(cell) || (NUMERIC.test(cell) && numberOf(cell) >= 0);

/** Days of the month under any label, such as 29, 30, 1, 2. */
function isDates({ label, cells }: Line): boolean {
  const days = cells.map(numberOf);
  const rise =
    days.length > 2 &&
    days.every(
      (day, k) => day > 0 && day < 32 && (k === 0 || day >= days[k - 1] || days[k - 1] > 21),
    );
  const isLabelled = headingMeaning(label)?.role === "day" || isDayPart(label);
  return rise && new Set(days).size > 1 && (isLabelled || Math.max(...days) > 10);
}

/** Of the first line and the last, the one with more in it. */
function largerEnd(lines: readonly Line[]): number {
  const total = (k: number) => sum(lines[k]?.cells.map((cell) => numberOf(cell) || 0) ?? []);
  return total(0) > total(lines.length - 1) && !isDates(lines[0]) ? 0 : lines.length - 1;
}

/** The indices of the lines that count the answers of the others. */
export function talliesAmong(lines: readonly Line[]): number[] {
  const isCounts = ({ cells }: Line) =>
    cells.some(Boolean) && cells.every((cell) => !cell || isCount(cell));
  const edge = [...lines.keys()].filter(
    (k) => (k < EDGE || k >= lines.length - EDGE) && isCounts(lines[k]),
  );
  const labelled = edge.filter(
    (k) =>
      !lines[k].label ||
      lines[k].label.startsWith("#") ||
      (k === 0 && isDates(lines[0])) ||
      TALLY.test(wordsOf(lines[k].label)),
  );
  const doodles = edge.filter((k) => lines[k].cells.some((cell) => DOODLE_COUNT.test(cell)));
  // Under any other label only the sums tell, and then only for the last line or the first.
  const end = labelled.some((k) => k > 0) ? undefined : largerEnd(lines);
  const suspects = [...new Set([...labelled, ...edge.filter((k) => k === end)])];
  const people = lines.filter((_, k) => !suspects.includes(k) && !doodles.includes(k));
  if (suspects.length === 0 || people.length === 0) return doodles;

  const worth = cached((cell) => {
    const answer = CROSS.test(cell) ? "yes" : answerOf(cell);
    return answer ? RATING_OF[answer].toNumber() : numberOf(cell);
  });
  const inWords =
    people.every(({ cells }) => !cells.some((cell) => NUMERIC.test(cell))) &&
    people.some(({ cells }) => cells.some(Boolean));
  const yesOrNo = people.every(({ cells }) => cells.every((cell) => !(worth(cell) > 1)));
  const isTally = (k: number) => {
    const { label, cells } = lines[k];
    const counts = cells.map(worth);
    const outOfScale = yesOrNo && counts.some((count) => count > 1);
    // Some count an if-need-be as a yes, some as a half and some not at all.
    const adds = [Number, Math.floor, Math.ceil].some((round) =>
      counts.every(
        (count, c) =>
          Math.abs(count - sum(people.map((line) => round(worth(line.cells[c] ?? ""))))) < 1e-9,
      ),
    );
    if (labelled.includes(k)) {
      // A line of zeros and ones is a sum only if its label can be no name.
      const isSum = adds && (label.includes(" ") || counts.some((count) => count > 1));
      return inWords || ((outOfScale || isSum) && people.length > 1);
    }
    return (
      adds && (inWords ? people.length > 1 : outOfScale && people.length > 2 && counts.length > 2)
    );
  };
  return [...new Set([...doodles, ...suspects.filter(isTally)])];
}

/** Ways to count one option's answers: each gives what a yes, a maybe and a no add. */
const COUNTINGS = [
  [1, 0, 0],
  [1, 1, 0],
  [1, 0.5, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The indices of the lines, anywhere among answers of yes, maybe and no, that count some of those. */
export function countsAmong(lines: readonly Line[]): number[] {
  const isNumbers = ({ cells }: Line) =>
    cells.some(Boolean) && cells.every((cell) => !cell || NUMERIC.test(cell));
  const inWords = lines.filter((line) => !isNumbers(line) && line.cells.some(Boolean)).length > 1;
  const isSuspect = (line: Line) =>
    isNumbers(line) && (inWords || line.cells.some((cell) => numberOf(cell) > 1));
  const suspects = [...lines.keys()].filter((k) => isSuspect(lines[k]));
  const people = lines.filter((line) => !isSuspect(line));
  // Among few numbers, or few people, sums agree by chance.
  const isTooFew = inWords
    ? lines[0].cells.length < 2
    : people.length < 3 || lines[0].cells.length < 3;
  if (suspects.length === 0 || suspects.length > EDGE || isTooFew) return [];

  const kindOf = cached((cell) => {
    const answer = CROSS.test(cell) ? "yes" : answerOf(cell);
    return [1, 0.5, 0].indexOf(answer ? RATING_OF[answer].toNumber() : numberOf(cell));
  });
  const totals = COUNTINGS.map((adds) =>
    lines[0].cells.map((_, c) =>
      sum(people.map(({ cells }) => adds[kindOf(cells[c])] ?? Number.NaN)),
    ),
  );
  return suspects.filter((k) =>
    totals.some(
      (total) =>
        total.some(Boolean) &&
        total.every((count, c) => count === (numberOf(lines[k].cells[c]) || 0)),
    ),
  );
}
