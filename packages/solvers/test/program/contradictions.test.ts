import { list, Rational, range, sentenceOf } from "@rookcut/common";
import { expect, test } from "vitest";
import { findContradiction, hasContradiction } from "../../src/plan/contradictions/index.ts";
import { allRotas, interval, randomTask, taskOf } from "./support.ts";

const FIRST = 10_000 * Number(process.env.SEED ?? 1);
const NAMES = ["Ada", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ivy"];

const situationOf = ({ cake, rules, slots, members }, rest = {}) => ({
  rules,
  span: [cake.time[0], cake.time.at(-1)],
  slots,
  slotsAreFixed: true,
  groups: members.length,
  members,
  agentNames: cake.measures.map((_, i) => NAMES[i] ?? `P${i}`),
  layerNames: ["Art", "Pool", "Chess", "Drama"].slice(0, cake.layers),
  ...rest,
});

const possible = (task) => !allRotas(task).next().done;

test("never calls impossible what the brute force can do, and explains most of the rest", () => {
  let [impossible, explained] = [0, 0];
  for (const seed of range(300).map((k) => FIRST + k)) {
    const task = randomTask(seed);
    const found = hasContradiction(situationOf(task));
    if (possible(task)) expect(found, `seed ${seed}`).toBe(false);
    else [impossible, explained] = [impossible + 1, explained + +found];
  }
  expect(explained / impossible).toBeGreaterThan(0.9);
});

test("allows for other slots and other groups where they are not fixed", () => {
  let found = 0;
  for (const seed of range(300).map((k) => FIRST + k)) {
    const task = randomTask(seed);
    // These slots and groups are one choice of many, so what they allow must not be refused.
    const [from, to] = task.slots[0];
    const minSlot = [null, to.minus(from), to.over(Rational.of(2))][seed % 3];
    const rules = { ...task.rules, minSlot, together: [task.members[0]] };
    const open = situationOf(task, { rules, slotsAreFixed: false, members: undefined });
    if (!hasContradiction(open)) continue;
    expect(possible(task), `seed ${seed}`).toBe(false);
    found++;
  }
  expect(found).toBeGreaterThan(75);
});

/** People who all like everything, in periods of length 1. */
const crowd = (people, layers, rules) =>
  taskOf(
    list(people, () => list(layers, () => list(rules.slots, () => 1))),
    rules,
  );
const max = (...places) => places.map((max) => ({ max }));
const barred = (agents, layer, time = null) => agents.map((agent) => ({ agent, layer, time }));
const pinned = (agents, layer, slot = null) => agents.map((agent) => ({ agent, layer, slot }));
const desk = [{ min: 2, max: 3, required: true }];

test.each([
  [
    "activities, meetings: period 1 has 88 places for 100 people; allow free periods with --meetings 1-2",
    crowd(100, 3, {
      slots: 2,
      activities: [{ max: 44 }, { max: 44 }, { max: 30, open: [interval(1, 2)] }],
    }),
  ],
  [
    "activities, meetings: 10 people with 2 meetings each need 20 places in all, but the activities have 18; allow free periods with --meetings 1-2",
    crowd(10, 2, {
      slots: 3,
      meetings: [2, 2],
      activities: [
        { max: 6, runs: 1 },
        { max: 6, runs: 2 },
      ],
    }),
  ],
  [
    "activities, meetings: period 1 must take 10 people, but with their minimums and places its activities take at most 8 or at least 12; give every activity 2 more places",
    crowd(10, 2, { slots: 1, activities: list(2, () => ({ min: 6, max: 8 })) }),
  ],
  [
    'activities, cannot: "Art" needs 2 people in period 3, but only 1 can take it then; let "Art" run with 1 person',
    crowd(4, 1, {
      slots: 4,
      meetings: [0, 4],
      repeats: 4,
      activities: desk,
      cannot: barred([0, 1, 2], null, interval(2, 3)),
    }),
  ],
  [
    'activities, meetings: "Art" needs 2 people in each of 6 periods, which is 12 in all, but 4 people, taking it twice, can fill only 8; allow more meetings with --meetings 1-3',
    crowd(4, 1, { slots: 6, meetings: [1, 2], repeats: 6, activities: desk }),
  ],
  [
    'activities, cannot, meetings: "Art" must have 6 people in all in periods 1, 2 and 3, but the 2 people who can come ("Ada" and "Bo") can fill only 4 places; allow more meetings with --meetings 0-3',
    crowd(6, 1, {
      slots: 4,
      meetings: [0, 2],
      repeats: 4,
      activities: desk,
      cannot: barred([2, 3, 4, 5], null, interval(0, 3)),
    }),
  ],
  [
    'pins, cannot: "Bo" is pinned to "Pool", but cannot take it; drop the pins of "Bo"',
    crowd(4, 2, { slots: 1, activities: max(4, 4), pins: pinned([1], 1), cannot: barred([1], 1) }),
  ],
  [
    'pins, activities: "Ada" is pinned to "Pool" in period 2, which is closed then; drop the pins of "Ada"',
    crowd(4, 3, {
      slots: 2,
      activities: [{ max: 4 }, { max: 4, open: [interval(0, 1)] }, { max: 4 }],
      pins: pinned([0], 1, 1),
    }),
  ],
  [
    'pins, activities: 3 people ("Ada", "Bo" and "Cy") are pinned to "Art" in period 1, which has only 2 places; give "Art" 1 more place',
    crowd(6, 2, { slots: 1, activities: max(2, 6), pins: pinned([0, 1, 2], 0, 0) }),
  ],
  [
    'meetings, cannot: "Cy" needs 2 meetings, but can take only "Chess", once; rule out less for "Cy"',
    crowd(4, 3, {
      slots: 2,
      activities: max(4, 4, 4),
      cannot: [...barred([2], 0), ...barred([2], 1)],
    }),
  ],
  [
    'activities, cannot, meetings: 3 people ("Ada", "Bo" and "Cy") need a meeting in period 1, but what they can take has room for only 2: "Art" is then full; give "Art" 1 more place',
    crowd(6, 2, { slots: 1, activities: max(2, 6), cannot: barred([0, 1, 2], 1) }),
  ],
  [
    "meetings, repeats: each person needs 3 meetings, but taking 2 activities once gives only 2; allow an activity twice with --repeats 2",
    crowd(4, 2, { slots: 3, activities: max(4, 4) }),
  ],
  [
    'activities, meetings: each period needs 2 meetings, but period 2 has room for only 1, since nobody can have "Pool" then; allow free periods with --meetings 1-2',
    crowd(2, 2, { slots: 2, meetings: null, activities: [{}, { open: [interval(0, 1)] }] }),
  ],
  [
    'meetings, activities: the group of "Ada", "Bo", "Cy" and 2 more needs 1 meeting, but can take no activity in any period: a group of 5 is too large for the 3 places of "Art"; a group of 5 is too large for the 4 places of "Pool"; give every activity 1 more place',
    { ...crowd(7, 2, { slots: 1, activities: max(3, 4) }), members: [range(5), [5, 6]] },
  ],
])("says %s", (sentence, task) => {
  expect(sentenceOf(findContradiction(situationOf(task)))).toBe(sentence);
});

test("gives the least capacity that will do", () => {
  const withPlaces = (places) =>
    crowd(100, 4, { slots: 2, activities: list(4, () => ({ max: places })) });
  const { options, remedy } = findContradiction(
    situationOf(withPlaces(22), { fromCapacity: range(4) }),
  );
  expect([options[0], remedy.option, remedy.value]).toEqual(["capacity", "capacity", 25]);
  expect(hasContradiction(situationOf(withPlaces(25)))).toBe(false);
});

test("a remedy that leaves no contradiction nearly always leaves a plan", () => {
  const results = range(300).flatMap((k) => {
    const task = randomTask(FIRST + k);
    const remedy = findContradiction(situationOf(task))?.remedy;
    const followed = { ...task, rules: { ...task.rules, [remedy?.option]: remedy?.value } };
    return remedy?.value && !hasContradiction(situationOf(followed)) ? [possible(followed)] : [];
  });
  expect(results.length).toBeGreaterThan(10);
  expect(results.filter(Boolean).length / results.length).toBeGreaterThan(0.8);
});
