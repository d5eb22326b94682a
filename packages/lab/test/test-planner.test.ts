import { verify } from "@rookcut/verify";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bruteForcePlan,
  CounterexampleError,
  InputError,
  planCases,
  testPlanner,
} from "../src/index.ts";

const domain = { grid: true, groups: [1, 3], layers: [1, 3], agents: [1, 5] };

async function failure(planner, options = {}) {
  const error = await testPlanner(planner, { domain, ...options }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CounterexampleError);
  return error.report;
}

/** Plans as if a rule had another value, and does not say so. */
const planningWith = (change) => (instance, rules) => {
  const best = bruteForcePlan(instance, { ...rules, ...change });
  return best && { ...best, rules: undefined };
};

const NO_RULES = {
  minSlot: null,
  maxSlot: null,
  break: 0,
  fill: false,
  closed: [],
  sizes: null,
  together: [],
  apart: [],
};

const rulesIn = ({ rules }) =>
  Object.keys(NO_RULES).filter((key) => `${rules[key]}` !== `${NO_RULES[key]}`);

test("the brute force passes, so the verifier accepts its plans", async () => {
  const report = await testPlanner(bruteForcePlan, { domain: { grid: true }, runs: 60 });
  expect(report).toEqual({ ok: true, runs: 60, seed: 1 });
});

test.each(["minSlot", "break", "fill", "closed", "sizes", "together", "apart"])(
  "a planner that ignores %s fails on a tiny case with that rule",
  async (key) => {
    const report = await failure(planningWith({ [key]: NO_RULES[key] }));
    expect(report.kind).toBe("rejected");
    expect(rulesIn(report)).toContain(key);
    expect(rulesIn(report).length).toBeLessThanOrEqual(2);
    expect(report.counterexample.agents.length).toBeLessThanOrEqual(3);
  },
);

describe("under the rules of the second format", () => {
  const wider = { ...domain, format: "rookcut-plan/2" };
  const without = (key) => (rules) => ({
    activities: Object.fromEntries(
      Object.entries(rules.activities).map(([layer, own]) => [
        layer,
        { ...own, [key]: key === "max" && own.max != null ? 99 : null },
      ]),
    ),
  });
  const forgetting = {
    ...Object.fromEntries(
      ["max", "min", "open", "runs", "required"].map((key) => [key, without(key)]),
    ),
    meetings: () => ({ meetings: [0, 9] }),
    repeats: () => ({ repeats: 9 }),
    cannot: () => ({ cannot: [] }),
    pins: () => ({ pins: [] }),
  };

  test("the brute force passes by either aim", async () => {
    const wishing = (instance, rules) => bruteForcePlan(instance, rules, { aim: "wishes" });
    expect((await testPlanner(wishing, { domain: wider, runs: 40, bestWishes: true })).ok).toBe(
      true,
    );
    expect(
      (await testPlanner(bruteForcePlan, { domain: wider, runs: 40, leastEnvy: true })).ok,
    ).toBe(true);
  });

  test.each(Object.entries(forgetting))(
    "a planner that ignores %s fails on a tiny case",
    async (key, change) => {
      const planner = (instance, rules) => planningWith(change(rules))(instance, rules);
      const report = await failure(planner, { domain: wider, runs: 500 });
      expect(report.kind).toBe("rejected");
      expect(JSON.stringify(report.rules)).toContain(`"${key}":`);
      expect(report.rules.cannot.length + report.rules.pins.length).toBeLessThanOrEqual(2);
      expect(report.counterexample.agents.length).toBeLessThanOrEqual(3);
    },
  );

  test("a plan of the least envy fails with bestWishes", async () => {
    const report = await failure(bruteForcePlan, { domain: wider, bestWishes: true });
    expect(report).toMatchObject({
      kind: "not-best",
      reason: expect.stringMatching(/^the (unwanted time|\w+ share) is/),
    });
  });

  test("a plan under other pins of its own fails", async () => {
    const report = await failure(
      (instance, rules) => bruteForcePlan(instance, { ...rules, pins: [] }),
      { domain: wider },
    );
    expect(report).toMatchObject({
      kind: "other-rules",
      reason: expect.stringContaining("have pins [], but"),
    });
  });

  test("many cases have a plan, and many a timetable for each person", () => {
    const cases = fc.sample(planCases(wider), 120);
    const planned = cases.filter(({ instance, rules }) => bruteForcePlan(instance, rules));
    expect(planned.length).toBeGreaterThan(25);
    expect(planned.length).toBeLessThan(100);
    expect(
      planned.filter(({ instance }) => instance.groups === instance.agents.length).length,
    ).toBeGreaterThan(10);
  });
});

