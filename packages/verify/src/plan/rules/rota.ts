// The rules about which group has which layer when, in the order of docs/specification.md.

import { show } from "../../read/errors.ts";
import { indexAround, writeInterval } from "../../read/intervals.ts";
import type { Failure } from "../../verdict.ts";
import type { Plan } from "../read.ts";
import { at, type PlanRule } from "./rule.ts";

export const ROTA_RULES: readonly PlanRule[] = [
  { rule: "rota", since: 1, check: checkRota },
  { rule: "meetings", since: 2, check: checkMeetings },
  { rule: "places", since: 2, check: checkPlaces },
  { rule: "open", since: 2, check: checkOpen },
];

function* checkRota(plan: Plan): Iterable<Failure> {
  const { instance, rules, slots, rota, timetables, say } = plan;
  const name = (layer: number) => show(instance.layers[layer]);
  for (const s of slots.keys()) {
    for (const [layer, meeting] of timetables.inSlot(s)) {
      if (rules.activities.get(layer)?.max != null) continue;
      const [g, ...others] = timetables.meetings[meeting].groups;
      for (const h of others) {
        const message = `${say.group(g)} and ${say.group(h)} both have ${name(layer)} in slot ${s + 1}`;
        yield { rule: "rota", message, ...at(plan, s, layer), groups: [g, h] };
      }
    }
    if (plan.version === 1) yield* checkEntries(plan, s, "rota");
  }
  for (const [g, row] of rota.entries()) {
    const earlier = new Map<number, { first: number; count: number }>();
    for (const [s, layer] of row.entries()) {
      if (layer === null) continue;
      const { first, count } = earlier.get(layer) ?? { first: s, count: 0 };
      earlier.set(layer, { first, count: count + 1 });
      if (count < rules.repeats) continue;
      const when =
        rules.repeats === 1
          ? `in both slot ${first + 1} and slot ${s + 1}`
          : `${count + 1} times by slot ${s + 1}, but the most is ${rules.repeats}`;
      const message = `${say.group(g)} has ${name(layer)} ${when}`;
      yield { rule: "rota", message, ...at(plan, s, layer), groups: [g] };
    }
  }
}

function* checkMeetings(plan: Plan): Iterable<Failure> {
  const { rules, slots, rota, timetables, say } = plan;
  if (!rules.meetings) {
    for (const s of slots.keys()) yield* checkEntries(plan, s, "meetings");
    return;
  }
  const [least, most] = rules.meetings;
  for (const g of rota.keys()) {
    const count = timetables.meetingsOf(g).length;
    if (count >= least && count <= most) continue;
    const due = count < least ? `the least is ${least}` : `the most is ${most}`;
    const message = `${say.group(g)} has ${count} ${count === 1 ? "meeting" : "meetings"}, but ${due}`;
    yield { rule: "meetings", message, groups: [g] };
  }
}

/** A slot has min(q, m) entries. The first format counts this to the rule `rota`. */
function* checkEntries(plan: Plan, s: number, rule: "rota" | "meetings"): Iterable<Failure> {
  const due = Math.min(plan.groups, plan.instance.layers.length);
  const busy = plan.rota.filter((row) => row[s] !== null).length;
  // In the first format, too many entries show as a layer that stands twice.
  if (busy === due || (busy > due && rule === "rota")) return;
  const has = busy < due ? `only ${busy} of its ${due} entries` : `${busy} entries, and not ${due}`;
  yield { rule, message: `slot ${s + 1} has ${has}`, during: writeInterval(plan.slots[s]) };
}

function* checkPlaces(plan: Plan): Iterable<Failure> {
  const { instance, rules, slots, sizes, timetables } = plan;
  for (const [layer, { max, min, open, runs, required }] of rules.activities) {
    const name = show(instance.layers[layer]);
    const missed: number[] = [];
    let running = 0;
    for (const [s, slot] of slots.entries()) {
      const meeting = timetables.inSlot(s).get(layer);
      const groups = meeting === undefined ? [] : timetables.meetings[meeting].groups;
      const people = groups.reduce((sum, g) => sum + sizes[g], 0);
      if (people === 0) {
        if (required && (!open || indexAround(open, slot) >= 0)) missed.push(s);
        continue;
      }
      running++;
      const past = (due: string): Failure => {
        const has = `${name} has ${people} ${people === 1 ? "person" : "people"} in slot ${s + 1}`;
        return { rule: "places", message: `${has}, but ${due}`, ...at(plan, s, layer), groups };
      };
      if (min !== null && people < min) yield past(`the least is ${min}`);
      if (max !== null && people > max) yield past(`the most is ${max}`);
    }
    if (runs !== null && running > runs) {
      const message = `${name} runs in ${running} of the slots, but the most is ${runs}`;
      yield { rule: "places", message, layers: [layer] };
    }
    if (missed.length > 0) {
      const more = missed.length > 1 ? `, or in ${missed.length - 1} more` : "";
      const message = `${name} is required, but has nobody in slot ${missed[0] + 1}${more}`;
      yield { rule: "places", message, ...at(plan, missed[0], layer) };
    }
  }
}

function* checkOpen(plan: Plan): Iterable<Failure> {
  const { instance, rules, slots, timetables, say } = plan;
  for (const { layer, slot: s, groups } of timetables.meetings) {
    const open = rules.activities.get(layer)?.open;
    if (!open || indexAround(open, slots[s]) >= 0) continue;
    const meets = `${show(instance.layers[layer])} meets in slot ${s + 1}, ${say.during(...slots[s])}`;
    const message = `${meets}, but is not open for all of that`;
    yield { rule: "open", message, ...at(plan, s, layer), groups };
  }
}
