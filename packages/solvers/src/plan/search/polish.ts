// The best slots for a given rota and given groups, by an exact linear program. It serves where slots
// have no step, since annealing on ticks seldom hits the moment at which envy is exactly 0.
import { list, magnitude, type Random, Rational } from "@rookcut/common";
import { cellAt } from "../../core/cake/appraise.ts";
import type { Measure } from "../../core/cake/cake.ts";
import { DualSimplex } from "../../core/linear/dual-simplex.ts";
import { difference, type Form } from "../../core/linear/form.ts";
import { type End, Region } from "../../core/linear/region.ts";
import type { Steps } from "../../core/run/budget.ts";
import { type Criterion, criteriaOf } from "../model/aims.ts";
import { evaluate } from "../model/evaluate.ts";
import { type Candidate, ownersIn, type Problem } from "../model/problem.ts";

/** Shares are added up as integers with this many binary places. More would slow every pivot. */
const SHARE_BITS = 40n;
/** The work of one program: to set it up, for each entry of a row on envy, and for its pivots. */
const PROGRAM_WORK = { fixed: 3e5, entry: 500, pivots: 30 };

/** The program knows a rota in which a layer has one group at a time, and slots that may move freely. */
export const canPolish = ({ timeline, rules, fixedSlots }: Problem, { violations }: Candidate) =>
  !rules.step &&
  !timeline.rigid &&
  !fixedSlots &&
  violations === 0 &&
  rules.activities.every(({ max }) => max === null);

/**
 * Values are linear only within a cell, so each end of a slot stays in its own. An end on the
 * boundary of two cells takes one at random, so that the next call can go further.
 */
export function* polish(problem: Problem, candidate: Candidate, random: Random): Steps<Candidate> {
  const { cake, groups, aim, unwanted } = problem;
  const { rota, assignments } = candidate;
  const owners = ownersIn(rota, cake.layers);
  const region = new Region(cake.time, groups, owners, rangesOf(problem, candidate, random));

  // After the ends come the shortest slot and a loss for each criterion. The program minimises its
  // last unknown, and breaks ties by those before it, so the first criterion comes last.
  const base = region.unknowns;
  const criteria = criteriaOf(aim);
  const shortest = base + 1;
  const unknowns = shortest + criteria.length;
  const lossOf = (criterion: Criterion) => unknowns - criteria.indexOf(criterion);
  const [envy, spread] = [lossOf("envy"), lossOf("spread")];
  const program = new DualSimplex(list(unknowns, (k) => (k + 1 === unknowns ? 1n : 0n)));
  const require = (form: Form, further: Record<number, bigint> = {}) =>
    program.require(list(unknowns + 1, (k) => further[k] ?? form[k] ?? 0n));

  // The slots keep the rules, and lie between the shortest and that plus the spread.
  for (const form of [...region.bounds(), ...timeRules(problem, region)]) require(form);
  for (const [from, to] of region.times) {
    require(difference(to, from), { [shortest]: -1n });
    require(difference(from, to), { [shortest]: 1n, [spread]: 1n });
  }

  // Nobody envies by more than `envy`. A row that holds throughout the region is left out.
  const totalShare = list(base + 1, () => 0n);
  for (const [agent, measure] of cake.measures.entries()) {
    if (!measure?.scale) continue;
    const worth = region.worth(measure);
    const scale = measure.scale * region.valueUnit;
    for (const ownGroup of new Set(assignments.map((assignment) => assignment[agent]))) {
      for (const other of worth) {
        const margin = difference(worth[ownGroup], other);
        const lowest = margin.reduce((total, slope) => (slope < 0n ? total + slope : total));
        if (lowest < 0n) require(margin, { [envy]: scale });
      }
    }
    const share = worth[assignments[0][agent]];
    // The least share enters as its shortfall from 1.
    if (unwanted?.hasWishes[agent])
      require(share.with(0, share[0] - scale), { [lossOf("leastShare")]: scale });
    for (const [k, slope] of share.entries()) {
      totalShare[k] += (slope << SHARE_BITS) / scale;
    }
    yield;
  }

  // The program only minimises, so the total share enters as its shortfall from an upper bound.
  totalShare[0] = -totalShare.slice(1).reduce((total, slope) => total + magnitude(slope), 0n);
  require(totalShare, { [lossOf("totalShare")]: 1n });
  if (unwanted) {
    const negated = unwanted.cake.measures
      .map((measure, agent) => region.worth(measure as Measure)[assignments[0][agent]])
      .reduce(
        difference,
        list(base + 1, () => 0n),
      );
    require(negated, { [lossOf("unwanted")]: 1n });
  }
  const slots = region.slotsAt((yield* program.pivots()) as bigint[]);
  return evaluate(problem, { slots, rota, assignments });
}

/** Each end may move within its cell and its open stretch. Ends that `fill` joins move as one. */
function rangesOf({ cake: { time }, timeline }: Problem, { slots }: Candidate, random: Random) {
  const { rules } = timeline;
  const { fill, stretches } = rules;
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

  // Only the ends between two slots of one stretch can move.
  const joined = moments.map((moment): End => ({ unknown: 0, low: moment, high: moment }));
  for (let k = 1, unknown = 0; k + 1 < ends.length; k += 2) {
    if (stretchOf[k >> 1] !== stretchOf[(k + 1) >> 1]) continue;
    const low = Rational.max(ends[k].low, ends[k + 1].low.minus(rules.break));
    const high = Rational.min(ends[k].high, ends[k + 1].high.minus(rules.break));
    joined[k] = { unknown: ++unknown, low, high };
    joined[k + 1] = { unknown, low: low.plus(rules.break), high: high.plus(rules.break) };
  }
  return joined;
}

function* timeRules({ timeline }: Problem, { times, timeUnit }: Region): Iterable<Form> {
  const { rules } = timeline;
  const { minSlot, maxSlot } = rules;
  const atLeast = (form: Form, bound: Rational): Form => {
    const ticks = bound.times(Rational.of(timeUnit));
    return form.map((entry, k) => entry * ticks.denominator - (k === 0 ? ticks.numerator : 0n));
  };
  for (const [s, [from, to]] of times.entries()) {
    if (minSlot) yield atLeast(difference(to, from), minSlot);
    if (maxSlot) yield atLeast(difference(from, to), maxSlot.negated());
    if (s > 0) yield atLeast(difference(from, times[s - 1][1]), rules.break);
  }
}

/** About what one call costs, in the units of ./work.ts. */
export function polishWork({ cake, groups, rules }: Problem): number {
  const unknowns = rules.fill ? rules.slots : 2 * rules.slots;
  // Under a birthday agent, an agent is in about three groups in all.
  const groupsEach = cake.measures.includes(undefined) ? 3 : 1;
  const entries = groupsEach * cake.measures.length * groups * (unknowns + 4);
  // The pivots, their entries and the digits of those all grow with the unknowns.
  const squared = unknowns * unknowns;
  const { fixed, entry, pivots } = PROGRAM_WORK;
  return fixed + entry * entries + pivots * squared * squared * unknowns;
}
