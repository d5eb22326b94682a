import { range } from "@rookcut/common";
import { bruteForcePlan, generate, planCases } from "@rookcut/lab";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { plan } from "../../src/index.ts";
import { exactly, fairest, lengths, morning, small } from "./support.ts";

// The search is a heuristic, so a test may demand the optimum of most cases, but not of all.
test("nearly always reaches the least envy of the brute force", async () => {
  const gaps = [];
  for (const { instance, rules } of fc.sample(planCases({ grid: true }), 20)) {
    const best = bruteForcePlan(instance, rules);
    if (!best) continue;
    const found = await fairest(instance, { ...rules, effort: 0.05 });
    gaps.push(exactly(found.epsilon).compare(exactly(best.epsilon)));
  }
  expect(gaps.length).toBeGreaterThan(5);
  expect(gaps).not.toContain(-1);
  expect(gaps.filter((gap) => gap > 0).length).toBeLessThanOrEqual(2);
});

describe("the aims", () => {
  // Any knife from 1/2 to 3/2 is envy-free. The total share peaks at 1, and the middle is at 4.
  const room = small([0, 1, 2, 8], 2, [[2, 0, 0]], [[0, 2, 0]]);
  const free = { minSlot: null, maxSlot: null };

  test.each([null, "1/4"])(
    "come after envy, in the order asked for, with the step %s",
    async (step) => {
      expect(lengths(await fairest(room, { ...free, step }))).toEqual(["3/2", "13/2"]);
      expect(lengths(await fairest(room, { ...free, step, prefer: "welfare" }))).toEqual([
        "1",
        "7",
      ]);
    },
  );

  test("off the grid, envy goes exactly, or falls exactly to where a rule stops it", async () => {
    const twins = small([0, 1, 2], 2, [[7, 1]], [[7, 1]]);
    expect(await fairest(twins)).toMatchObject({
      epsilon: "0",
      slots: [
        ["0", "4/7"],
        ["4/7", "2"],
      ],
    });
    expect((await fairest(twins, { minSlot: "5/7" })).epsilon).toBe("1/4");
    expect(lengths(await fairest(twins, { break: "1/11" }))[0]).toBe("81/154");
  });

  test("with few rules, an exact division is found where annealing leaves envy", async () => {
    const instance = generate({ family: "alike", agents: 40, layers: 3, groups: 5, cells: 12 });
    expect((await fairest(instance, free)).epsilon).toBe("0");
  });

  test("slots move to the open stretches that people value", async () => {
    const late = small(range(7), 2, [[0, 0, 0, 0, 1, 0]], [[0, 0, 0, 0, 0, 1]]);
    const closed = [
      [1, 2],
      [3, 4],
    ];
    const { slots } = await fairest(late, { length: 1, step: 1, closed });
    expect(slots).toEqual([
      ["4", "5"],
      ["5", "6"],
    ]);
  });

  test("a slot changes its length to reach another stretch", async () => {
    const rules = { slots: 1, minSlot: 1, maxSlot: null, step: 3, closed: [[3, 4]], effort: 1 };
    const { slots } = await fairest(small([0, 7], 2, [[1]], [[1]]), rules);
    expect(slots).toEqual([["6", "7"]]);
  });

  test("where time makes no difference, slots leave no gaps", async () => {
    const flat = small(
      [0, 10, 20],
      2,
      [
        [1, 1],
        [2, 2],
      ],
      [
        [2, 2],
        [1, 1],
      ],
    );
    expect((await fairest(flat, { length: 3, step: 1 })).slots).toEqual([
      ["0", "3"],
      ["3", "6"],
    ]);
  });
});

test("a step far finer than floats is kept exactly", async () => {
  const { slots } = await fairest(morning(), { step: "1e-40", prefer: "welfare" });
  for (const end of slots.flat()) expect(exactly(end).over(exactly("1e-40")).denominator).toBe(1n);
});

test("the seed fixes the plan, and groups are numbered by their first meeting", async () => {
  const first = await fairest(morning(), { seed: 7 });
  expect(await fairest(morning(), { seed: 7, onProgress() {} })).toEqual(first);
  expect(first.rota.map(([layer]) => layer)).toEqual([0, 1, 2, 3]);
});

test("a time limit gives the best plan so far, and a signal cancels", async () => {
  const options = { effort: 1e5, prefer: "welfare" };
  expect((await fairest(morning(), { ...options, timeLimit: 0.01 })).search.stopped).toBe(true);
  const controller = new AbortController();
  const onProgress = () => controller.abort(new Error("cancelled"));
  await expect(
    plan(morning(), { ...options, signal: controller.signal, onProgress }),
  ).rejects.toThrow("cancelled");
});
