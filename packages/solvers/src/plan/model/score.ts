// The exact value of a draft as it stands, under any rules and for any number of groups.
import { list, quotient, Rational, sum } from "@rookcut/common";
import { ROUNDING, Ruler } from "../../core/cake/appraise.ts";
import type { Measure } from "../../core/cake/cake.ts";
import { type Candidate, type Draft, type Problem, sizesIn, spreadIn } from "./problem.ts";
import { breaks, type Exclusion, FREE, forbids } from "./rules.ts";
import { RotaTally } from "./tally.ts";
import { TimetableRules } from "./timetable-rules.ts";

export function score(problem: Problem, draft: Draft): Candidate {
  const { cake, groups, rules, unwanted } = problem;
  const { slots, rota, assignments } = draft;
  const [assignment] = assignments;
  const values = new TimetableValues(problem, draft);

  // Count the rules that the rota breaks, and those that agents' timetables do.
  const tally = new RotaTally(rules, sizesIn(assignment, groups), slots);
  for (const [group, row] of rota.entries()) {
    for (const [slot, layer] of row.entries())
      if (layer !== FREE) tally.count(group, layer, slot, 1);
  }
  const asked = new TimetableRules(problem);
  const rows = assignment.map((group) => rota[group]);
  const brokenPins = sum(rows.map((row, agent) => asked.brokenPins(agent, row)));
  const brokenExclusions = rules.cannot.filter((exclusion) =>
    breaks(exclusion, rows[exclusion.agent], slots),
  ).length;

  const shares = cake.measures.map((measure, agent) => {
    const { scale } = measure as Measure;
    return Rational.of(values.worth(measure as Measure, rows[agent]), (scale || 1n) * values.unit);
  });
  const candidate = {
    slots,
    rota,
    assignments,
    violations: tally.violations + brokenPins + brokenExclusions,
    changed: sum(rows.map((row, agent) => asked.changed(agent, assignment[agent], row))),
    epsilon: values.worstEnvy(shares),
    spread: spreadIn(slots),
    totalShare: sum(shares.map((share) => share.toNumber())),
  };
  if (!unwanted) return candidate;

  const unwantedTime = unwanted.cake.measures
    .map((measure, agent) => values.worth(measure as Measure, rows[agent]))
    .reduce((a, b) => a + b);
  const counted = shares.filter((_, agent) => unwanted.hasWishes[agent]);
  return {
    ...candidate,
    unwanted: Rational.of(unwantedTime, values.unit).times(unwanted.unit),
    leastShare: counted.length > 0 ? counted.reduce(Rational.min) : Rational.ZERO,
  };
}

/** Values the timetables of one draft. Its work grows with the different ones, and not with the groups. */
class TimetableValues {
  /** `worth` is in the measure's own integers, times this. */
  readonly unit: bigint;
  readonly #problem: Problem;
  readonly #slots: Draft["slots"];
  readonly #ruler: Ruler;
  /** The different rows of the rota, each as a list of indices into `meetings`. */
  readonly #timetables: Int32Array[];
  readonly #meetings: { layer: number; slot: number }[] = [];
  readonly #exclusionsOf: Exclusion[][];

  constructor(problem: Problem, { slots, rota }: Draft) {
    const { cake, rules } = problem;
    this.#problem = problem;
    this.#slots = slots;
    this.#ruler = new Ruler(cake.time, slots.flat());
    this.unit = this.#ruler.unit;
    const rows = [...new Map(rota.map((row) => [row.join(), row])).values()];
    const indices = new Map<number, number>();
    const indexOf = (layer: number, slot: number) => {
      const key = slot * cake.layers + layer;
      if (!indices.has(key)) indices.set(key, this.#meetings.push({ layer, slot }) - 1);
      return indices.get(key) as number;
    };
    this.#timetables = rows.map((row) =>
      Int32Array.from(row.flatMap((layer, slot) => (layer === FREE ? [] : indexOf(layer, slot)))),
    );
    this.#exclusionsOf = list(cake.measures.length, () => []);
    for (const exclusion of rules.cannot) this.#exclusionsOf[exclusion.agent].push(exclusion);
  }

  worth(measure: Measure, row: readonly number[]): bigint {
    let worth = 0n;
    for (const [slot, layer] of row.entries()) {
      if (layer !== FREE) worth += this.#meetingWorth(measure, layer, slot);
    }
    return worth;
  }

  /** Floats pass over the agents and the timetables that are clearly not the worst case. */
  worstEnvy(shares: readonly Rational[]): Rational {
    const { measures } = this.#problem.cake;
    const rough = new Float64Array(this.#timetables.length);
    const envies = shares.map((share, agent) => this.#estimate(agent, rough) - share.toNumber());
    const highest = envies.reduce((a, b) => Math.max(a, b), 0);
    let worst = Rational.ZERO;
    for (const [agent, share] of shares.entries()) {
      const measure = measures[agent] as Measure;
      if (envies[agent] < highest - ROUNDING || measure.scale === 0n) continue;
      const best = this.#estimate(agent, rough);
      const worths = this.#meetings.map(({ layer, slot }) =>
        this.#meetingWorth(measure, layer, slot),
      );
      let most: bigint | undefined;
      for (const [k, timetable] of this.#timetables.entries()) {
        if (rough[k] < best - ROUNDING) continue;
        const worth = timetable.reduce((total, meeting) => total + worths[meeting], 0n);
        if (most === undefined || worth > most) most = worth;
      }
      const favourite = Rational.of(most as bigint, measure.scale * this.unit);
      worst = Rational.max(worst, favourite.minus(share));
    }
    return worst;
  }

  /** Writes her share of each timetable, or −∞ if she cannot have it, and returns the highest. */
  #estimate(agent: number, into: Float64Array): number {
    const measure = this.#problem.cake.measures[agent] as Measure;
    const exclusions = this.#exclusionsOf[agent];
    const whole = (measure.scale || 1n) * this.unit;
    const shares = Float64Array.from(this.#meetings, ({ layer, slot }) => {
      if (exclusions.some((exclusion) => forbids(exclusion, layer, this.#slots[slot])))
        return -Infinity;
      const worth = this.#meetingWorth(measure, layer, slot);
      return worth === 0n ? 0 : quotient(worth, whole);
    });
    const timetables = this.#timetables;
    let best = -Infinity;
    for (let k = 0; k < timetables.length; k++) {
      const timetable = timetables[k];
      let share = 0;
      for (let j = 0; j < timetable.length; j++) share += shares[timetable[j]];
      into[k] = share;
      if (share > best) best = share;
    }
    return best;
  }

  #meetingWorth(measure: Measure, layer: number, slot: number): bigint {
    const ruler = this.#ruler;
    return ruler.total(measure, layer, 2 * slot + 1) - ruler.total(measure, layer, 2 * slot);
  }
}
