// One run of annealing. Its temperature is a fixed part of the cost, so it needs no schedule, and it
// goes on for as long as the cost keeps halving. Judge a change to a constant by `npm run bench`.
import type { Random } from "@rookcut/common";
import { exponential } from "../../../../core/floats/exponential.ts";
import type { Steps } from "../../../../core/run/budget.ts";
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

/** How far a knife may move, in equal slots. Each move changes it, so that half of them are kept. */
const REACH = { first: 0.3, most: 2, ifKept: 1.01, ifDropped: 0.99 };
/** The work between pauses, about 2 ms. Less notices a time limit sooner, and costs more. */
const WORK_A_PAUSE = 1e6;
/** With more layers there are so many rotas that changing the rota gains more than moving knives. */
const FEW_LAYERS_AT_MOST = 2;

/** The parts of a round's work for each kind of move. The descent's part comes on top. */
const ON_EQUAL_SLOTS = { knife: 0, slot: 0, agents: 0.2, rota: 0.8, descent: 0 };
const FEW_LAYERS = { knife: 0.35, slot: 0.25, agents: 0.2, rota: 0.2, descent: 0.25 };
const MANY_LAYERS = { knife: 0.2, slot: 0.05, agents: 0.1, rota: 0.65, descent: 0.25 };

interface RunSettings {
  /** A move may raise the cost by about this part of it, divided by the number of groups. */
  readonly temperature: number;
  /** Multiplies the rounds that a run waits for progress. */
  readonly patience: number;
}

/** Each stage answers whether all envy is gone. */
export class AnnealingRun {
  readonly #arrangement: Arrangement;
  readonly #random: Random;
  readonly #settings: RunSettings;
  readonly #q: number;
  /** The work of a round: enough for a few moves of each agent. */
  readonly #roundWork: number;
  /** How far a knife may move now, as a part of the span. */
  #reach: number;

  constructor(arrangement: Arrangement, random: Random, settings: RunSettings) {
    const { agents, layers } = arrangement.totals;
    this.#arrangement = arrangement;
    this.#random = random;
    this.#settings = settings;
    this.#q = arrangement.columns.length;
    this.#roundWork = 10 * (agents + 10) * this.#q * (layers + 1);
    this.#reach = REACH.first / this.#q;
  }

  onEqualSlots(): Steps<boolean> {
    return this.#stage(ON_EQUAL_SLOTS, EQUAL_SLOTS_PATIENCE);
  }

  withFreeKnives(): Steps<boolean> {
    const parts = this.#arrangement.totals.layers > FEW_LAYERS_AT_MOST ? MANY_LAYERS : FEW_LAYERS;
    return this.#stage(parts, FREE_KNIVES_PATIENCE);
  }

  *#stage(parts: typeof FEW_LAYERS, patience: number): Steps<boolean> {
    const arrangement = this.#arrangement;
    const { objective } = arrangement;
    const rota = arrangement.totals.layers > 1 ? parts.rota : 0;
    let [halvedCost, halvedIn, descentWork] = [Infinity, 0, 0];
    for (let round = 0; round < 2 * halvedIn + patience * this.#settings.patience; round++) {
      yield* this.#moves(parts.knife, (limit) => this.#moveKnife(limit));
      yield* this.#moves(parts.slot, (limit) => arrangement.moveSlot(limit));
      yield* this.#moves(parts.agents, (limit) => arrangement.moveAgents(limit));
      yield* this.#moves(rota, (limit) => arrangement.moveRota(LONGEST_CHAIN, limit));
      objective.reweigh(WEIGHT_GAIN, WEIGHT_DRIFT);

      // A descent may overdraw its work, and then waits some rounds. Success is checked afresh.
      descentWork += parts.descent * this.#roundWork;
      if (descentWork > 0 || objective.cost <= NO_ENVY) {
        const before = arrangement.work;
        arrangement.cutAt(arrangement.knives);
        if (descentWork > 0) yield* descend(arrangement);
        if (objective.cost <= NO_ENVY) return true;
        descentWork -= arrangement.work - before;
      }
      if (objective.cost < halvedCost / 2) [halvedCost, halvedIn] = [objective.cost, round];
    }
    return false;
  }

  /** Metropolis moves for a part of a round. The limit on the cost is drawn before each move. */
  *#moves(part: number, move: (limit: number) => void): Steps<void> {
    const arrangement = this.#arrangement;
    const { objective } = arrangement;
    const end = arrangement.work + part * this.#roundWork;
    while (arrangement.work < end && objective.cost > NO_ENVY) {
      const pause = Math.min(end, arrangement.work + WORK_A_PAUSE);
      while (arrangement.work < pause && objective.cost > NO_ENVY) {
        move(
          objective.cost * (1 + (this.#settings.temperature * exponential(this.#random)) / this.#q),
        );
      }
      yield;
    }
  }

  #moveKnife(limit: number): void {
    // Cubing mixes short moves with long ones.
    const draw = 2 * this.#random.next() - 1;
    const kept = this.#arrangement.moveKnife(this.#reach * draw * draw * draw, limit);
    this.#reach = Math.min(
      this.#reach * (kept ? REACH.ifKept : REACH.ifDropped),
      REACH.most / this.#q,
    );
  }
}
