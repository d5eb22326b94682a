import { list, magnitude, type Random, Rational } from "@rookcut/common";
import { cellAt } from "../../core/cake/appraise.ts";
import { DualSimplex } from "../../core/linear/dual-simplex.ts";
import { difference, type Form } from "../../core/linear/form.ts";
import { type End, Region } from "../../core/linear/region.ts";
import type { Steps } from "../../core/run/budget.ts";
import { settle } from "../model/evaluate.ts";
import type { Candidate, Problem } from "../model/problem.ts";

/**
 * With no step: the best slots for the same rota, groups and cells, by one exact linear program.
 * An end on the boundary of two cells takes one at random, so that the next call can go further.
 */
export function* polish(problem: Problem, candidate: Candidate, random: Random): Steps<Candidate> {
  const { cake, groups, prefer } = problem;
  const { owners, cases } = candidate;
  const region = new Region(cake.time, groups, owners, rangesOf(problem, candidate, random));
  // The program breaks ties by its last unknowns first, which puts the aims in their order.
  const base = region.unknowns;
  const [shortest, envy] = [base + 1, base + 4];
  const [spread, loss] = prefer === "welfare" ? [base + 2, base + 3] : [base + 3, base + 2];
  const program = new DualSimplex(list(envy, (k) => (k + 1 === envy ? 1n : 0n)));
  const require = (form: Form, further: Record<number, bigint> = {}) =>
    program.require(list(envy + 1, (k) => further[k] ?? form[k] ?? 0n));

  for (const form of [...region.bounds(), ...timeRules(problem, region)]) require(form);
  for (const [from, to] of region.times) {
    require(difference(to, from), { [shortest]: -1n });
    require(difference(from, to), { [shortest]: 1n, [spread]: 1n });
  }
  const welfare = list(base + 1, () => 0n);
  for (const [agent, measure] of cake.measures.entries()) {
    if (!measure?.scale) continue;
    const worth = region.worth(measure);
    const scale = measure.scale * region.valueUnit;
    for (const own of new Set(cases.map((assignment) => assignment[agent]))) {
      for (const other of worth) {
        const margin = difference(worth[own], other);
        const lowest = margin.reduce((total, slope) => (slope < 0n ? total + slope : total));
        if (lowest < 0n) require(margin, { [envy]: scale });
      }
    }
    for (const [k, slope] of worth[cases[0][agent]].entries()) welfare[k] += (slope << 40n) / scale;
    yield;
  }
  // `loss` is the distance from the welfare up to a bound on it.
  welfare[0] = -welfare.slice(1).reduce((total, slope) => total + magnitude(slope), 0n);
  require(welfare, { [loss]: 1n });
  return settle(problem, {
    slots: region.slotsAt((yield* program.pivots()) as bigint[]),
    owners,
    cases,
  });
}

/** Each end may move within its cell and its open stretch. Ends that `fill` joins move as one. */
function rangesOf({ cake: { time }, timeline }: Problem, { slots }: Candidate, random: Random) {
  const { fill, stretches, break: pause } = timeline.rules;
  const stretchOf = slots.map(([, to]) => stretches.findIndex(([, end]) => end.compare(to) >= 0));
  const moments = slots.flat();
  let earlier = false;
  const ends = moments.map((moment, k): End => {
    if (k === 0 || !moment.equals(moments[k - 1])) earlier = random.next() < 0.5;
    const found = cellAt(time, moment);
    const cell = earlier && found > 0 && moment.equals(time[found]) ? found - 1 : found;
    const [start, end] = stretches[stretchOf[k >> 1]];
    const [low, high] = [Rational.max(time[cell], start), Rational.min(time[cell + 1], end)];
    return { unknown: k + 1, low, high };
  });
  if (!fill) return ends;

  const joined = moments.map((moment): End => ({ unknown: 0, low: moment, high: moment }));
  for (let k = 1, unknown = 0; k + 1 < ends.length; k += 2) {
    if (stretchOf[k >> 1] !== stretchOf[(k + 1) >> 1]) continue;
    const low = Rational.max(ends[k].low, ends[k + 1].low.minus(pause));
    const high = Rational.min(ends[k].high, ends[k + 1].high.minus(pause));
    joined[k] = { unknown: ++unknown, low, high };
    joined[k + 1] = { unknown, low: low.plus(pause), high: high.plus(pause) };
  }
  return joined;
}

function* timeRules({ timeline }: Problem, { times, timeUnit }: Region): Iterable<Form> {
  const { minSlot, maxSlot, break: pause } = timeline.rules;
  const atLeast = (form: Form, bound: Rational): Form => {
    const ticks = bound.times(Rational.of(timeUnit));
    return form.map((entry, k) => entry * ticks.denominator - (k === 0 ? ticks.numerator : 0n));
  };
  for (const [s, [from, to]] of times.entries()) {
    if (minSlot) yield atLeast(difference(to, from), minSlot);
    if (maxSlot) yield atLeast(difference(from, to), maxSlot.negated());
    if (s > 0) yield atLeast(difference(from, times[s - 1][1]), pause);
  }
}

/** About what one call costs, in the units of annealing. The numbers grow with the unknowns. */
export function polishWork({ cake, groups, timeline }: Problem): number {
  const { slots, fill } = timeline.rules;
  const unknowns = fill ? slots : 2 * slots;
  const cases = cake.measures.includes(undefined) ? 3 : 1;
  const squared = unknowns * unknowns;
  return (
    3e5 +
    500 * cases * cake.measures.length * groups * (unknowns + 4) +
    30 * squared * squared * unknowns
  );
}
