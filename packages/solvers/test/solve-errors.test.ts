import { generate } from "@rookcut/lab";
import { expect, onTestFinished, test, vi } from "vitest";
import { Budget } from "../src/core/run/budget.ts";
import { solve } from "../src/index.ts";
import { clockOf } from "./clock.ts";
import { mapValues, solved } from "./solved.ts";

const small = generate({ family: "random", agents: 6, layers: 2, groups: 3, cells: 4 });
const noticeFor = (instance, options) => solve(instance, options).catch(({ notice }) => notice);

test.each([
  ["seed", { seed: 1.5 }],
  ["sizes", { sizes: [1, 1, 1] }],
  ["groups", { groups: 1 }],
  ["groups", { groups: 7 }],
  ["birthday", { birthday: "Nobody" }],
  ["timeLimit", { timeLimit: 0 }],
  ["fairness", { fairness: "kind" }],
  ["equalLength", { method: "walk", equalLength: true }],
  ["round", { round: 0 }],
  ["round", { round: 9 }],
  ["round", { round: "5min" }],
  ["round", { round: 1, equalLength: true }],
])("an error names the option %s of %o in a field", async (name, options) => {
  expect(await noticeFor(small, options)).toEqual({ options: [name], cause: expect.any(String) });
});

test.each([
  ["mesh", { mesh: "1/100" }],
  ["epsilon", { method: "walk", epsilon: 0 }],
  ["epsilon", { method: "scan", epsilon: "1e-9" }],
  ["groups", { method: "two-knives", groups: 4 }],
  ["sizes", { method: "two-knives", sizes: [3, 2, 1] }],
])("the remedy for the %s of %o mends it", async (name, options) => {
  const { remedy, ...notice } = await noticeFor(small, options);
  expect(notice.options).toEqual([name]);
  const mended = await solve(small, { ...options, [remedy.option]: remedy.value });
  expect(mended.search.method).toBe(remedy.value);
});

test("a fault of the instance has a place, and no option", async () => {
  expect(await noticeFor({ ...small, time: [0, 1, 1, 2, 3] })).toEqual({
    place: "time[2]",
    cause: "times must increase, but 1 follows 1",
  });
});

test("with clock times, the step of round may have a unit", async () => {
  const morning = { ...small, time: [540, 600, 660, 720, 780], clock: { firstDay: null } };
  const { division } = await solved(morning, { round: 30 });
  for (const round of ["30min", "0:30", "0.5h"]) {
    expect((await solve(morning, { round })).division).toEqual(division);
  }
});

const crowd = generate({ family: "random", agents: 400, layers: 2, groups: 4, cells: 6 });

test.each([
  ["reading decimals", "read-values.ts", mapValues(crowd, (value) => value / 8), {}],
  ["stacking periods", "6-equal-length", crowd, { equalLength: true }],
  ["merging layers", "5-proportional", { ...crowd, groups: 6 }, { fairness: "proportional" }],
  ["building the tables", "transport.ts", crowd, {}],
])("a time limit ends %s within a second", async (_, source, instance, options) => {
  const clock = clockOf(5);
  const stopIfLate = vi.spyOn(Budget.prototype, "stopIfLate");
  onTestFinished(() => stopIfLate.mockRestore());
  await expect(solve(instance, { ...options, timeLimit: 1 })).rejects.toThrow(
    /^no division was found within the time limit of 1 s\./,
  );
  expect(stopIfLate.mock.results.at(-1).value.stack).toContain(source);
  expect(clock.now).toBeLessThan(2000);
});
