import { expect, test } from "vitest";
import { bestRota } from "../../src/plan/program/index.ts";
import { compareWithBruteForce, holds, interval, ranked } from "./support.ts";

test("agrees with the brute force on many small tasks", async () => {
  const { differing, solved } = await compareWithBruteForce(bestRota, 800);
  expect(differing).toEqual([]);
  expect(solved).toBeGreaterThan(250);
});

test("keeps minimums, hours and limits on runs in slots that are worth the same", async () => {
  const open = (layer) => (layer === 1 ? [interval("1/3", 1)] : null);
  const task = ranked(40, 9, 3, (layer) => ({ max: 12, min: 5, runs: 2, open: open(layer) }), {
    effort: 0.1,
  });
  expect(holds(task, (await bestRota(task)).rota)).toBe(true);
});

test("gives 1,000 people their first two choices of 70 where there is room", async () => {
  const task = ranked(1000, 70, 2, () => ({ max: 1000 }));
  const { rota, optimal } = await bestRota(task);
  const points = rota.map((row, g) => task.values[g][row[0]][0] + task.values[g][row[1]][0]);
  expect([optimal, new Set(points)]).toEqual([true, new Set([7])]);
});
