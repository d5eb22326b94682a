// The cooling schedule of a run for an aim that puts envy first. The figures were tuned on the cases
// of `npm run bench:plan`.
import type { CoolingSchedule } from "./cooling.ts";
import { clamp } from "./effort.ts";

/** In typical changes. A warmer start forgets more of the state that it was given. */
const START_TEMPERATURE = { fresh: 0.9, forEnvy: 0.8, forLaterCriteria: 0.5 };
/** About where runs freeze. Time spent below it is wasted. */
const END_TEMPERATURE = 0.3;
/** Up to this weight of envy the temperatures above hold. Past it they rise, by at most this factor. */
const WARMING = { fromWeight: 10, most: 2.5 };
/** The most that envy weighs. Once there is none, a low weight lets a run pass through some. */
const MAX_ENVY_WEIGHT = { withEnvy: 1e6, envyFree: 8 };
/** At the start, envy weighs so many times less than at the end, so that a run can move freely. */
const EARLY_DISCOUNT = { exploring: 30, refining: 10 };
const MAX_EARLY_WEIGHT = 3;
/** In temperatures, at the end. It makes a run finish off small envies that cost little otherwise. */
const ANY_EXCESS = 3;
/** In temperatures, in a run for the later criteria: from a nudge to nearly a rule. */
const UNEVENNESS = [3, 60] as const;

/** What a run starts from, and what it is for. */
export interface Situation {
  /** Whether it starts from a random rota. */
  readonly fresh: boolean;
  /** The envy of the best plan so far. */
  readonly envy: number;
  /** The part of that envy to tolerate. At 1 the run serves only the later criteria. */
  readonly tolerance: number;
  /** How many units of share a unit of envy should cost by the end. */
  readonly envyWeight: number;
  readonly wantsEvenSlots: boolean;
  readonly typicalChange: number;
  /** No one schedule suits all instances. A plain one has no priorities, and refines at half the temperature. */
  readonly variant: "prioritised" | "plain";
}

export function envySchedule(situation: Situation): CoolingSchedule {
  const { fresh, envy, tolerance, typicalChange, variant } = situation;
  const forEnvy = envy > 0 && tolerance < 1;

  // However small the envy left is, it must come to outweigh the temperature.
  const needed = Math.min(typicalChange / (2 * envy), MAX_ENVY_WEIGHT.withEnvy);
  const weight =
    envy > 0
      ? Math.max(situation.envyWeight, needed)
      : Math.min(situation.envyWeight, MAX_ENVY_WEIGHT.envyFree);
  const earlyWeight =
    forEnvy || fresh
      ? Math.min(weight / EARLY_DISCOUNT.exploring, MAX_EARLY_WEIGHT)
      : weight / EARLY_DISCOUNT.refining;

  // The more envy weighs, the sooner a run freezes, and so the warmer it must be.
  const warming = clamp(Math.sqrt(Math.sqrt(weight / WARMING.fromWeight)), 1, WARMING.most);
  const factor = forEnvy ? warming : variant === "plain" ? 0.5 : 1;
  const start = START_TEMPERATURE[fresh ? "fresh" : forEnvy ? "forEnvy" : "forLaterCriteria"];

  const unevenness = forEnvy ? ([tolerance / 4, 2 * tolerance] as const) : UNEVENNESS;
  return {
    temperature: [start * factor * typicalChange, END_TEMPERATURE * factor * typicalChange],
    tolerated: forEnvy ? tolerance * Math.min(envy, typicalChange / 2) : envy,
    excess: [earlyWeight, weight],
    anyExcess: envy > 0 ? ANY_EXCESS : 0,
    unevenness: situation.wantsEvenSlots ? unevenness : [0, 0],
    prioritised: variant === "prioritised",
  };
}
