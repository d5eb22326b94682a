import { Random, range, sum } from "@rookcut/common";
import { FAMILIES, generate, instances, testSolver } from "@rookcut/lab";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { finish } from "../src/core/run/budget.ts";
import { Attempt } from "../src/division/3-long-knives/exact/pivot/attempt.ts";
import {
  exactDivision,
  lastChamber,
} from "../src/division/3-long-knives/exact/pivot/exact-division.ts";
import { ExactGeometry } from "../src/division/3-long-knives/exact/pivot/exact-geometry.ts";
import { FloatGeometry } from "../src/division/3-long-knives/exact/pivot/float-geometry.ts";
import { searchSpace } from "../src/division/3-long-knives/exact/pivot/search-space.ts";
import { transportProblem } from "../src/division/3-long-knives/exact/pivot/transport.ts";
import { readTask } from "../src/division/options.ts";
import { NotFoundError, solve } from "../src/index.ts";
import { clockOf } from "./clock.ts";
import { mapValues, solvedExactly } from "./solved.ts";

const sample = (family, agents, layers, groups, cells, seed = 1) =>
  generate({ family, agents, layers, groups, cells, seed });

test("Theorem 1, with and without a birthday agent, and after every metamorphosis", async () => {
  const options = { domain: { birthday: true }, metamorphic: true, runs: 150, timeLimit: 60 };
  expect(await testSolver(solve, options)).toMatchObject({ ok: true });
});

test.each(FAMILIES)("%s instances, for q from 1 to 9", async (family) => {
  const random = new Random(FAMILIES.indexOf(family));
  for (let q = 1; q <= 9; q++) {
    for (const birthday of [undefined, "A1"]) {
      const [agents, layers, cells] = [
        random.integer(q, 2 * q),
        random.integer(1, q),
        random.integer(1, 9),
      ];
      await solvedExactly(sample(family, agents, layers, q, cells), { birthday });
    }
  }
});

test.each(["random", "alike", "sparse"])("a crowd of %s agents", async (family) => {
  await solvedExactly(sample(family, 200, 2, 3, 24), { birthday: "A7" });
});

// Shortcuts solve nearly everything, so the search that carries the guarantee is tested alone.
describe.each([
  [
    "floats",
    (space, random) => new FloatGeometry(space, { noise: 1e-8, magnifyTo: 0 }, random),
    300,
  ],
  ["integers", (space, random) => new ExactGeometry(space, 64, random), 60],
])("the complete search in %s", (_, geometryOf, numRuns) => {
  test("reaches a chamber that lands, for either sign of the subsidies", async () => {
    const small = instances({ groups: [2, 5] }).map((instance) =>
      mapValues(instance, (value) => value % 100),
    );
    await fc.assert(
      fc.asyncProperty(small, fc.boolean(), async (instance, oppositeSign) => {
        const { task } = readTask(instance, {});
        const random = new Random(1);
        const space = searchSpace(transportProblem(task), random, { oppositeSign, shuffled: true });
        const end = await new Attempt(space, geometryOf(space, random), random, task).cap(1e7);
        expect(end).toHaveProperty("basis");
        expect(finish(exactDivision(task, space.problem, lastChamber(space, end)))).toBeDefined();
      }),
      { numRuns },
    );
  });
});

describe("degenerate values", () => {
  const base = (seed) => sample("signed", 6, 1 + (seed % 4), 4 + (seed % 2), 5, seed);
  const common = base(3).agents[0].values;

  test.each([
    ["constant in time", (_, i, layer) => (i + 1) * (layer - 1)],
    ["all-zero agents", (value, i) => (i % 2) * value],
    ["identical agents", (_, i, layer, t) => common[layer][t] + (i % 2)],
    ["identical but for a part in 1e12", (value, _, layer, t) => common[layer][t] * 1e12 + value],
    ["values 1e12 apart", (value, i, _, t) => ((i + t) % 4 === 0 ? value * 1e12 : value)],
    ["values 1e60 apart", (value, i, _, t) => ((i + t) % 4 === 0 ? `${value}e60` : value)],
    ["fractions", (value, i, layer, t) => `${value}/${1 + i + layer + t}`],
  ])("%s", async (_, change) => {
    for (const seed of range(6)) {
      await solvedExactly(mapValues(base(seed), change), { birthday: "A3" });
    }
  });

  test("cell widths 1e12 apart", async () => {
    const time = [0, 1, 1e12, 1e12 + 1, 1e12 + 2, 3e12];
    for (const seed of range(6)) {
      await solvedExactly({ ...base(seed), time });
      await solvedExactly(
        mapValues({ ...base(seed), time }, (value, _, __, t) => value * (time[t + 1] - time[t])),
      );
    }
  });
});

