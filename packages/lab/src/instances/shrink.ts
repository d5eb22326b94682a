import { range } from "@rookcut/common";
import { type Bounds, contains } from "./domain.ts";
import { mapRows, type Table } from "./instance.ts";

/** Simpler tables within the bounds, the boldest steps first. Every chain of them ends. */
export function* simpler(table: Table, bounds: Bounds): Generator<Table> {
  for (const step of [fewerPeople, fewerLayers, fewerCells, plainerTime, plainerValues]) {
    for (const candidate of step(table)) if (contains(bounds, candidate)) yield candidate;
  }
}

function* fewerPeople(table: Table): Generator<Table> {
  const { groups, values } = table;
  const withGroups = (from: Table, q: number) =>
    keepLayers({ ...from, groups: q }, range(Math.min(table.layers, q)));
  for (const kept of sublists(values.length)) {
    const fewer = { ...table, values: kept.map((i) => values[i]) };
    yield withGroups(fewer, Math.min(groups, kept.length));
    if (groups > 1 && groups <= kept.length) yield withGroups(fewer, groups - 1);
  }
  for (let q = 1; q < groups; q++) yield withGroups(table, q);
  if (values.includes(undefined)) {
    const zeros = range(table.layers).map(() => table.time.slice(1).fill(0));
    yield { ...table, values: values.map((rows) => rows ?? zeros) };
  }
}

function* fewerLayers(table: Table): Generator<Table> {
  for (const kept of sublists(table.layers)) yield keepLayers(table, kept);
}

function keepLayers(table: Table, kept: number[]): Table {
  const values = table.values.map((rows) => rows && kept.map((layer) => rows[layer]));
  return { ...table, layers: kept.length, values };
}

function* fewerCells(table: Table): Generator<Table> {
  const { time } = table;
  for (const kept of sublists(time.length - 1)) {
    const closed = [time[0]];
    for (const [k, t] of kept.entries()) closed.push(closed[k] + time[t + 1] - time[t]);
    yield { ...mapRows(table, (row) => kept.map((t) => row[t])), time: closed };
  }
  for (let t = 1; t < time.length - 1; t++) {
    const merged = mapRows(table, (row) => row.toSpliced(t - 1, 2, row[t - 1] + row[t]));
    yield { ...merged, time: time.toSpliced(t, 1) };
  }
}

function* plainerTime(table: Table): Generator<Table> {
  const { time } = table;
  if (time.some((moment, t) => moment !== t)) yield { ...table, time: range(time.length) };
  if (time[0] !== 0) yield { ...table, time: time.map((moment) => moment - time[0]) };
  for (let t = 1; t < time.length; t++) {
    const width = time[t] - time[t - 1];
    for (const cut of nearerZero(width - 1).map((rest) => width - 1 - rest)) {
      yield { ...table, time: time.map((moment, k) => (k < t ? moment : moment - cut)) };
    }
  }
}

const COARSENINGS: ((value: number) => number)[] = [
  () => 0,
  Math.sign,
  Math.abs,
  (value) => Math.trunc(value / 16) + 0,
  (value) => Math.trunc(value / 2) + 0,
];

function* plainerValues(table: Table): Generator<Table> {
  const { values } = table;
  // All agents at once come first, because that keeps twins alike.
  for (const chosen of [undefined, ...values.keys()]) {
    const rows = (chosen === undefined ? values : [values[chosen]]).flatMap((own) => own ?? []);
    for (const coarsen of COARSENINGS) {
      if (rows.every((row) => row.every((value) => coarsen(value) === value))) continue;
      yield mapRows(table, (row, i) => (i === (chosen ?? i) ? row.map(coarsen) : row));
    }
  }
  const all = values.flatMap((rows) => rows?.flat() ?? []);
  for (const old of new Set(all)) {
    if (all.indexOf(old) === all.lastIndexOf(old)) continue;
    for (const value of nearerZero(old)) {
      yield mapRows(table, (row) => row.map((each) => (each === old ? value : each)));
    }
  }
  for (const [i, rows = []] of values.entries()) {
    for (const [layer, row] of rows.entries()) {
      for (const [t, old] of row.entries()) {
        for (const value of nearerZero(old)) {
          yield { ...table, values: values.with(i, rows.with(layer, row.with(t, value))) };
        }
      }
    }
  }
}

/** 0, then half way to the value, then three quarters, and so on; and a chore as a good. */
function nearerZero(value: number): number[] {
  const steps = value < 0 ? [-value] : [];
  for (let gap = value; gap !== 0; gap = Math.trunc(gap / 2)) steps.push(value - gap);
  return steps;
}

/** The indices below `length`, less one run of them: a half, a quarter, ..., a single one. */
function* sublists(length: number): Generator<number[]> {
  if (length > 2) yield [0];
  for (let run = length >> 1; run > 0; run >>= 1) {
    for (let end = length; end > 0; end -= run) {
      yield range(length).filter((index) => index < end - run || index >= end);
    }
  }
}
