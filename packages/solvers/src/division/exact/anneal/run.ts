import type { Random } from "@rookcut/common";
import { exponential } from "../../../core/floats/exponential.ts";
import type { Steps } from "../../../core/run/budget.ts";
import type { Arrangement } from "./arrangement.ts";
import { descend, NO_ENVY } from "./descent.ts";

/** Long chains cost more to try, and are seldom kept. */
const LONGEST_CHAIN = 12;
/**
 * Agents who stay envious come to count for more, which frees a run that is stuck. In one round, one
 * who has all the envy gains this much weight, and all drift to the mean.
 */
const WEIGHT_GAIN = 0.3;
const WEIGHT_DRIFT = 0.005;
/** The rounds that a stage waits for the cost to halve, besides as many as it has had. */
const EQUAL_SLOTS_PATIENCE = 10;
const FREE_KNIVES_PATIENCE = 200;

/** The parts of a round's work for each kind of move. They come from experiment. */
const ON_EQUAL_SLOTS = { knife: 0, slot: 0, agents: 0.2, rota: 0.8, descent: 0 };
const FEW_LAYERS = { knife: 0.35, slot: 0.25, agents: 0.2, rota: 0.2, descent: 0.25 };
const MANY_LAYERS = { knife: 0.2, slot: 0.05, agents: 0.1, rota: 0.65, descent: 0.25 };

interface Manner {
  /** A move may raise the cost by about this part of it, divided by the number of groups. */
  readonly temperature: number;
  /** Multiplies the rounds that a run waits for progress. */
  readonly patience: number;
}

/**
 * One run of annealing. Its temperature is a fixed part of the cost, so it needs no schedule, and it
 * goes on for as long as the cost keeps halving. Each stage answers whether all envy is gone.
 */
export class Run {
  readonly #arrangement: Arrangement;
  readonly #random: Random;
  readonly #manner: Manner;
  readonly #q: number;
  /** The work of a round: enough for a few moves of each agent. */
  readonly #round: number;
  /** How far a knife may move. It adapts so that half of those moves are kept. */
  #reach: number;

  constructor(arrangement: Arrangement, random: Random, manner: Manner) {
    const { agents, layers } = arrangement.totals;
    this.#arrangement = arrangement;
    this.#random = random;
    this.#manner = manner;
    this.#q = arrangement.columns.length;
    this.#round = 10 * (agents + 10) * this.#q * (layers + 1);
    this.#reach = 0.3 / this.#q;
  }

  onEqualSlots(): Steps<boolean> {
    return this.#stage(ON_EQUAL_SLOTS, EQUAL_SLOTS_PATIENCE);
  }

  withFreeKnives(): Steps<boolean> {
    const parts = this.#arrangement.totals.layers > 2 ? MANY_LAYERS : FEW_LAYERS;
    return this.#stage(parts, FREE_KNIVES_PATIENCE);
  }

  *#stage(parts: typeof FEW_LAYERS, patience: number): Steps<boolean> {
    const arrangement = this.#arrangement;
    const { envies } = arrangement;
    const rota = arrangement.totals.layers > 1 ? parts.rota : 0;
    let [mark, marked, credit] = [Infinity, 0, 0];
    for (let round = 0; round < 2 * marked + patience * this.#manner.patience; round++) {
      yield* this.#moves(parts.knife, (limit) => this.#moveKnife(limit));
      yield* this.#moves(parts.slot, (limit) => arrangement.moveSlot(limit));
      yield* this.#moves(parts.agents, (limit) => arrangement.moveAgents(limit));
      yield* this.#moves(rota, (limit) => arrangement.moveRota(LONGEST_CHAIN, limit));
      envies.reweigh(WEIGHT_GAIN, WEIGHT_DRIFT);
      credit += parts.descent * this.#round;
      if (credit > 0 || envies.cost <= NO_ENVY) {
        const before = arrangement.work;
        arrangement.cutAt(arrangement.knives);
        if (credit > 0) yield* descend(arrangement);
        if (envies.cost <= NO_ENVY) return true;
        credit -= arrangement.work - before;
      }
      if (envies.cost < mark / 2) [mark, marked] = [envies.cost, round];
    }
    return false;
  }

  *#moves(part: number, move: (limit: number) => void): Steps<void> {
    const arrangement = this.#arrangement;
    const { envies } = arrangement;
    const end = arrangement.work + part * this.#round;
    while (arrangement.work < end && envies.cost > NO_ENVY) {
      const pause = Math.min(end, arrangement.work + 1e6);
      while (arrangement.work < pause && envies.cost > NO_ENVY) {
        move(envies.cost * (1 + (this.#manner.temperature * exponential(this.#random)) / this.#q));
      }
      yield;
    }
  }

  #moveKnife(limit: number): void {
    // Cubing mixes short moves with long ones.
    const draw = 2 * this.#random.next() - 1;
    const kept = this.#arrangement.moveKnife(this.#reach * draw * draw * draw, limit);
    this.#reach = Math.min(this.#reach * (kept ? 1.01 : 0.99), 2 / this.#q);
  }
}
