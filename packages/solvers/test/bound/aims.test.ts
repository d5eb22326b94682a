import { Rational, range } from "@rookcut/common";
import { verify } from "@rookcut/verify";
import { expect, test } from "vitest";
import { FREE, UNLIMITED } from "../../src/plan/model/rules.ts";
import { proveAims } from "../../src/plan/prove/aims/index.ts";
import { planned } from "../plan/support.ts";
import { aimsIn, allRotas, randomTask, taskOf } from "../program/support.ts";

/** The plan as a file, with agents and layers named by their indices. */
function fileOf({ values, rules, slots }, rota, aimBounds) {
  const times = (interval) => interval?.map(String);
  const named = ({ agent, layer }) => ({
    agent: `A${agent}`,
    layer: layer === null ? null : `L${layer}`,
  });
  return {
    format: "rookcut-plan/2",
    instance: {
      layers: values[0].map((_, layer) => `L${layer}`),
      time: range(values[0][0].length + 1),
      agents: values.map((rows, agent) => ({ name: `A${agent}`, values: rows })),
    },
    rules: {
      slots: slots.length,
      meetings: rules.meetings,
      repeats: rules.repeats,
      activities: Object.fromEntries(
        rules.activities.map((limits, layer) => [
          `L${layer}`,
          { ...limits, open: limits.open?.map(times) },
        ]),
      ),
      cannot: rules.cannot.map((entry) => ({ ...named(entry), time: times(entry.time) })),
      pins: rules.pins.map((pin) => ({ ...named(pin), slot: pin.slot })),
    },
    slots: slots.map(times),
    rota: rota.map((row) => row.map((layer) => (layer === FREE ? null : layer))),
    assignment: range(values.length),
    epsilon: 2,
    aimBounds,
  };
}

const bounded = async (task, rota) =>
  (await proveAims(task, { slots: task.slots, rota, assignments: [range(rota.length)] }, {}))
    .aimBounds;

const MOST_ROTAS = 600;

