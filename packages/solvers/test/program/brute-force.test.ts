import { range } from "@rookcut/common";
import { expect, test } from "vitest";
import { bestRota } from "../../src/plan/program/index.ts";
import { aimsIn, bestAims, holds, randomTask } from "./support.ts";

const FIRST = 1000 * Number(process.env.SEED ?? 1);

test("finds a rota exactly when the brute force does, and one with the same aims", async () => {
  let solved = 0;
  for (const seed of range(Number(process.env.N ?? 80)).map((k) => FIRST + k)) {
    const task = randomTask(seed);
    const { rota } = await bestRota(task);
    expect(rota && aimsIn(task)(rota), `seed ${seed}`).toEqual(bestAims(task));
    if (!rota) continue;
    expect(holds(task, rota), `seed ${seed}`).toBe(true);
    solved++;
  }
  expect(solved).toBeGreaterThan(8);
});
