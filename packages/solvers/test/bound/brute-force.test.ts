import { expect, test } from "vitest";
import { checkLooserRules, checkOnGrid, checkWithNoStep } from "./against-brute-force.ts";

const SMALL = { groups: [2, 3], layers: [1, 2], agents: [2, 6] };

test("on a grid, the bound is the least envy", async () => {
  expect((await checkOnGrid(SMALL, 40)).length).toBeGreaterThan(5);
});

test("with no step, the plan is proved best, and no plan on a grid is better", async () => {
  expect(await checkWithNoStep(SMALL, 50)).toBeGreaterThan(0);
});

test("a proof that is moved to looser rules fails wherever it is false", async () => {
  expect(await checkLooserRules(40)).toBeGreaterThan(0);
});