/** Every rota with its aims, the best first, or none if they are many. Less is better on each aim. */
function ranked(task) {
  const aimsOf = aimsIn(task);
  const all = [];
  for (const rota of allRotas(task)) {
    if (all.push({ rota, aims: aimsOf(rota).slice(1) }) > MOST_ROTAS) return [];
  }
  return all.sort(({ aims: a }, { aims: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
}

const SLACK = 1e-8;

/** By how much each bound is weaker than the truth. A negative number is a false bound. */
function slackOf(all, { aims: [unwanted, leastShare] }, aimBounds) {
  const best = (plans, k) => Math.min(...plans.map(({ aims }) => aims[k]));
  const asLittle = all.filter(({ aims }) => aims[0] <= unwanted);
  const asFair = asLittle.filter(({ aims }) => aims[1] <= leastShare);
  const bound = (aim) =>
    aimBounds[aim] ? Rational.parse(aimBounds[aim].bound).toNumber() : Infinity;
  return {
    unwanted: best(all, 0) - bound("unwanted"),
    leastShare: bound("leastShare") + best(asLittle, 1),
    totalShare: bound("totalShare") + best(asFair, 2),
  };
}

/** Small personal timetables under every kind of rule, with their best plan and a poor one. */
function* cases(count) {
  for (const seed of range(count)) {
    const task = { ...randomTask(seed), kept: undefined };
    const all = task.members.length === task.values.length ? ranked(task) : [];
    if (all.length > 0) yield { task, all, plans: [all[0], all[seed % all.length]] };
  }
}

test("the bounds are true, the checker accepts them and nothing tighter, and most are exact", async () => {
  const exact = { unwanted: 0, leastShare: 0, totalShare: 0 };
  const kinds = new Set();
  let count = 0;
  for (const { task, all, plans } of cases(120)) {
    count++;
    for (const [k, plan] of plans.entries()) {
      const aimBounds = await bounded(task, plan.rota);
      expect(verify(fileOf(task, plan.rota, aimBounds)).failures).toEqual([]);
      for (const [aim, slack] of Object.entries(slackOf(all, plan, aimBounds))) {
        expect(slack || 0, aim).toBeGreaterThan(-SLACK);
        if (k === 0 && slack < SLACK) exact[aim]++;
        for (const price of aimBounds[aim]?.prices ?? []) kinds.add(price.split(" ")[0]);
      }
      for (const [aim, nudge] of [
        ["unwanted", "1e-30"],
        ["totalShare", "-1e-30"],
      ]) {
        const bound = `${Rational.parse(aimBounds[aim].bound).plus(Rational.parse(nudge))}`;
        const tighter = fileOf(task, plan.rota, { [aim]: { ...aimBounds[aim], bound } });
        expect(verify(tighter).failures).toMatchObject([{ rule: "aim-bounds" }]);
      }
    }
  }
  expect([...kinds]).toEqual(expect.arrayContaining(["layer", "meetings", "place", "share"]));
  for (const hits of Object.values(exact)) expect(hits).toBeGreaterThan(count / 2);
});

test("prices that are moved to looser rules fail wherever their bound is false", async () => {
  const everywhere =
    (change) =>
    ({ activities }) => ({
      activities: activities.map((limits) => ({ ...limits, ...change(limits) })),
    });
  const LOOSER = {
    max: everywhere(({ max }) => ({ max: (max ?? 1) + 1 })),
    ...Object.fromEntries(
      ["min", "open", "runs", "required"].map((key) => [
        key,
        everywhere(() => ({ [key]: UNLIMITED[key] })),
      ]),
    ),
    meetings: ({ slots }) => ({ meetings: [0, slots] }),
    repeats: ({ repeats }) => ({ repeats: repeats + 1 }),
    cannot: () => ({ cannot: [] }),
    pins: () => ({ pins: [] }),
  };
  const pending = new Map(
    Object.entries(LOOSER).map(([rule, loosen]) => [rule, { loosen, refuted: 0 }]),
  );
  for (const {
    task,
    plans: [plan],
  } of cases(1000)) {
    const aimBounds = await bounded(task, plan.rota);
    for (const [rule, entry] of pending) {
      const looser = { ...task, rules: { ...task.rules, ...entry.loosen(task.rules) } };
      const all = ranked(looser);
      if (all.length === 0) continue;
      for (const [aim, slack] of Object.entries(slackOf(all, plan, aimBounds))) {
        if (!(slack < -SLACK)) continue;
        const { failures } = verify(fileOf(looser, plan.rota, { [aim]: aimBounds[aim] }));
        expect(failures, rule).toMatchObject([{ rule: "aim-bounds" }]);
        if (++entry.refuted >= 2) pending.delete(rule);
      }
    }
    if (pending.size === 0) break;
  }
  expect([...pending.keys()]).toEqual([]);
});

test("an activity that too few want costs someone a place, although it could run in part", async () => {
  const activities = [{ max: 4, min: 2 }, { max: 4 }];
  const task = taskOf(
    [
      [[1], [0]],
      [[0], [1]],
      [[0], [1]],
      [[0], [1]],
    ],
    { slots: 1, activities },
  );
  const rota = [[1], [1], [1], [1]];
  const aimBounds = await bounded(task, rota);
  expect(aimBounds.unwanted.prices).toContainEqual(expect.stringMatching(/^run 0 0 0 /));
  expect(verify(fileOf(task, rota, aimBounds)).aimBounds.unwanted).toBe("1");
});

const rivals = (value) => ({
  layers: ["Pool", "Court"],
  time: [0, 1],
  agents: [
    [value, 0],
    [1, 0],
    [1, 2],
  ].map((row, i) => ({ name: `A${i}`, values: row.map((v) => [v]) })),
});
const PLACES = { slots: 1, activities: { Pool: { max: 1 }, Court: { max: 3 } }, prove: true };

test("plan proves all three aims of personal timetables", async () => {
  expect(verify(await planned(rivals(1), PLACES)).aimBounds).toMatchObject({
    unwanted: "1",
    leastShare: "0",
    totalShare: "5/3",
    totalShareGap: "0",
  });
});

test("numbers too long for the checker give a note, and no bound", async () => {
  const notes = [];
  const file = await planned(rivals("1e395"), { ...PLACES, onNote: (note) => notes.push(note) });
  expect(file.aimBounds).toBeUndefined();
  expect(notes).toContainEqual(expect.stringContaining("too long"));
});
