import { list, range } from "@rookcut/common";
import { expect, test } from "vitest";
import { Budget } from "../../src/core/run/budget.ts";
import { AimSearch } from "../../src/plan/program/aims.ts";
import { spreadEvenly } from "../../src/plan/program/colour.ts";
import { Solver } from "../../src/plan/program/highs.ts";
import { bestRota } from "../../src/plan/program/index.ts";
import { RotaModel } from "../../src/plan/program/model.ts";
import { rotaProblemOf } from "../../src/plan/program/problem.ts";
import { loadsIn, scoreIfFeasible } from "../../src/plan/program/score.ts";
import { alikeSlots } from "../../src/plan/program/slot-classes.ts";
import { clockOf } from "../clock.ts";
import { compareWithBruteForce, holds, ranked, taskOf } from "./support.ts";

test("finds a rota exactly when the brute force does, and one with the same aims", async () => {
  const { differing, solved } = await compareWithBruteForce(bestRota, 40);
  expect(differing).toEqual([]);
  expect(solved).toBeGreaterThan(8);
});

test("fills every place of every slot when none is spare, and gives the same rota again", async () => {
  const task = () => ranked(60, 6, 3, () => ({ max: 10 }));
  const first = await bestRota(task());
  expect(first).toMatchObject({ optimal: true, stopped: false });
  expect(new Set(loadsIn(rotaProblemOf(task()), first.rota).loads)).toEqual(new Set([10]));
  expect(await bestRota(task())).toEqual(first);
});

test("the colouring makes a Latin square of rows that are all the same", () => {
  const problem = rotaProblemOf(
    taskOf(
      list(30, () => list(30, () => [1])),
      { slots: 30 },
    ),
  );
  const spread = spreadEvenly(
    problem,
    [range(30)],
    list(30, () => range(30)),
  );
  expect(scoreIfFeasible(problem, spread)).toBeDefined();
});

test("a program that starts with few columns reaches the aims of the whole one", async () => {
  const task = ranked(36, 12, 2, () => ({ max: 3 }));
  const problem = rotaProblemOf(task);
  async function aims(restrictEarly) {
    const model = new RotaModel(problem, alikeSlots(problem, false), restrictEarly);
    const search = new AimSearch(await Solver.load(task.budget), model, 1e7);
    await search.run();
    const { unwanted, leastShare, totalShare } = search.incumbent;
    return [model.isRestricted, unwanted, leastShare.toFixed(9), totalShare.toFixed(9)];
  }
  const [, ...whole] = await aims(false);
  expect(whole[0]).toBeGreaterThan(0);
  expect(await aims(true)).toEqual([true, ...whole]);
});

test("those who lose one meeting keep their others, and nobody else changes", async () => {
  const activity = (cancelled) => (layer) => ({ max: layer === cancelled ? 0 : 30 });
  const { rota: kept } = await bestRota(ranked(30, 6, 3, activity()));
  const { rota } = await bestRota(ranked(30, 6, 3, activity(2), { kept }));
  const moved = kept.flatMap((row, g) => row.filter((layer, s) => layer !== rota[g][s]));
  expect(new Set(moved)).toEqual(new Set([2]));
});

test("a group that has an activity twice does not count twice towards one minimum", async () => {
  const values = [[[-2]], [[-2]], [[3]], [[3]]];
  const rules = { slots: 4, meetings: [0, 2], repeats: 2, activities: [{ min: 3, max: 4 }] };
  const task = taskOf(values, rules, {
    members: [
      [0, 1],
      [2, 3],
    ],
  });
  const { rota, optimal } = await bestRota(task);
  expect([optimal, holds(task, rota)]).toEqual([true, true]);
});

test("values that are too fine for the solver are rounded, and the rota is not called optimal", async () => {
  const values = [
    [["1e30"], [1]],
    [[1], ["1e30"]],
  ];
  const task = taskOf(values, { slots: 1, activities: [{ max: 1 }, { max: 1 }] });
  expect(await bestRota(task)).toEqual({ rota: [[0], [1]], optimal: false, stopped: false });
});

test("a time limit gives the best rota so far, and a signal rejects", async () => {
  const task = (rest) => ranked(60, 6, 3, () => ({ max: 11 }), rest);
  const start = list(60, (g) => list(3, (s) => (g + s) % 6));
  const clock = clockOf(0);
  const budget = new Budget({ timeLimit: 100 });
  const control = new AbortController();
  const cancellable = new Budget({ signal: control.signal });
  clock.now = 100_000;
  expect(await bestRota(task({ budget, start }))).toEqual({
    rota: start,
    optimal: false,
    stopped: true,
  });
  control.abort(new Error("enough"));
  await expect(bestRota(task({ budget: cancellable }))).rejects.toThrow("enough");
});

test("refuses a task past the limit before it reads any value", async () => {
  const task = taskOf([list(100, () => [1])], { slots: 100 });
  const cake = { ...task.cake, measures: new Array(601) };
  await expect(bestRota({ ...task, cake })).rejects.toThrow(
    "6010000 people × activities × slots, but the limit is 6000000",
  );
});
