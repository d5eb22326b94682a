// Small random tasks, and a brute force that reads the rules afresh and shares no code with the search.
import { list, Random, Rational, range } from "@rookcut/common";
import { measureOf } from "../../src/core/cake/cake.ts";
import { Budget } from "../../src/core/run/budget.ts";
import { FREE, UNLIMITED } from "../../src/plan/model/rules.ts";

export const interval = (from, to) => [Rational.parse(from), Rational.parse(to)];

/** `values[agent][layer][cell]`, with cells and by default slots of length 1. */
export function taskOf(values, { slots: count, activities = [], ...rules }, rest = {}) {
  const [layers, cells] = [values[0].length, values[0][0].length];
  const measures = values.map((own) => measureOf(own.flat().map((v) => Rational.parse(v))));
  return {
    values,
    cake: { layers, time: list(cells + 1, (t) => Rational.of(t)), measures },
    rules: {
      ...{ minSlot: null, maxSlot: null, step: null, break: Rational.ZERO, fill: false },
      ...{ closed: [], sizes: null, together: [], apart: [] },
      ...{ slots: count, meetings: [count, count], repeats: 1, cannot: [], pins: [] },
      activities: list(layers, (layer) => ({ ...UNLIMITED, ...activities[layer] })),
      ...rules,
    },
    slots: list(count, (s) => [Rational.of(s * cells, count), Rational.of((s + 1) * cells, count)]),
    members: values.map((_, i) => [i]),
    effort: 1,
    seed: 0,
    budget: new Budget({}),
    ...rest,
  };
}

/** A task with every kind of rule now and then, small enough for `allRotas`. */
export function randomTask(seed) {
  const random = new Random(seed);
  const between = (low, high) => random.integer(low, high);
  const sometimes = (chance, make, otherwise = null) =>
    random.next() < chance ? make() : otherwise;
  const [groups, layers, slots] = [
    [4, 3, 2],
    [3, 3, 3],
    [4, 2, 3],
    [6, 3, 1],
    [3, 1, 4],
    [2, 4, 3],
  ][between(0, 5)];
  const agents = groups + sometimes(0.3, () => between(1, 3), 0);
  const cells = [1, 1, slots, 2][between(0, 3)];
  const [lowest, highest] = [
    [0, 1],
    [0, 5],
    [-2, 4],
  ][between(0, 2)];
  const rating = () => list(layers, () => list(cells, () => between(lowest, highest)));
  const common = rating();
  const hours = () => {
    const from = between(0, 2 * slots - 1);
    const at = (half) => Rational.of(half * cells, 2 * slots);
    return [at(from), at(between(from + 1, 2 * slots))];
  };
  const someone = () => between(0, agents - 1);
  const least = between(0, Math.min(slots, 2));
  const task = taskOf(
    list(agents, () => sometimes(0.6, rating, common)),
    {
      slots,
      activities: list(layers, () => ({
        max: sometimes(0.8, () => between(1, agents)),
        min: sometimes(0.35, () => between(1, 3)),
        open: sometimes(0.2, () => [hours()]),
        runs: sometimes(0.25, () => between(1, slots)),
        required: random.next() < 0.15,
      })),
      meetings: sometimes(0.85, () => [least, between(Math.max(least, 1), slots)]),
      repeats: sometimes(0.35, () => between(2, 3), 1),
      cannot: list(between(0, 2), () => ({
        agent: someone(),
        layer: sometimes(0.7, () => between(0, layers - 1)),
        time: sometimes(0.6, hours),
      })),
      pins: list(
        sometimes(0.4, () => between(1, 3), 0),
        () => ({
          agent: someone(),
          layer: between(0, layers - 1),
          slot: sometimes(0.5, () => between(0, slots - 1)),
        }),
      ),
    },
  );
  const members = list(groups, (g) => range(agents).filter((i) => i % groups === g));
  const oldRow = () => list(slots, () => sometimes(0.95, () => between(-1, layers - 1), -2));
  const kept = sometimes(0.25, () => list(agents, () => sometimes(0.8, oldRow) ?? undefined));
  return { ...task, members, kept: kept ?? undefined };
}

const common = ([a, b], [c, d]) => Rational.min(b, d).minus(Rational.max(a, c));
const inHours = ({ open }, slot) =>
  !open || open.some(([from, to]) => from.compare(slot[0]) <= 0 && slot[1].compare(to) <= 0);

