import { lengthOf, Rational } from "@rookcut/common";
import type { Verdict } from "@rookcut/verify";
import { exact, percent, roughPercent } from "../numbers.ts";
import type { Group } from "../result.ts";
import type { Axis } from "../timetable/axis.ts";
import { spansOf } from "../timetable/timetable.ts";

/** A group is a cell of its own kind, since each medium marks it in its own way. */
export type Cell = string | Group;

export interface Table<C = Cell> {
  readonly head: readonly C[];
  readonly rows: readonly (readonly C[])[];
  /** How many columns name a row. They are repeated when a wide table is cut into bands. */
  readonly keys: number;
  /** The first column that holds figures, which are set flush right. */
  readonly figures?: number;
  /** Whether the last column holds lists, which may be broken after their commas. */
  readonly endsInList?: boolean;
}

export function comparisonTable(axis: Axis, verdict: Verdict, baseline: Verdict): Table {
  const [ours, plain] = [verdict, baseline].map((each) => {
    const lengths = spansOf(each).map(({ time }) => lengthOf(time));
    const total = each.totalShare ?? 0;
    const people = (each.assignment ?? each.birthdayAssignments?.[0] ?? []).length;
    const valuers = people - Number(each.claim.birthday !== null);
    return [
      each.envy === "0" ? "none" : percent(exact(each.envy)),
      roughPercent(total),
      roughPercent(total / (valuers || 1)),
      hasEmptyPiece(each) ? "empty" : axis.duration(lengths.reduce(Rational.min)),
      axis.duration(lengths.reduce(Rational.max)),
    ];
  });
  const worst = verdict.claim.fairness === "envy-free" ? "Worst envy" : "Worst shortfall";
  const measures = [worst, "Total share", "Average share", "Shortest slot", "Longest slot"];
  return {
    head: ["", "This timetable", "Equal slots"],
    rows: measures.map((measure, k) => [measure, ours[k], plain[k]]),
    keys: 1,
    figures: 1,
  };
}

export const hasEmptyPiece = ({ division }: Verdict) =>
  division.some((pieces) => pieces.some((piece) => piece.length === 0));

/** Cuts a table into bands of columns, each as wide as `fits` allows. */
export function bandsOf<C>(table: Table<C>, fits: (columns: number[]) => boolean): Table<C>[] {
  const columns = [...table.head.keys()];
  const bands = [columns.slice(0, table.keys + 1)];
  for (const column of columns.slice(table.keys + 1)) {
    const last = bands[bands.length - 1];
    if (fits([...last, column])) last.push(column);
    else bands.push([...columns.slice(0, table.keys), column]);
  }
  return bands.map((band) => {
    const pick = (row: readonly C[]) => band.map((column) => row[column]);
    return { ...table, head: pick(table.head), rows: table.rows.map(pick) };
  });
}
