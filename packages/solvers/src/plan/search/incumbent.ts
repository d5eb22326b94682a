// The best state that a run has met. It is judged by the aim, and not by the cost that guides the run.
import { type Criterion, criteriaOf, FIRST_CRITERIA } from "../model/aims.ts";
import { type Draft, isLatin, NEGLIGIBLE, type Problem } from "../model/problem.ts";
import type { Slot } from "../slots/timeline.ts";
import type { GroupTable } from "./group-table.ts";
import type { PricedGrouping } from "./priced-grouping.ts";
import type { RotaMoves } from "./rota-moves.ts";
import type { StateValues } from "./state-values.ts";

/** A draft on whole ticks. Its rota goes by column, which need not be the order of time. */
export interface State extends Omit<Draft, "slots"> {
  readonly slots: readonly Slot[];
}

/** The parts of the current state, which annealing changes in place. */
interface Current {
  readonly rota: RotaMoves;
  readonly values: StateValues;
  readonly groupings: readonly PricedGrouping[];
}

export class Incumbent {
  state: State;
  /** How it does by each criterion of the aim. Less is better, and only the spread is exact. */
  readonly losses: Partial<Record<Criterion, number | bigint>> = {};
  readonly #criteria: readonly Criterion[];
  readonly #current: Current;

  /** It starts as the current state, which has these slots. */
  constructor(problem: Problem, current: Current, slots: readonly Slot[], spread: bigint) {
    const ofAim = criteriaOf(problem.aim);
    this.#criteria = isLatin(problem) ? ofAim : [...FIRST_CRITERIA, ...ofAim];
    this.#current = current;
    this.state = this.#take(slots, spread);
  }

  /** Takes the current state if it is better by the first criterion that tells the two apart. */
  offer(slots: readonly Slot[], spread: bigint): void {
    for (const criterion of this.#criteria) {
      const loss = this.#loss(criterion, spread);
      const best = this.losses[criterion] as number | bigint;
      const areEqual =
        typeof loss === "bigint" ? loss === best : Math.abs(loss - Number(best)) <= NEGLIGIBLE;
      if (areEqual) continue;
      if (loss < best) this.state = this.#take(slots, spread);
      return;
    }
  }

  #take(slots: readonly Slot[], spread: bigint): State {
    const { rota, groupings } = this.#current;
    for (const criterion of this.#criteria) this.losses[criterion] = this.#loss(criterion, spread);
    const assignments = groupings.map(({ groupOf }) => Array.from(groupOf));
    return { slots, rota: rota.rows(), assignments };
  }

  #loss(criterion: Criterion, spread: bigint): number | bigint {
    const { rota, values, groupings } = this.#current;
    const [grouping] = groupings;
    switch (criterion) {
      case "violations":
        return rota.violations + grouping.violations();
      case "changed":
        return grouping.changed();
      case "unwanted":
        return grouping.total(values.unwanted as GroupTable);
      case "leastShare":
        return grouping.worstHardship();
      case "envy": {
        let worst = 0;
        for (const each of groupings) worst = Math.max(worst, each.worstEnvy());
        return worst < NEGLIGIBLE ? 0 : worst;
      }
      case "spread":
        return spread;
      case "totalShare":
        return -grouping.total(values.shares);
    }
  }
}
