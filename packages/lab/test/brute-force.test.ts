import { readFileSync } from "node:fs";
import { join } from "node:path";
import { list, Rational, range } from "@rookcut/common";
import { verify } from "@rookcut/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bruteForcePlan, generate, planCases } from "../src/index.ts";
import { readProblem } from "../src/plans/brute-force/problem.ts";
import { rotas } from "../src/plans/brute-force/rotas.ts";

const product = (lists) =>
  lists.reduce((tuples, own) => tuples.flatMap((tuple) => own.map((x) => [...tuple, x])), [[]]);

/** The least envy among all that the verifier accepts, with no knowledge of any rule. */
function leastAccepted(instance, rules) {
  const { groups, layers, time, agents } = instance;
  const moments = range(time.at(-1) - time[0] + 1).map((k) => time[0] + k);
  const intervals = product([moments, moments]).filter(([from, to]) => from <= to);
  const rows = product(list(rules.slots, () => [null, ...layers.keys()]));
  const parts = {
    slots: product(list(rules.slots, () => intervals)),
    rota: product(list(groups, () => rows)),
    assignment: product(agents.map(() => range(groups))),
  };
  const first = { slots: parts.slots[0], rota: parts.rota[0], assignment: parts.assignment[0] };
  const verdict = (fields) =>
    verify({ format: "rookcut-plan/1", instance, rules, epsilon: 1, ...first, ...fields });
  const accepted = (key, own) =>
    parts[key].filter(
      (part) => !verdict({ [key]: part }).failures.some(({ rule }) => own.test(rule)),
    );
  const plans = product([
    accepted("slots", /slots|length|step|break|fill/),
    accepted("rota", /rota/),
    accepted("assignment", /sizes|together|apart/),
  ]);
  const envies = plans.map(
    ([slots, rota, assignment]) => verdict({ slots, rota, assignment }).envy,
  );
  return plans.length > 0
    ? `${envies.map((e) => Rational.parse(e)).reduce(Rational.min)}`
    : undefined;
}

test("it finds the least envy of all the plans that the verifier accepts", () => {
  const domain = { groups: [1, 2], layers: [1, 3], agents: [1, 4], grid: true };
  const tiny = planCases(domain).filter(
    ({ instance: { time }, rules }) => time.at(-1) - time[0] <= 4 && rules.slots <= 2,
  );
  fc.assert(
    fc.property(tiny, ({ instance, rules }) => {
      expect(bruteForcePlan(instance, rules)?.epsilon).toBe(leastAccepted(instance, rules));
    }),
    { numRuns: 25 },
  );
});

/** The verdicts on all plans that hold. Here the rules tie slots, rota and assignment together. */
function allAccepted(instance, rules) {
  const { groups, layers, time, agents } = instance;
  const moments = range(time.at(-1) - time[0] + 1).map((k) => time[0] + k);
  const intervals = product([moments, moments]).filter(([from, to]) => from <= to);
  const rows = product(list(rules.slots, () => [null, ...layers.keys()]));
  const parts = [
    ["slots", product(list(rules.slots, () => intervals)), /^(slots|length|step|break|fill)$/],
    ["rota", product(list(groups, () => rows)), /^(rota|meetings)$/],
    ["assignment", product(agents.map(() => range(groups))), /^(sizes|together|apart)$/],
  ];
  const first = Object.fromEntries(parts.map(([key, all]) => [key, all[0]]));
  const verdict = (fields) =>
    verify({ format: "rookcut-plan/2", instance, rules, epsilon: 1, ...first, ...fields });
  const accepted = parts.map(([key, all, own]) =>
    all.filter((part) => !verdict({ [key]: part }).failures.some(({ rule }) => own.test(rule))),
  );
  return product(accepted)
    .map(([slots, rota, assignment]) => verdict({ slots, rota, assignment }))
    .filter(({ ok }) => ok);
}

const exact = (text) => Rational.parse(text ?? 0);
const COSTS = {
  envy: ({ envy }) => [exact(envy)],
  wishes: ({ unwanted, leastShare, agents, envy }) => [
    exact(unwanted),
    exact(leastShare).negated(),
    agents.reduce((sum, { share }) => sum.minus(exact(share)), Rational.ZERO),
    exact(envy),
  ],
};
const byCost = (a, b) => a.map((part, k) => part.compare(b[k])).find(Boolean) ?? 0;