test("a plan that is right under easier rules of its own fails", async () => {
  const report = await failure((instance, rules) =>
    bruteForcePlan(instance, { ...rules, break: 0 }),
  );
  expect(report).toMatchObject({
    kind: "other-rules",
    reason: `the plan's rules have break "0", but "1" was asked`,
  });
});

test("the same rules may be written in another way", async () => {
  const rewritten = (instance, rules) =>
    bruteForcePlan(instance, {
      ...rules,
      break: `${2 * rules.break}/2`,
      closed: [...rules.closed, ...rules.closed].reverse(),
      apart: rules.apart.map((names) => names.toReversed()),
    });
  expect((await testPlanner(rewritten, { domain, runs: 30 })).ok).toBe(true);
});

test("a refusal of rules that have a plan fails, and the message shows both", async () => {
  const narrow = (instance, rules) => {
    if (instance.layers.length > instance.groups) throw new InputError("too many layers");
    return bruteForcePlan(instance, rules);
  };
  const report = await failure(narrow);
  expect(report).toMatchObject({ kind: "refused", counterexample: { groups: 1 } });
  expect(new CounterexampleError(report).message).toMatch(
    /refused \(too many layers\), but \{"slots".*Its rules:\n\{"slots":1,.*Replay/s,
  );
});

test("off the grid too, a refusal fails only where a plan exists", async () => {
  const options = { domain: { ...domain, grid: false }, runs: 30 };
  expect((await testPlanner(planningWith({ step: 1 }), options)).ok).toBe(true);
  expect((await failure(() => null, options)).kind).toBe("refused");
});

test("envy that is not the least fails only with leastEnvy", async () => {
  const blind = (instance, rules) => {
    const zeros = (values) => values.map((row) => row.map(() => 0));
    const agents = instance.agents.map(({ name, values }) => ({ name, values: zeros(values) }));
    const best = bruteForcePlan({ ...instance, agents }, rules);
    return best && { slots: best.slots, rota: best.rota, assignment: best.assignment };
  };
  expect((await testPlanner(blind, { domain, runs: 30 })).ok).toBe(true);
  const { kind, counterexample: instance, rules } = await failure(blind, { leastEnvy: true });
  expect([kind, instance.agents.length]).toEqual(["not-least", 2]);
  const plan = { format: "rookcut-plan/1", instance, rules, ...blind(instance, rules) };
  expect(verify(plan).envy).not.toBe(bruteForcePlan(instance, rules).epsilon);
});

test.each([
  ["threw", () => Promise.reject(new RangeError("no"))],
  ["nonsense", () => {}],
  ["nonsense", () => ({ slots: 3 })],
  ["changed-input", (_, rules) => rules.closed.push([0, 1]) && null],
  [
    "rejected",
    (...asked) => bruteForcePlan(...asked) && { ...bruteForcePlan(...asked), epsilon: 0 },
  ],
])("a planner's fault is %s: %#", async (kind, planner) => {
  expect((await failure(planner)).kind).toBe(kind);
});

test("the cases use every rule and shape, and some have no plan", () => {
  const cases = fc.sample(planCases({ ...domain, grid: undefined }), 120);
  expect(new Set(cases.flatMap(rulesIn))).toEqual(new Set(Object.keys(NO_RULES)));
  const share = (holds) => cases.filter(holds).length / cases.length;
  for (const holds of [
    ({ instance }) => instance.layers.length > instance.groups,
    ({ instance, rules }) => rules.slots < Math.max(instance.layers.length, instance.groups),
    ({ rules }) => rules.step === null,
    ({ instance, rules }) => !bruteForcePlan(instance, { ...rules, step: rules.step ?? 1 }),
  ]) {
    expect(share(holds)).toBeGreaterThan(0.1);
    expect(share(holds)).toBeLessThan(0.6);
  }
});

test("the arbitrary shrinks the rules and the instance together", () => {
  const { counterexample } = fc.check(
    fc.property(planCases(domain), ({ rules }) => rules.apart.length === 0),
  );
  const [{ instance, rules }] = counterexample;
  expect(rulesIn({ rules })).toEqual(["apart"]);
  expect(rules.apart[0].toSorted()).toEqual(instance.agents.map(({ name }) => name));
});

test.each([
  [{ domain: { groups: [2, 9] } }, "domain.groups: 9 groups, but the limit is 6"],
  [{ domain: { groups: [4, 4], agents: [1, 3] } }, "groups ≤ agents"],
  [{ domain: { birthday: true } }, "a key of domain"],
  [{ domain: { format: "rookcut-plan/3" } }, "domain.format"],
  [{ leastEnvy: true, bestWishes: true }, "only one aim"],
  [{ metamorphic: true }, "a key of options"],
])("it refuses the options %j", async (options, message) => {
  await expect(testPlanner(bruteForcePlan, options)).rejects.toThrow(message);
});
