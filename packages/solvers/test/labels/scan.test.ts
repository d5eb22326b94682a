import { range } from "@rookcut/common";
import { instances } from "@rookcut/lab";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mostSubdivisions } from "../../src/division/3-long-knives/scan/index.ts";
import { solve } from "../../src/index.ts";
import { certified, family } from "./support.ts";

const method = "scan";

test("Lemma 1: for a prime power, every subdivision has a balanced simplex", () =>
  fc.assert(
    fc.asyncProperty(instances({ groups: [1, 4] }), async (instance) => {
      const { witness } = await certified(instance, { method, mesh: "3/4" });
      expect(witness.subdivisions).toBe(1);
    }),
    { numRuns: 40 },
  ));

test("it subdivides as a mesh requires, or until an epsilon is met", async () => {
  const instance = family("identical", 3, 2, 3);
  const depth = async (options) =>
    (await certified(instance, { method, ...options })).witness.subdivisions;
  expect(await depth({})).toBe(3);
  expect(await depth({ mesh: "4/9" })).toBe(2);
  expect(await depth({ epsilon: "0.01" })).toBeGreaterThan(await depth({ epsilon: "0.5" }));
});

test("it meets given sizes, from left to right on one layer", async () => {
  const sizes = [1, 4, 2];
  const { witness } = await certified(family("chores", 7, 1, 3), { method, sizes });
  expect(witness.order).toEqual(range(3));
  await certified(family("random", 7, 2, 3), { method, sizes, mesh: "4/9" });
});

test("its limits are those in the manual", () => {
  expect([2, 3, 4, 5].map((q) => mostSubdivisions(q))).toEqual([18, 6, 2, 1]);
});

test.each([
  [6, {}, /^groups: from 6 groups on/],
  [200, {}, /^groups: from 6 groups on/],
  [3, { epsilon: "1e-6" }, /^epsilon: .*hopeless below 1\/46656/],
  [4, { mesh: "1/2" }, /^mesh: .*hopeless below 9\/16/],
])("it refuses %i groups with %j before any query", async (q, options, message) => {
  await expect(solve(family("random", q, 1, q), { method, ...options })).rejects.toMatchObject({
    code: "ROOKCUT_INPUT",
    message: expect.stringMatching(message),
  });
});
