// The rules about the slots alone, in the order of docs/specification.md.

import type { Fraction } from "mathjs";
import { contains, type Interval, indexAround, writeInterval } from "../../read/intervals.ts";
import { distance, exact, quotient } from "../../read/numbers.ts";
import type { Failure, Rule } from "../../verdict.ts";
import type { Plan } from "../read.ts";
import type { PlanRule } from "./rule.ts";

export const TIME_RULES: readonly PlanRule[] = [
  { rule: "slots", since: 1, check: checkSlots },
  { rule: "length", since: 1, check: checkLength },
  { rule: "step", since: 1, check: checkStep },
  { rule: "break", since: 1, check: checkBreak },
  { rule: "fill", since: 1, check: checkFill },
];

function* checkSlots(plan: Plan): Iterable<Failure> {
  const { instance, groups, rules, open, slots, say } = plan;
  const most = Math.max(groups, instance.layers.length);
  if (slots.length !== rules.slots) {
    const message = `the number of slots is ${slots.length}, but the rules ask for ${rules.slots}`;
    yield { rule: "slots", message };
  }
  if (plan.version === 1 && slots.length > most) {
    const message = `there are ${slots.length} slots, but groups and layers allow at most ${most}`;
    yield { rule: "slots", message };
  }
  for (const [s, slot] of slots.entries()) {
    if (s > 0 && slot[0].lt(slots[s - 1][1])) {
      const overlap: Interval = [slot[0], slots[s - 1][1]];
      const [start, end] = overlap.map((time) => say.moment(time));
      yield fail(
        "slots",
        overlap,
        `slot ${s + 1} starts at ${start}, before slot ${s} ends at ${end}`,
      );
    }
    if (indexAround(open, slot) < 0) {
      const where = contains(instance.span, slot) ? "meets closed time" : "leaves the time span";
      yield fail("slots", slot, `slot ${s + 1}, ${say.during(...slot)}, ${where}`);
    }
  }
}

function* checkLength({ rules, slots, say }: Plan): Iterable<Failure> {
  const { minSlot, maxSlot } = rules;
  for (const [s, [from, to]] of slots.entries()) {
    const length = distance(from, to);
    const past = (which: string, bound: Fraction) => {
      const lasts = `slot ${s + 1}, ${say.during(from, to)}, lasts ${say.duration(length)}`;
      return fail("length", [from, to], `${lasts}, but the ${which} is ${say.duration(bound)}`);
    };
    if (minSlot && length.lt(minSlot)) yield past("least", minSlot);
    if (maxSlot && length.gt(maxSlot)) yield past("most", maxSlot);
  }
}

function* checkStep({ rules: { step }, open, slots, say }: Plan): Iterable<Failure> {
  if (!step) return;
  const openEnds = new Set(open.flat().map(exact));
  for (const [s, slot] of slots.entries()) {
    for (const [side, end] of slot.entries()) {
      if (quotient(end, step).d === 1n || openEnds.has(exact(end))) continue;
      const when = `slot ${s + 1} ${side === 0 ? "starts" : "ends"} at ${say.moment(end)}`;
      yield fail("step", [end, end], `${when}, which is no multiple of ${say.duration(step)}`);
    }
  }
}

function* checkBreak({ rules, slots, say }: Plan): Iterable<Failure> {
  for (let s = 1; s < slots.length; s++) {
    const [from, to] = [slots[s - 1][1], slots[s][0]];
    const gap = distance(from, to);
    // Slots that overlap break the rule `slots`.
    if (gap.lt(0) || gap.gte(rules.break)) continue;
    const when = `slot ${s + 1} starts at ${say.moment(to)}, ${say.duration(gap)} after slot ${s}`;
    yield fail("break", [from, to], `${when}, but the break is ${say.duration(rules.break)}`);
  }
}

function* checkFill({ rules, open, slots, say }: Plan): Iterable<Failure> {
  if (!rules.fill) return;
  const unused = (from: Fraction, to: Fraction) =>
    fail("fill", [from, to], `the open time ${say.during(from, to)} is in no slot`);
  const held = open.map((): number[] => []);
  for (const [s, slot] of slots.entries()) held[indexAround(open, slot)]?.push(s);

  for (const [k, [start, end]] of open.entries()) {
    const own = held[k];
    if (own.length === 0) {
      yield unused(start, end);
      continue;
    }
    const [first, last] = [slots[own[0]], slots[own[own.length - 1]]];
    if (first[0].gt(start)) yield unused(start, first[0]);
    for (let j = 1; j < own.length; j++) {
      const [before, after] = [own[j - 1], own[j]];
      const [from, to] = [slots[before][1], slots[after][0]];
      const gap = distance(from, to);
      // A gap that is too short breaks the rule `break` or `slots`.
      if (gap.lte(rules.break)) continue;
      const due = `the break is ${say.duration(rules.break)}`;
      const both = `slots ${before + 1} and ${after + 1} are ${say.duration(gap)} apart`;
      yield fail("fill", [from, to], `${both}, ${say.during(from, to)}, but ${due}`);
    }
    if (last[1].lt(end)) yield unused(last[1], end);
  }
}

function fail(rule: Rule, time: Interval, message: string): Failure {
  return { rule, message, during: writeInterval(time) };
}
