import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { certified, family, monotoneInstances } from "./support.ts";

const method = "two-knives";

test("Theorem 3: two layers and a birthday agent, whatever the values", () =>
  fc.assert(
    fc.asyncProperty(monotoneInstances([2, 2]), async (instance) => {
      const birthday = instance.agents[1].name;
      const certificate = await certified(instance, { method, birthday, epsilon: "1e-3" });
      expect(certificate.birthdayAssignments).toHaveLength(3);
    }),
    { numRuns: 25 },
  ));

test("Theorem 4: one layer and any three sizes, from left to right", async () => {
  for (const [seed, sizes] of [
    [1, 1, 7],
    [7, 1, 1],
    [1, 7, 1],
    [2, 3, 4],
    [3, 3, 3],
  ].entries()) {
    for (const birthday of ["A4", undefined]) {
      const instance = family("random", 9, 1, 3, seed);
      const { division } = await certified(instance, { method, sizes, birthday, epsilon: "1e-4" });
      const [first, second, third] = division.map(([[interval]]) => interval);
      expect([first[0], first[1], second[1]]).toEqual(["0", second[0], third[0]]);
    }
  }
});

test("it is exact at epsilon 1e-30, where the agents leave no slack", async () => {
  const { claim } = await certified(family("identical", 4, 2, 3), { method, epsilon: "1e-30" });
  expect(claim.epsilon).not.toBe("0");
});

test("the queries grow as log² N, whatever the number of agents", async () => {
  for (const [agents, epsilon] of [
    [3, 1e-2],
    [3, 1e-5],
    [3, 1e-10],
    [30, 1e-5],
    [300, 1e-5],
  ]) {
    const instance = family("random", agents, 2, 3);
    const { search, witness } = await certified(instance, { method, epsilon });
    const log = Math.log2(Number(witness.grid));
    expect(search.queries).toBeLessThanOrEqual((log + 3) ** 2);
    expect(search.queries).toBeGreaterThan(log ** 2 / 2);
  }
});

test("the grid is the paper's N = ⌈6K/ε⌉, or as fine as the mesh", async () => {
  const agents = ["Ada", "Bo", "Cy"].map((name) => ({ name, values: [[3, 1]] }));
  const instance = { layers: ["Cake"], time: [10, 20, 50], agents };
  // Three quarters of the scale lie in one quarter of the span, so K = 3.
  const grid = async (options) => (await certified(instance, { method, ...options })).witness.grid;
  expect(await grid({ epsilon: "0.007" })).toBe("2572");
  expect(await grid({ mesh: "0.003" })).toBe("334");
  expect(await grid({ epsilon: "0.007", mesh: "1e-4" })).toBe("10000");
});

test("the top layer is the voters' majority, and the last agent has no say", async () => {
  const liking = (top, name) => ({ name, values: top === 0 ? [[2], [1]] : [[1], [2]] });
  const top = async (tops) => {
    const agents = tops.map((own, i) => liking(own, `A${i}`));
    const instance = { groups: 3, layers: ["a", "b"], time: [0, 1], agents };
    return (await certified(instance, { method })).witness.top;
  };
  expect([await top([1, 1, 0, 0]), await top([0, 0, 1, 1])]).toEqual([1, 0]);
});

test("a negative value is refused by its place, unless its owner picks first", async () => {
  const instance = structuredClone(family("random", 4, 2, 3));
  instance.agents[2].values[1][5] = -1;
  await expect(solve(instance, { method })).rejects.toThrow(
    /^agents\[2\]\.values\[1\]\[5\]: .*not monotone/,
  );
  await certified(instance, { method, birthday: "A3" });
});

test.each([
  [[4, 2, 4], {}, /^groups: .*3 groups, not 4/],
  [[3, 3, 3], {}, /^layers: .*not 3/],
  [[6, 2, 3], { sizes: [1, 2, 3] }, /^sizes: .*one layer only/],
  [[3, 2, 3], { epsilon: 0 }, /^epsilon: .*pivot/],
  [[3, 2, 3], { epsilon: "1e-300" }, /^epsilon: .*the limit is/],
])("it refuses the shape %j with %j", async (shape, options, message) => {
  await expect(solve(family("random", ...shape), { method, ...options })).rejects.toMatchObject({
    code: "ROOKCUT_INPUT",
    message: expect.stringMatching(message),
  });
});
