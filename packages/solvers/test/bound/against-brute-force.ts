// The prover beside the lab's brute force. The quick tests draw few cases, and the long ones many.
import { bruteForcePlan, planCases } from "@rookcut/lab";
import { verify } from "@rookcut/verify";
import fc from "fast-check";
import { expect } from "vitest";
import { atMost, proved } from "./support.ts";

/** Drawn cases whose least envy is positive, under their rules with `change` made. */
function* envious(domain, numRuns, change = {}) {
  for (const { instance, rules } of fc.sample(planCases(domain), { numRuns, seed: 1 })) {
    const least = bruteForcePlan(instance, { ...rules, ...change })?.epsilon;
    if (least !== undefined && least !== "0") yield { instance, rules, least };
  }
}

/** On a grid, the bound is the least envy. Returns the rules that were in force. */
export async function checkOnGrid(domain, runs) {
  const inForce = new Set();
  for (const { instance, rules, least } of envious({ ...domain, grid: true }, runs)) {
    const { epsilon, lowerBound } = await proved(instance, rules);
    expect([epsilon, lowerBound.epsilon], JSON.stringify(rules)).toEqual([least, least]);
    for (const [rule, value] of Object.entries(rules)) {
      if (value && value.length !== 0) inForce.add(rule);
    }
  }
  return [...inForce].sort();
}

/** With no step, the plan is proved best, and none on a grid is better. Returns how many had envy. */
export async function checkWithNoStep(domain, runs) {
  let count = 0;
  for (const { instance, rules, least } of envious({ ...domain, grid: false }, runs, { step: 1 })) {
    const { epsilon, lowerBound } = await proved(instance, rules);
    expect(lowerBound.epsilon).toBe(epsilon);
    expect(atMost(epsilon, least)).toBe(true);
    if (epsilon !== "0") count++;
  }
  return count;
}

export const LOOSER = [
  { minSlot: null },
  { maxSlot: null },
  { step: 1 },
  { fill: false },
  { together: [] },
  { apart: [] },
  { closed: [], fill: false },
  { break: 0, fill: false },
];

/** A proof that is moved to looser rules fails if it is false. Returns how many changes did that. */
export async function checkLooserRules(runs) {
  const broken = new Set();
  const domain = { grid: true, groups: [2, 3], layers: [1, 2], agents: [2, 6] };
  for (const { instance, rules, least } of envious(domain, runs)) {
    const file = await proved(instance, rules);
    for (const change of LOOSER) {
      const better = bruteForcePlan(instance, { ...file.rules, ...change });
      if (!better || atMost(least, better.epsilon)) continue;
      const { failures } = verify({ ...better, lowerBound: file.lowerBound });
      expect(failures.map(({ rule }) => rule)).toEqual(["lower-bound"]);
      broken.add(change);
    }
  }
  return broken.size;
}
