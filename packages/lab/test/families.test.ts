import { describe, expect, test } from "vitest";
import { FAMILIES, generate } from "../src/index.ts";

const shape = { agents: 200, layers: 2, groups: 3, cells: 32 };
const rowsOf = (family) => generate({ family, ...shape }).agents.flatMap(({ values }) => values);

describe.each(FAMILIES)("%s", (family) => {
  test("has the shape that was asked for, in integers", () => {
    const { groups, layers, time, agents } = generate({ family, ...shape });
    expect([agents.length, layers.length, groups, time.length]).toEqual([200, 2, 3, 33]);
    for (const row of rowsOf(family)) expect(row.filter(Number.isInteger)).toHaveLength(32);
  });

  test("depends on the seed and on nothing else", () => {
    const [first, again, other] = [5, 5, 6].map((seed) => generate({ family, ...shape, seed }));
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });
});

test.each([
  ["random", 0, 100],
  ["signed", -100, 100],
  ["chores", -100, 0],
])("%s is uniform from %d to %d", (family, low, high) => {
  const values = rowsOf(family).flat();
  expect([Math.min(...values), Math.max(...values)]).toEqual([low, high]);
  expect(new Set(values).size).toBe(high - low + 1);
  const mean = values.reduce((a, b) => a + b) / values.length;
  expect(Math.abs(mean - (low + high) / 2)).toBeLessThan(2);
});

test("a row of peaks rises and then falls", () => {
  for (const row of rowsOf("peaks")) {
    const top = row.indexOf(Math.max(...row));
    expect(row.every((v, t) => t === 0 || (t <= top ? v >= row[t - 1] : v <= row[t - 1]))).toBe(
      true,
    );
    expect(row[top]).toBeGreaterThanOrEqual(9);
    expect(row[top]).toBeLessThanOrEqual(100);
  }
});

test("a sparse row approves up to two spans, of at most an eighth of the time each", () => {
  const rows = rowsOf("sparse").map((row) => row.join(""));
  for (const row of rows) expect(row).toMatch(/^0*1{0,4}0*1{0,4}0*$/);
  expect(new Set(rows.map((row) => row.match(/1+/g)?.length ?? 0))).toEqual(new Set([0, 1, 2]));
});

test.each([
  ["identical", 0],
  ["alike", 5],
])("%s agents differ by up to %d in a cell, and share no list", (family, spread) => {
  const { agents } = generate({ family, ...shape });
  for (let t = 0; t < shape.cells; t++) {
    const column = agents.map(({ values }) => values[1][t]);
    expect(Math.max(...column) - Math.min(...column)).toBe(spread);
  }
  expect(agents[0].values[0]).not.toBe(agents[1].values[0]);
});

test.each([
  [{ family: "nice" }, "family: expected one of random, signed"],
  [{ layers: 4 }, "more layers (4) than groups (3)"],
  [{ agents: 2 }, "more groups (3) than agents (2)"],
  [{ cells: 1.5 }, "cells: expected a whole number"],
  [{ seed: -1 }, "seed: expected a whole number"],
  [{ agents: 1e9 }, "the limit is 100000"],
  [{ agents: 1e5, cells: 1e5 }, "the limit is 8000000"],
])("refuses %j", (change, message) => {
  expect(() => generate({ family: "random", ...shape, ...change })).toThrow(message);
});
