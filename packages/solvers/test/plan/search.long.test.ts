import { Random } from "@rookcut/common";
import { generate, planCases, testPlanner } from "@rookcut/lab";
import { verify } from "@rookcut/verify";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loosen, plan } from "../../src/index.ts";
import { fairest, planned, small } from "./support.ts";

test("keeps every rule, and refuses only what has no plan", async () => {
  const quick = (instance, rules) => plan(instance, { ...rules, effort: 0.05 });
  expect(await testPlanner(quick, { runs: 120, timeLimit: 60 })).toMatchObject({ ok: true });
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
      prefer: pick("even", "welfare", "wishes", undefined),
      effort: 0.005,
    });
  }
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
      const strict = await fairest(instance, { ...options, effort: 0.2 });
      const advice = await loosen(strict);
      expect(strict.epsilon).not.toBe("0");
      expect(advice.rule).toBe(rule);
      expect(advice.plan.rules).toEqual({ ...strict.rules, ...changed });
      expect(verify(advice.plan)).toMatchObject({ ok: true, envy: "0" });
    },
  );

  test("changes one rule, or gives null, also where a change would leave no plan", async () => {
    let advised = 0;
    await fc.assert(
      fc.asyncProperty(planCases(), async ({ instance, rules }) => {
        const strict = await plan(instance, { ...rules, prefer: "even", effort: 0.01 }).catch(
          () => undefined,
        );
        fc.pre(strict !== undefined && strict.epsilon !== "0");
        const advice = await loosen(strict);
        if (!advice) return;
        advised++;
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
    expect(advised).toBeGreaterThan(0);
    const pair = {
      together: [["A", "B", "C"]],
      sizes: [3, 1],
      step: 10,
      minSlot: 10,
      maxSlot: null,
    };
    const alike = small([0, 10, 20], 2, [[1, 0]], [[1, 0]], [[1, 0]], [[1, 0]]);
    // Almost equal sizes would part the three, so that change is passed over.
    expect((await loosen(await fairest(alike, { ...pair, slots: 1, fill: true }))).rule).toBe(
      "fill",
    );
  });

  test("is null when no one rule is enough", async () => {
    expect(
      await loosen(await fairest(twins, { step: 10, minSlot: 8, maxSlot: 12, slots: 1 })),
    ).toBeNull();
  });
});