function rowsOf({ rules, slots }, agents) {
  let rows = [[]];
  for (const slot of slots) {
    const layers = range(rules.activities.length).filter(
      (layer) =>
        inHours(rules.activities[layer], slot) &&
        !rules.cannot.some(
          (rule) =>
            agents.includes(rule.agent) &&
            (rule.layer ?? layer) === layer &&
            common(rule.time ?? slot, slot).sign > 0,
        ),
    );
    rows = rows.flatMap((row) => [FREE, ...layers].map((layer) => [...row, layer]));
  }
  const [least, most] = rules.meetings ?? [0, Infinity];
  const pins = rules.pins.filter((pin) => agents.includes(pin.agent) && "layer" in pin);
  return rows.filter((row) => {
    const met = row.filter((layer) => layer !== FREE);
    return (
      met.length >= least &&
      met.length <= most &&
      met.every((layer) => met.filter((other) => other === layer).length <= rules.repeats) &&
      pins.every(({ layer, slot }) => (slot === null ? row.includes(layer) : row[slot] === layer))
    );
  });
}

/** Whether the rules that concern several groups hold. With `partly`, only their upper bounds. */
function placesHold({ rules, slots, members }, rota, partly = false) {
  const full = Math.min(members.length, rules.activities.length);
  const entries = (s) => rota.filter((row) => row[s] !== FREE).length;
  if (!partly && !rules.meetings && slots.some((_, s) => entries(s) !== full)) return false;
  return rules.activities.every((activity, layer) => {
    let runs = 0;
    return slots.every((slot, s) => {
      const there = members.filter((_, g) => rota[g]?.[s] === layer);
      const people = there.flat().length;
      if (people === 0) return partly || !(activity.required && inHours(activity, slot));
      if (++runs > (activity.runs ?? Infinity)) return false;
      if (!partly && people < (activity.min ?? 0)) return false;
      return activity.max === null ? there.length === 1 : people <= activity.max;
    });
  });
}

export function* allRotas(task, rota = [], rows = task.members.map((own) => rowsOf(task, own))) {
  const partly = rota.length < rows.length;
  if (!placesHold(task, rota, partly)) return;
  if (!partly) yield rota;
  else for (const row of rows[rota.length]) yield* allRotas(task, [...rota, row], rows);
}

export const holds = (task, rota) =>
  placesHold(task, rota) &&
  task.members.every((own, g) => rowsOf(task, own).some((row) => `${row}` === `${rota[g]}`));

/** Gives a function from a rota to its aims in order, each signed so that less is better. */
export function aimsIn({ values, slots, members, kept }) {
  const overlaps = slots.map((slot) =>
    values[0][0].map((_, t) => Math.max(common(slot, interval(t, t + 1)).toNumber(), 0)),
  );
  return (rota) => {
    let [changed, unwanted, least, total] = [0, 0, Infinity, 0];
    for (const [g, row] of rota.entries()) {
      for (const i of members[g]) {
        const cells = values[i].flat();
        const cares = cells.some((value) => value > 0);
        const scale = cells.reduce((sum, value) => sum + Math.abs(value), 0) || 1;
        let share = 0;
        for (const [s, layer] of row.entries()) {
          for (const [t, value] of (values[i][layer] ?? []).entries()) {
            share += (value * overlaps[s][t]) / scale;
            if (cares && value <= 0) unwanted += overlaps[s][t];
          }
        }
        if (kept?.[i] && `${kept[i]}` !== `${row}`) changed++;
        if (cares) least = Math.min(least, share);
        total += share;
      }
    }
    return [changed, unwanted, -least, -total].map((aim) => Math.round(aim * 1e9) / 1e9 + 0);
  };
}

/** The aims of the best rota, or undefined if there is none. */
function bestAims(task) {
  const aimsOf = aimsIn(task);
  let best: number[] | undefined;
  for (const rota of allRotas(task)) {
    const aims = aimsOf(rota);
    const first = best ? aims.findIndex((aim, k) => aim !== best[k]) : 0;
    if (!best || aims[first] < best[first]) best = aims;
  }
  return best;
}

/** The seeds whose task the search and the brute force answer differently, and how many have a rota. */
export async function compareWithBruteForce(search, count) {
  const first = 10_000 * Number(process.env.SEED ?? 1);
  const differing = [];
  let solved = 0;
  for (const seed of range(count).map((k) => first + k)) {
    const task = randomTask(seed);
    const { rota } = await search(task);
    if (rota) solved++;
    const agrees = `${rota && aimsIn(task)(rota)}` === `${bestAims(task)}`;
    if (!agrees || (rota && !holds(task, rota))) differing.push(seed);
  }
  return { differing, solved };
}

/** Each person ranks four activities, and the first activities are the most popular. */
export function ranked(people, layers, slots, activity, rest = {}) {
  const random = new Random(people);
  const values = list(people, () => {
    const keys = list(layers, (layer) => random.next() * (layer + 2));
    const order = range(layers).sort((a, b) => keys[a] - keys[b]);
    return list(layers, (layer) => [Math.max(4 - order.indexOf(layer), 0)]);
  });
  return taskOf(values, { slots, activities: list(layers, activity) }, rest);
}
