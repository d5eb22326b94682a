import { list, Random, range } from "@rookcut/common";
import { FAMILIES, generate, instances } from "@rookcut/lab";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { FloatTotals } from "../src/core/floats/totals.ts";
import { Arrangement } from "../src/division/3-long-knives/exact/anneal/arrangement.ts";
import { pivot } from "../src/division/3-long-knives/exact/pivot/index.ts";
import { transportProblem } from "../src/division/3-long-knives/exact/pivot/transport.ts";
import { Turns } from "../src/division/3-long-knives/exact/turns.ts";
import { readTask } from "../src/division/options.ts";
import { exactly, solved, solvedExactly } from "./solved.ts";

const sample = (family, agents, layers, groups, cells, seed = 1) =>
  generate({ family, agents, layers, groups, cells, seed });

vi.mock("../src/division/3-long-knives/exact/pivot/index.ts", { spy: true });

/** `pivot` gives up each of its turns, so annealing goes on until it succeeds, whatever the seed. */
function withoutPivot() {
  vi.mocked(pivot).mockResolvedValue("overrun");
  onTestFinished(() => vi.mocked(pivot).mockReset());
}

test.each([
  ["anneal", "many groups", sample("random", 14, 3, 13, 6), {}],
  ["pivot", "few groups", sample("random", 14, 3, 7, 6), {}],
  ["pivot", "many agents in a group", sample("random", 52, 3, 13, 6), {}],
  ["pivot", "identical agents", sample("identical", 14, 3, 13, 6), {}],
  ["pivot", "one layer of goods", sample("random", 14, 1, 13, 6), {}],
  ["pivot", "a birthday agent", sample("random", 14, 3, 13, 6), { birthday: "A1" }],
])("%s has the first turn with %s", (kind, _, instance, options) => {
  const { task } = readTask(instance, options);
  const turns = new Turns(task, transportProblem(task), { annealing: "where promising" });
  expect(turns.requestAt(turns.first, Infinity).kind).toBe(kind);
});

test("after any moves, the running cost is the one computed afresh", () => {
  fc.assert(
    fc.property(instances({ groups: [2, 6] }), fc.nat(), (instance, seed) => {
      const { cake, groups: q } = readTask(instance, {}).task;
      const random = new Random(seed);
      const places = list(cake.measures.length, (i) => i % q);
      const arrangement = new Arrangement(new FloatTotals(cake), places, q, random);
      const { objective } = arrangement;
      objective.reweigh(0.3, 0.005);
      for (const _ of range(30)) {
        const limit = 1.2 * objective.cost;
        arrangement.moveKnife(random.next() - 0.5, limit);
        arrangement.moveSlot(limit);
        arrangement.moveAgents(limit);
        arrangement.moveRota(12, limit);
      }
      const running = objective.cost;
      arrangement.cutAt(arrangement.knives);
      expect(running).toBeCloseTo(objective.cost, 9);
      expect(arrangement.knives).toEqual(arrangement.knives.toSorted((a, b) => a - b));
    }),
  );
});

test("method anneal is exact on any instance, since pivot takes over where it fails", async () => {
  await fc.assert(
    fc.asyncProperty(instances({ groups: [1, 5], birthday: true }), async (instance) => {
      await solvedExactly(instance, { method: "anneal" });
    }),
    { numRuns: 60 },
  );
});

test.each(FAMILIES.filter((family) => family !== "identical"))(
  "annealing finds the division for many groups of %s agents",
  async (family) => {
    withoutPivot();
    const { search } = await solvedExactly(sample(family, 14, 3, 13, 24));
    expect(search).toMatchObject({
      method: "anneal",
      guarantee: expect.stringMatching(/^Theorem 1/),
    });
  },
);

test("one layer of mixed signs among 31 groups, which then run from left to right", async () => {
  const { division } = await solvedExactly(sample("signed", 31, 1, 31, 48));
  const intervals = division.flat(2);
  expect(intervals.slice(1).map(([from]) => from)).toEqual(
    intervals.slice(0, -1).map(([, to]) => to),
  );
});

test("the slots stay equal where some Latin square allows it", async () => {
  const isEven = async (seed) => {
    const { division } = await solvedExactly(sample("random", 16, 16, 16, 48), { seed });
    return division.flat(2).every(([from, to]) => `${exactly(to).minus(exactly(from))}` === "3");
  };
  // This is a heuristic's habit and no promise, so most seeds must show it, but not all.
  const even = await Promise.all(range(5).map(isEven));
  expect(even.filter(Boolean).length).toBeGreaterThan(2);
});

test("identical agents get pieces of exactly equal worth", async () => {
  withoutPivot();
  const instance = sample("peaks", 6, 4, 6, 12);
  const agents = [
    ...instance.agents,
    ...instance.agents.map((a) => ({ ...a, name: `${a.name}'` })),
  ];
  const { search } = await solvedExactly({ ...instance, agents, groups: 12 });
  expect(search.method).toBe("anneal");
});

test("prescribed sizes, equal lengths and rounding follow annealing too", async () => {
  withoutPivot();
  const instance = sample("random", 15, 6, 12, 12);
  const sizes = list(12, (g) => (g === 5 ? 4 : 1));
  for (const options of [{ sizes }, { equalLength: true }, { round: 1 }]) {
    expect((await solved(instance, options)).search.method).toBe("anneal");
  }
});

test("the record names pivot when it was asked for, and for a birthday agent", async () => {
  const instance = sample("random", 11, 11, 11, 12);
  for (const options of [
    { method: "pivot" },
    { birthday: "A1" },
    { method: "anneal", birthday: "A1" },
  ]) {
    const { search } = await solvedExactly(instance, options);
    expect(search.method).toBe("pivot");
    expect(search.pivots).toBeGreaterThan(0);
  }
});
