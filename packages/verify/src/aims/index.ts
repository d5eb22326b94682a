// Checks the bounds on the aims of a plan with a timetable for each person, with no search.
// docs/specification.md says which plans each bound speaks of, and why the check is sound.
import type { Fraction } from "mathjs";
import { exact, fraction, rounded } from "../read/numbers.ts";
import type { AimBounds, Failure } from "../verdict.ts";
import { ceilingOf, divisorOf, floorOf } from "./integers.ts";
import { type Assumptions, Lagrangian } from "./lagrangian.ts";
import type { AimProblem } from "./problem.ts";
import type { Aim, AimBound } from "./read.ts";

/** How one agent fares in the plan itself, which must keep all its rules. */
interface Outcome {
  /** Her share is `own / scale`. */
  readonly own: bigint;
  readonly scale: bigint;
  /** In the problem's ticks. */
  readonly unwanted: bigint;
  readonly valuesNothing: boolean;
}

/** Past this, a common denominator of all shares is too fine to be worth rounding to. */
const MOST_DENOMINATOR = 10n ** 18n;

export function checkAimBounds(
  problem: AimProblem,
  bounds: readonly AimBound[],
  achieved: readonly Outcome[],
): { failures: Failure[]; proved: AimBounds } {
  const sums = bounds.map((bound) => new Lagrangian(problem, bound, assumedBy(bound, achieved)));

  // One pass over the people serves all bounds. It also finds what each aim is a multiple of.
  let unwantedGrain = 0n;
  let shareDenominator: bigint | null = 1n;
  for (let agent = 0; agent < problem.agents; agent++) {
    const person = problem.person(agent);
    const grain = divisorOf(person.worth) || person.scale;
    for (const sum of sums) sum.addPerson(agent, person, grain);
    unwantedGrain = divisorOf([unwantedGrain, divisorOf(person.unwanted)]);
    shareDenominator &&= withDenominator(shareDenominator, fraction(grain, person.scale).d);
  }

  const failures = bounds.flatMap(({ aim, bound, prices: { denominator } }, k): Failure[] => {
    const total = sums[k].total();
    const fail = (message: string): Failure[] => [{ rule: "aim-bounds", message }];
    const claim = `the prices do not prove that ${WORDS[aim]} ${exact(bound)}`;
    if (aim === "leastShare") return total < 0n ? [] : fail(claim);
    if (aim === "unwanted") {
      const grain = unwantedGrain || 1n;
      const grains = ceilingOf(-total * problem.longestSlot, denominator * grain);
      const least = fraction(grains * grain, problem.ticks);
      return bound.lte(least) || bound.lte(0) ? [] : fail(`${claim}; they give ${exact(least)}`);
    }
    const unit = shareDenominator ?? denominator;
    const most = fraction(floorOf(total * unit, denominator), unit);
    return bound.gte(most) ? [] : fail(`${claim}; they give about ${rounded(most)}`);
  });

  const boundOn = (aim: Aim) => bounds.find((bound) => bound.aim === aim)?.bound;
  const [unwanted, leastShare, totalShare] = [
    boundOn("unwanted"),
    boundOn("leastShare"),
    boundOn("totalShare"),
  ];
  const gap = totalShare?.sub(totalOf(achieved, shareDenominator ?? MOST_DENOMINATOR));
  const text = (value: Fraction | undefined) => (value ? exact(value) : null);
  return {
    failures,
    proved: {
      anySlots: problem.slotsAreForced,
      unwanted: text(unwanted),
      leastShare: text(leastShare),
      totalShare: text(totalShare),
      totalShareGap: text(gap),
    },
  };
}

const WORDS: Record<Aim, string> = {
  unwanted: "the unwanted time is at least",
  leastShare: "the least share is at most",
  totalShare: "the total share is at most",
};

/** A bound on the least share supposes a plan that exceeds it, and must reach a contradiction. */
function assumedBy({ aim, bound }: AimBound, agents: readonly Outcome[]): Assumptions {
  if (aim === "unwanted") return { unwanted: null, share: null };
  const unwanted = agents.reduce((sum, agent) => sum + agent.unwanted, 0n);
  if (aim === "leastShare") return { unwanted, share: { least: bound, strictly: true } };
  const valuers = agents.filter(({ valuesNothing }) => !valuesNothing);
  if (valuers.length === 0) return { unwanted, share: null };
  const { own, scale } = valuers.reduce((a, b) => (b.own * a.scale < a.own * b.scale ? b : a));
  return { unwanted, share: { least: fraction(own, scale), strictly: false } };
}

/** The least common multiple, or null once it is too large. */
function withDenominator(common: bigint, next: bigint): bigint | null {
  const multiple = (common / divisorOf([common, next])) * next;
  return multiple <= MOST_DENOMINATOR ? multiple : null;
}

/** The plan's total share, with each share rounded down to a multiple of one over `unit`. */
function totalOf(agents: readonly Outcome[], unit: bigint): Fraction {
  return fraction(
    agents.reduce((sum, { own, scale }) => sum + floorOf(own * unit, scale), 0n),
    unit,
  );
}
