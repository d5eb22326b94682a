import { FAMILIES, generate, instances, testSolver } from "@rookcut/lab";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../src/index.ts";
import { solvedExactly } from "./solved.ts";

const fairness = "proportional";

test("Theorem 5, for any q", async () => {
  const options = { claim: { fairness }, domain: { groups: [1, 6] }, runs: 100, timeLimit: 60 };
  expect(await testSolver((instance) => solve(instance, { fairness }), options)).toMatchObject({
    ok: true,
  });
});

test.each([6, 12, 30, 60])("Theorem 5 at q = %i", async (groups) => {
  for (const [k, layers] of [1, 2, 5, groups].entries()) {
    const family = FAMILIES[(groups + k) % 7];
    const instance = generate({ family, agents: groups + 7, layers, groups, cells: 5 });
    const { claim, search } = await solvedExactly(instance, { fairness });
    expect(claim).toMatchObject({ fairness, contiguous: true });
    expect(search.guarantee).toMatch(/^Theorem 5/);
  }
});

test("with a birthday agent, proportionality comes from envy-freeness", async () => {
  const instance = generate({ family: "random", agents: 7, layers: 3, groups: 6, cells: 5 });
  const { search } = await solvedExactly(instance, { fairness, birthday: "A1" });
  expect(search.guarantee).toMatch(/^No theorem/);
});

test("Proposition 2, for any number of layers", async () => {
  await fc.assert(
    fc.asyncProperty(instances({ birthday: true }), async (instance) => {
      const { claim, division } = await solvedExactly(instance, { equalLength: true });
      expect(claim).toMatchObject({ equalLength: true, fairness: "envy-free" });
      for (const piece of division.flat()) {
        expect(piece.length).toBeLessThanOrEqual(instance.groups);
      }
    }),
  );
});
