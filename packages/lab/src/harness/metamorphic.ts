import { mapRows, type Table } from "../instances/instance.ts";

/** The changes to an instance after which a solver should still succeed. */
export const METAMORPHOSES = [
  "reorder-agents",
  "reorder-layers",
  "rescale-values",
  "split-cells",
  "reverse-time",
] as const;

export type Metamorphosis = (typeof METAMORPHOSES)[number];

const FACTORS = [1_000_003, 1, 7, 1000];

/** Each maps the fair divisions one to one, and keeps every number an integer. */
export const CHANGES: Record<Metamorphosis, (table: Table) => Table> = {
  "reorder-agents": (table) => ({ ...table, values: table.values.toReversed() }),
  "reorder-layers": (table) => ({
    ...table,
    values: table.values.map((rows) => rows?.toReversed()),
  }),
  "rescale-values": (table) =>
    mapRows(table, (row, i) => row.map((value) => value * FACTORS[i % FACTORS.length])),
  // Times and values are doubled, so that the halves are whole.
  "split-cells": (table) => ({
    ...mapRows(table, (row) => row.flatMap((value) => [value, value])),
    time: table.time.flatMap((to, t, time) => (t === 0 ? [2 * to] : [time[t - 1] + to, 2 * to])),
  }),
  "reverse-time": (table) => ({
    ...mapRows(table, (row) => row.toReversed()),
    time: table.time.map(
      (_, t, time) => time[0] + time[time.length - 1] - time[time.length - 1 - t],
    ),
  }),
};
