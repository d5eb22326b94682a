// Proves bounds on the aims of `wishes`, for a plan with a timetable for each person. Each bound
// speaks of the plans with the same slots that are as good on the aims before it. docs/specification.md
// gives the proofs.
import {
  type AimBound,
  gcd,
  type Listeners,
  lcm,
  NotFoundError,
  type Plan2,
  Rational,
  tell,
} from "@rookcut/common";
import type { Draft } from "../../model/problem.ts";
import { Solver } from "../../program/highs.ts";
import { bestPrices, type PricedBound } from "./best-prices.ts";
import { ceilingOf, DENOMINATOR, floorOf, type Goal, writePrices } from "./prices.ts";
import { type AimTask, inPlan, type Person, type Tables, tablesOf } from "./tables.ts";

/** For each aim at an effort of 1, in the solver's microseconds. More tightens large cases only. */
const MAX_WORK = 1e7;
/** These are the checker's: its limits, and the finest common denominator that it rounds shares to. */
const MAX_PRICES = 1_000_000;
const MAX_ARITHMETIC = 1e10;
const MAX_BOUND_DIGITS = 400;
const MAX_SHARE_DENOMINATOR = 10n ** 18n;

export interface ProvedAims {
  /** Undefined if nothing was proved, which a note or `stopped` explains. */
  readonly aimBounds: Plan2["aimBounds"];
  /** Whether a time limit ended it. */
  readonly stopped: boolean;
}

/** The plan must keep the rules, with one person in each group. Its groups may be renamed later. */
export async function proveAims(
  task: AimTask,
  plan: Draft,
  listeners: Listeners,
): Promise<ProvedAims> {
  const aimBounds: NonNullable<Plan2["aimBounds"]> = {};
  let stopped = false;
  try {
    const tables = tablesOf(task, plan);
    if (hasLongNumbers(tables)) {
      tell(listeners, { cause: "the numbers are too long for a bound on the aims to be checked" });
      return { aimBounds: undefined, stopped };
    }
    const solver = await Solver.load(task.budget);
    // The least share comes last, since its bound is the least often found.
    for (const { goal, isEnough, boundAt } of [
      onUnwanted(tables),
      onTotal(tables),
      ...onLeastShare(tables),
    ]) {
      const found = await bestPrices(solver, tables, goal, {
        isEnough,
        work: MAX_WORK * task.effort,
      });
      const written = write(tables, boundAt(found.gain), found);
      if (written) aimBounds[goal.aim] = written;
      stopped = found.stopped;
      if (stopped) break;
    }
  } catch (error) {
    if (!(error instanceof NotFoundError)) throw error;
    stopped = true;
  }
  return { aimBounds: Object.keys(aimBounds).length > 0 ? aimBounds : undefined, stopped };
}

/** How the greatest gain at some prices turns into a bound on one aim. */
interface Claim {
  readonly goal: Goal;
  /** Whether it proves that the plan is best on this aim. */
  isEnough(gain: Rational): boolean;
  boundAt(gain: Rational): Rational | undefined;
}

/** Unwanted time is a multiple of a common divisor, so its bound is rounded up to one. */
function onUnwanted(tables: Tables): Claim {
  const { people, ticks, longestSlot } = tables;
  const grain = people.reduce((all, { unwanted }) => unwanted.reduce(gcd, all), 0n) || 1n;
  const ticksAt = (gain: Rational) =>
    gain.negated().times(Rational.of(longestSlot, grain)).ceil() * grain;
  return {
    goal: { aim: "unwanted" },
    isEnough: (gain) => ticksAt(gain) >= unwantedIn(tables),
    boundAt: (gain) => Rational.of(ticksAt(gain), ticks),
  };
}

/** Supposes that everyone has more than the plan's least share. A negative gain refutes that. */
function onLeastShare(tables: Tables): Claim[] {
  const least = leastShareIn(tables);
  if (!least) return [];
  const floors = floorsFor(tables, least, (a, b) => floorOf(a, b) + 1n);
  const isEnough = (gain: Rational) => gain.sign < 0;
  const goal: Goal = { aim: "leastShare", unwanted: unwantedIn(tables), floors };
  return [{ goal, isEnough, boundAt: (gain) => (isEnough(gain) ? least : undefined) }];
}

/** If all shares have a small common denominator, the bound is rounded down to a multiple of it. */
function onTotal(tables: Tables): Claim {
  const least = leastShareIn(tables);
  let common = 1n;
  for (const { grain, scale } of tables.people) {
    if (common <= MAX_SHARE_DENOMINATOR) common = lcm(common, scale / gcd(grain, scale));
  }
  const unit = common <= MAX_SHARE_DENOMINATOR ? common : DENOMINATOR;
  const unitsAt = (gain: Rational) => gain.times(Rational.of(unit)).floor();
  const planUnits = tables.people.reduce(
    (sum, person) => sum + floorOf(inPlan(person, person.worth) * unit, person.scale),
    0n,
  );
  return {
    goal: {
      aim: "totalShare",
      unwanted: unwantedIn(tables),
      floors: least && floorsFor(tables, least, ceilingOf),
    },
    isEnough: (gain) => unitsAt(gain) <= planUnits,
    boundAt: (gain) => Rational.of(unitsAt(gain), unit),
  };
}

const unwantedIn = ({ people }: Tables) =>
  people.reduce((sum, person) => sum + inPlan(person, person.unwanted), 0n);

function leastShareIn({ people }: Tables): Rational | undefined {
  const shares = people
    .filter(({ valuesSomething }) => valuesSomething)
    .map((person) => Rational.of(inPlan(person, person.worth), person.scale));
  return shares.length > 0 ? shares.reduce(Rational.min) : undefined;
}

/** For each person who values something, the share as a worth, rounded to a multiple of her grain. */
function floorsFor({ people }: Tables, share: Rational, round: (a: bigint, b: bigint) => bigint) {
  return people.map(({ scale, grain, valuesSomething }: Person) =>
    valuesSomething ? round(share.numerator * scale, share.denominator * grain) * grain : undefined,
  );
}

/** Nothing, if there is no bound or the checker would refuse so many prices. */
function write(
  tables: Tables,
  bound: Rational | undefined,
  found: PricedBound,
): AimBound | undefined {
  const prices = bound && writePrices(tables, found.prices);
  if (!prices || prices.length > MAX_PRICES) return undefined;
  return { bound: `${bound}`, denominator: `${DENOMINATOR}`, prices };
}

function hasLongNumbers({ people, slots, layers, ticks, longestSlot }: Tables): boolean {
  const longest = people.reduce(
    (most, { scale }) => (scale > most ? scale : most),
    ticks * longestSlot,
  );
  // A sum over all people has a few digits more.
  const digits = `${longest}`.length + 10;
  return digits > MAX_BOUND_DIGITS || people.length * slots * layers * digits ** 2 > MAX_ARITHMETIC;
}
