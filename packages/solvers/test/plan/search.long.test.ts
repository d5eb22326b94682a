import { Random, range } from "@rookcut/common";
import { generate, planCases, testPlanner } from "@rookcut/lab";
import { verify } from "@rookcut/verify";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loosen, plan } from "../../src/index.ts";
import { exactly, lengths, morning, planned, small } from "./support.ts";

test("keeps every rule, refuses only what has no plan, and matches the brute force", async () => {
  const quick = (instance, rules) => plan(instance, { ...rules, effort: 0.1 });
  expect(await testPlanner(quick, { runs: 120, leastEnvy: true })).toMatchObject({ ok: true });
});

test("keeps every rule at sizes that no brute force reaches", async () => {
  for (let seed = 1; seed <= 20; seed++) {
    const random = new Random(seed);
    const pick = (...options) => options[random.integer(0, options.length - 1)];
    const [groups, layers] = [random.integer(2, 7), random.integer(1, 7)];
    const instance = generate({
      family: pick("signed", "sparse", "alike"),
      agents: 30,
      layers,
      groups: 7,
      cells: 9,
      seed,
    });
    const names = random.shuffled(instance.agents.map(({ name }) => name));
    await planned(instance, {
      groups,
      slots: random.integer(2, Math.max(groups, layers)),
      step: pick(null, "1/7"),
      break: pick(0, "1/7", "1/5"),
      fill: pick(undefined, false),
      closed: pick(
        [],
        [["10/3", 4]],
        [
          [1, 2],
          ["5.5", 7],
        ],
      ),
      together: [names.slice(0, 3), names.slice(3, 5)],
      apart: [[names[0], names[3]], names.slice(5, 5 + groups)],
      prefer: pick("even", "welfare"),
      effort: 0.005,
    });
  }
});

describe("the aims", () => {
  // Any knife from 1/2 to 3/2 is envy-free. The total share peaks at 1, and the middle is at 4.
  const room = small([0, 1, 2, 8], 2, [[2, 0, 0]], [[0, 2, 0]]);
  const free = { minSlot: null, maxSlot: null };

  test.each([null, "1/4"])(
    "come after envy, in the order asked for, with the step %s",
    async (step) => {
      expect(lengths(await planned(room, { ...free, step }))).toEqual(["3/2", "13/2"]);
      expect(lengths(await planned(room, { ...free, step, prefer: "welfare" }))).toEqual([
        "1",
        "7",
      ]);
    },
  );

  test("off the grid, envy goes exactly, or falls exactly to where a rule stops it", async () => {
    const twins = small([0, 1, 2], 2, [[7, 1]], [[7, 1]]);
    expect(await planned(twins)).toMatchObject({
      epsilon: "0",
      slots: [
        ["0", "4/7"],
        ["4/7", "2"],
      ],
    });
    expect((await planned(twins, { minSlot: "5/7" })).epsilon).toBe("1/4");
    expect(lengths(await planned(twins, { break: "1/11" }))[0]).toBe("81/154");
  });

  test("with few rules, an exact division is found where annealing leaves envy", async () => {
    const instance = generate({ family: "alike", agents: 40, layers: 3, groups: 5, cells: 12 });
    expect((await planned(instance, free)).epsilon).toBe("0");
  });

  test("slots move to the open stretches that people value", async () => {
    const late = small(range(7), 2, [[0, 0, 0, 0, 1, 0]], [[0, 0, 0, 0, 0, 1]]);
    const closed = [
      [1, 2],
      [3, 4],
    ];
    const { slots } = await planned(late, { length: 1, step: 1, closed });
    expect(slots).toEqual([
      ["4", "5"],
      ["5", "6"],
    ]);
  });

  test("a slot changes its length to reach another stretch", async () => {
    const rules = { slots: 1, minSlot: 1, maxSlot: null, step: 3, closed: [[3, 4]], effort: 1 };
    const { slots } = await planned(small([0, 7], 2, [[1]], [[1]]), rules);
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
    expect((await planned(flat, { length: 3, step: 1 })).slots).toEqual([
      ["0", "3"],
      ["3", "6"],
    ]);
  });
});