test("under the second format, it finds the best of all accepted plans by either aim", () => {
  const domain = {
    format: "rookcut-plan/2",
    groups: [1, 3],
    layers: [1, 2],
    agents: [1, 3],
    cells: [1, 2],
    grid: true,
  };
  const tiny = planCases(domain).filter(
    ({ instance: { time }, rules }) => time.at(-1) - time[0] <= 3 && rules.slots <= 2,
  );
  fc.assert(
    fc.property(tiny, ({ instance, rules }) => {
      const accepted = allAccepted(instance, rules);
      for (const [aim, costOf] of Object.entries(COSTS)) {
        const best = bruteForcePlan(instance, rules, { aim });
        const verdict = best && verify(best);
        if (verdict) expect(verdict).toMatchObject({ ok: true, envy: best.epsilon });
        expect(verdict ? costOf(verdict) : undefined).toEqual(accepted.map(costOf).sort(byCost)[0]);
      }
    }),
    { numRuns: 25 },
  );
});

test("more meetings than slots leave no plan", () => {
  const instance = generate({ family: "random", agents: 2, layers: 2, groups: 2, cells: 2 });
  expect(bruteForcePlan(instance, { slots: 1, step: 1, meetings: [2, 2] })).toBeNull();
});

test("wishes keeps what everyone likes, where the least envy leaves it out", () => {
  const agents = ["Ada", "Bo"].map((name) => ({ name, values: [[1], [0], [0]] }));
  const instance = { groups: 2, layers: ["Art", "Gym", "Chess"], time: [0, 1], agents };
  const best = (aim) =>
    verify(bruteForcePlan(instance, { slots: 1, step: 1, fill: true }, { aim }));
  expect(best("envy")).toMatchObject({ envy: "0", unwanted: "2" });
  expect(best("wishes")).toMatchObject({ envy: "1", unwanted: "1" });
});

test.each([
  [3, 3, 3, 2],
  [4, 4, 4, 24],
  [5, 5, 5, 1344],
  [2, 3, 3, 6],
  [3, 2, 1, 1],
])("%i groups, %i layers and %i slots have %i rotas, up to renaming", (q, m, slots, count) => {
  const agents = list(q, (i) => ({ name: `A${i}`, values: list(m, () => [0]) }));
  const instance = { layers: list(m, String), time: [0, 1], agents };
  expect([...rotas(readProblem(instance, { slots, step: 1 }))]).toHaveLength(count);
});

test("unequal sizes tell the groups apart", () => {
  // The two who like the court must be the second group.
  const agents = [0, 1, 1].map((liked, i) => ({ name: `A${i}`, values: [[1 - liked], [liked]] }));
  const instance = { groups: 2, layers: ["Pool", "Court"], time: [0, 1], agents };
  const best = (sizes) => bruteForcePlan(instance, { slots: 1, step: 1, fill: true, sizes });
  expect(best([1, 2])).toMatchObject({ epsilon: "0", rota: [[0], [1]] });
  expect(best([2, 1])).toMatchObject({ epsilon: "0", rota: [[1], [0]] });
});

test.each([
  [{}, "rules.step: the brute force needs a positive one"],
  [{ step: "1e-9" }, "the limit is 128"],
  [{ step: "1/10" }, "limit of 2000000 timetables"],
  [{ step: 1, minslot: 1 }, "a key of rules"],
  [{ step: 1, apart: [["A1", "Zoe"]] }, 'no agent is named "Zoe"'],
  [{ step: 1, sizes: [1, 1] }, "expected 3 sizes"],
  [{ step: 1, closed: [[2, 1]] }, "rules.closed[0]"],
  [{ step: 1, activities: { Pool: {} } }, 'no layer is named "Pool"'],
  [{ step: 1, activities: { L1: { most: 1 } } }, "a key of rules.activities.L1"],
  [{ step: 1, meetings: [2, 1] }, "rules.meetings[1]"],
  [{ step: 1, meetings: [0, 1], slots: 13 }, "the limit is 12"],
  [{ step: 1, cannot: [{ agent: "Zoe" }] }, 'rules.cannot[0]: no agent is named "Zoe"'],
  [{ step: 1, pins: [{ agent: "A1", slot: 0 }] }, "rules.pins[0]: expected either"],
])("it refuses the rules %j", (rules, message) => {
  const instance = generate({ family: "random", agents: 3, layers: 2, groups: 3, cells: 6 });
  expect(() => bruteForcePlan(instance, rules)).toThrow(message);
});

const data = process.env.ROOKCUT_DATA;

test.skipIf(!data)("it meets the known least envies on their grids, and beats none", () => {
  const cases = JSON.parse(readFileSync(join(data, "impossible.json"), "utf8"));
  for (const { name, instance, rules, leastEnvy } of cases) {
    const best = bruteForcePlan(instance, { step: 1, fill: true, ...rules });
    const excess = Rational.parse(best.epsilon).compare(Rational.parse(leastEnvy));
    if (rules.step || rules.maxSlot) expect(excess, name).toBe(0);
    else expect(excess, name).toBeGreaterThanOrEqual(0);
  }
});