describe("prescribed sizes", () => {
  test.each(["nonnegative", "nonpositive"])(
    "one %s layer takes any sizes, from left to right",
    async (signs) => {
      const domain = { groups: [2, 7], agents: [2, 12], layers: [1, 1], signs, birthday: true };
      await fc.assert(
        fc.asyncProperty(instances(domain), fc.nat(), async (instance, seed) => {
          const random = new Random(seed);
          const sizes = Array(instance.groups).fill(1);
          while (sum(sizes) < instance.agents.length) sizes[random.integer(0, sizes.length - 1)]++;
          const { claim, division, search } = await solvedExactly(instance, { sizes });
          expect(claim.sizes).toEqual(sizes);
          expect(search.guarantee).not.toMatch(/^No theorem/);
          const intervals = division.flat(2);
          expect(intervals.slice(1).map(([from]) => from)).toEqual(
            intervals.slice(0, -1).map(([, to]) => to),
          );
        }),
      );
    },
  );

  test("almost equal sizes in any order are Theorem 1", async () => {
    for (const sizes of [
      [3, 2, 2],
      [2, 3, 2],
      [2, 2, 3],
    ]) {
      const { claim, search } = await solvedExactly(sample("signed", 7, 3, 3, 6), { sizes });
      expect(claim.sizes).toEqual(sizes);
      expect(search.guarantee).toMatch(/^Theorem 1/);
    }
  });

  test("where no path leads to a division, the search ends and says that nothing was promised", async () => {
    // Opposite tastes share a group only when indifferent, and no knife makes both kinds so.
    const rows = [
      [1, 0],
      [1, 0],
      [-1, 0],
      [-1, 0],
      [0, 1],
      [0, 1],
      [0, -1],
      [0, -1],
    ];
    const agents = rows.map((row, i) => ({ name: `A${i}`, values: [row] }));
    const search = solve({ groups: 2, layers: ["X"], time: [0, 1, 2], agents }, { sizes: [7, 1] });
    await expect(search).rejects.toThrow(
      /no division was found.* No theorem promises .* sizes are unequal/,
    );
  });
});

test("equal slots are returned when they are fair", async () => {
  const flat = mapValues(sample("random", 14, 7, 7, 3), () => 1);
  const { division, search } = await solvedExactly({ ...flat, time: [0, 70, 140, 210] });
  expect(division.map(([first]) => first)).toEqual(
    range(7).map((s) => [[`${30 * s}`, `${30 * s + 30}`]]),
  );
  expect(search.pivots).toBe(0);
});

test("the birthday agent's values make no difference", async () => {
  const instance = sample("signed", 5, 3, 4, 6);
  const without = { ...instance, agents: instance.agents.with(1, { name: "A2" }) };
  const [one, other] = await Promise.all(
    [instance, without].map((each) => solvedExactly(each, { birthday: "A2" })),
  );
  expect([one.division, one.birthdayAssignments]).toEqual([
    other.division,
    other.birthdayAssignments,
  ]);
});

test("a seed fixes the result, and other seeds may differ", async () => {
  const run = async (seed) =>
    JSON.stringify((await solve(sample("alike", 8, 8, 8, 12), { seed })).division);
  expect(await run(5)).toBe(await run(5));
  expect(await run(5)).not.toBe(await run(6));
});

describe("a long search", () => {
  const hard = (groups) => sample("random", groups, groups, groups, 96);

  test.each([
    [81, /Theorem 1 promises/],
    [80, /No theorem promises .* 80 is not a prime power; one may still exist/],
  ])("at q = %i stops at its time limit, and says what is promised", async (groups, message) => {
    clockOf(1);
    const error = await solve(hard(groups), { timeLimit: 0.01 }).catch((error) => error);
    expect(error.message).toMatch(/within the time limit of 0.01 s/);
    expect(error).toBeInstanceOf(NotFoundError);
    expect(error.message).toMatch(message);
  });

  test("reports progress, and can be cancelled", async () => {
    clockOf(1);
    const controller = new AbortController();
    const onProgress = ({ steps }) => steps > 0 && controller.abort(new Error("enough"));
    await expect(
      solve(hard(81), { method: "pivot", signal: controller.signal, onProgress }),
    ).rejects.toThrow("enough");
  });
});
