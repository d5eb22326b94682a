import { expect, test } from "vitest";
import { checkLooserRules, checkOnGrid, checkWithNoStep, LOOSER } from "./against-brute-force.ts";

test("on a grid, the bound is the least envy, under every rule", async () => {
  const inForce = await checkOnGrid({ groups: [2, 4], layers: [1, 4] }, 400);
  expect(inForce.join(" ")).toBe(
    "apart break closed fill maxSlot minSlot sizes slots step together",
  );
});

test("with no step, the plan is proved best, and no plan on a grid is better", async () => {
  expect(await checkWithNoStep({ groups: [2, 3], layers: [1, 3] }, 300)).toBeGreaterThan(10);
});

test("a proof that is moved to looser rules fails wherever it is false", async () => {
  expect(await checkLooserRules(200)).toBe(LOOSER.length);
});