test("a step far finer than floats is kept exactly", async () => {
  const { slots } = await planned(morning(), { step: "1e-40", prefer: "welfare" });
  for (const end of slots.flat()) expect(exactly(end).over(exactly("1e-40")).denominator).toBe(1n);
});

test("the seed fixes the plan, and groups are numbered by their first meeting", async () => {
  const first = await planned(morning(), { seed: 7 });
  expect(await planned(morning(), { seed: 7, onProgress() {} })).toEqual(first);
  expect(first.rota.map(([layer]) => layer)).toEqual([0, 1, 2, 3]);
});

test("a time limit gives the best plan so far, and a signal cancels", async () => {
  const options = { effort: 1e5, prefer: "welfare" };
  expect((await planned(morning(), { ...options, timeLimit: 0.01 })).search.stopped).toBe(true);
  const controller = new AbortController();
  const onProgress = () => controller.abort(new Error("cancelled"));
  await expect(
    plan(morning(), { ...options, signal: controller.signal, onProgress }),
  ).rejects.toThrow("cancelled");
});

describe("loosen", () => {
  const twins = small([0, 10, 20], 2, [[7, 1]], [[7, 1]]);
  const rivals = small([0, 10, 20], 2, [[1, 0]], [[1, 0]], [[0, 1]], [[0, 1]]);

  test.each([
    [twins, { minSlot: 8 }, "minSlot", { minSlot: "571/100" }],
    [twins, { maxSlot: 12 }, "maxSlot", { maxSlot: "143/10" }],
    [twins, { length: 10 }, "length", { minSlot: "571/100", maxSlot: "143/10" }],
    [twins, { step: 5, minSlot: null, maxSlot: null }, "step", { step: null }],
    [rivals, { together: [["A", "C"]] }, "together", { together: [] }],
    [
      rivals,
      {
        apart: [
          ["A", "B"],
          ["A", "C"],
        ],
        groups: 2,
        length: 10,
        sizes: [2, 2],
      },
      "apart",
      { apart: [["A", "C"]] },
    ],
    [rivals, { sizes: [3, 1], step: 10 }, "sizes", { sizes: null }],
  ])(
    "case %# names the rule that costs envy-freeness",
    async (instance, options, rule, changed) => {
      const strict = await planned(instance, { ...options, effort: 0.2 });
      const advice = await loosen(strict);
      expect(strict.epsilon).not.toBe("0");
      expect(advice.rule).toBe(rule);
      expect(advice.plan.rules).toEqual({ ...strict.rules, ...changed });
      expect(verify(advice.plan)).toMatchObject({ ok: true, envy: "0" });
    },
  );

  test("changes one rule, or gives null, also where a change would leave no plan", async () => {
    await fc.assert(
      fc.asyncProperty(planCases(), async ({ instance, rules }) => {
        const strict = await plan(instance, { ...rules, effort: 0.01 }).catch(() => undefined);
        fc.pre(strict !== undefined && strict.epsilon !== "0");
        const advice = await loosen(strict);
        if (!advice) return;
        const changed = Object.keys(rules).filter(
          (rule) => `${strict.rules[rule]}` !== `${advice.plan.rules[rule]}`,
        );
        expect(advice.rule === "length" ? ["minSlot", "maxSlot"] : [advice.rule]).toEqual(
          expect.arrayContaining(changed),
        );
        expect(verify(advice.plan)).toMatchObject({ ok: true, envy: "0" });
      }),
      { numRuns: 30 },
    );
    const pair = {
      together: [["A", "B", "C"]],
      sizes: [3, 1],
      step: 10,
      minSlot: 10,
      maxSlot: null,
    };
    const alike = small([0, 10, 20], 2, [[1, 0]], [[1, 0]], [[1, 0]], [[1, 0]]);
    // Almost equal sizes would part the three, so that change is passed over.
    expect((await loosen(await planned(alike, { ...pair, slots: 1, fill: true }))).rule).toBe(
      "fill",
    );
  });

  test("is null when no one rule is enough", async () => {
    expect(
      await loosen(await planned(twins, { step: 10, minSlot: 8, maxSlot: 12, slots: 1 })),
    ).toBeNull();
  });
});
