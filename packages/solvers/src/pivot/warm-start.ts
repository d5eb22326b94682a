import { type Random, sum } from "@rookcut/common";
import quickselect from "quickselect";
import type { Budget } from "../budget.ts";
import { favouriteIn, runnerUp } from "../cake/appraise.ts";
import type { Start } from "./chamber.ts";
import type { FloatValues } from "./float-values.ts";
import { MarginCache } from "./margin-cache.ts";
import { type SearchSpace, SPAN } from "./search-space.ts";
import { startAt } from "./starts.ts";
import type { TransportProblem } from "./transport.ts";

/**
 * A start near a solution, for many agents. A path would take a pivot for each agent who changes
 * groups; random jumps, kept when they reduce the imbalance, move thousands at a time.
 */
export async function warmStart(
  space: SearchSpace,
  values: FloatValues,
  from: Start,
  random: Random,
  budget: Budget,
): Promise<Start> {
  const { order } = from;
  const q = order.length;
  const n = space.problem.masses.length;
  const imbalance = new Imbalance(space.problem, values);
  let best = startAt(
    space,
    order,
    from.knives.map((knife) => Math.round((knife / from.knives[q]) * SPAN)),
  );
  imbalance.improves(best);
  // The best length of a jump depends on the values, so it shrinks with every jump and grows with
  // every success. Below one agent's share of time, pivots are cheaper.
  for (let reach = 0.3 / q; reach > 0.3 / n && imbalance.misplaced > q; reach *= 1 - 0.2 / q) {
    const length = reach * 3 ** (2 * random.next() - 1);
    const knives = best.knives.map((knife, k) =>
      k % q === 0 ? knife : knife + Math.round(length * SPAN * (2 * random.next() - 1)),
    );
    if (knives.some((knife, k) => k > 0 && knife <= knives[k - 1])) continue;
    budget.steps++;
    const next = startAt(space, order, knives);
    if (imbalance.improves(next)) {
      best = next;
      reach = Math.min(reach * (1 + 1 / q), 1 / q);
    }
    if (budget.due) await budget.checkpoint("approaching a solution");
  }
  return best;
}

/** Measures a start by the subsidy that each group would need for its size, if no other had one. */
class Imbalance {
  /** How many agents those subsidies move, at the best start so far. */
  misplaced = Infinity;
  /** The Euclidean norm of the subsidies there. */
  #least = Infinity;
  readonly #counts: readonly number[];
  readonly #values: FloatValues;
  readonly #margins: MarginCache;
  /** For each group, how many agents have it as their favourite in the cache. */
  readonly #fans: Int32Array;
  readonly #noMoney: Float64Array;
  readonly #sizes: number[];
  readonly #regrets: Float64Array[];

  constructor({ counts, capacities }: TransportProblem, values: FloatValues) {
    const n = sum(counts);
    this.#counts = counts;
    this.#values = values;
    this.#margins = new MarginCache(values, counts.length, capacities.length);
    this.#noMoney = new Float64Array(capacities.length);
    this.#sizes = capacities.map((capacity) => Math.floor((n * capacity) / sum(capacities)));
    this.#regrets = capacities.map(() => new Float64Array(n));
    this.#fans = new Int32Array(capacities.length);
    this.#countFans();
  }

  improves(start: Start): boolean {
    const position = this.#noMoney.map((_, k) => (k === 0 ? 1 : start.knives[k] / SPAN));
    const { certain, near } = this.#tally(start, position);
    const ranks = this.#sizes.map((size, g) => size - certain[g]);
    if (ranks.some((rank, g) => rank < 0 || rank >= near[g])) return false;
    const lists = this.#regrets.map((regrets, g) => regrets.subarray(0, near[g]));
    const subsidies = lists.map((regrets, g) => {
      // The library's declaration omits typed arrays.
      quickselect(regrets as unknown as number[], ranks[g]);
      return regrets[ranks[g]];
    });
    const norm = Math.sqrt(sum(subsidies.map((subsidy) => subsidy * subsidy)));
    if (norm >= this.#least) return false;
    this.#least = norm;
    this.misplaced = sum(
      lists.map((regrets, g) => Math.abs(regrets.filter((regret) => regret < 0).length - ranks[g])),
    );
    if (this.#margins.stale) {
      this.#margins.refresh(start.order, start.cells, position, this.#noMoney);
      this.#countFans();
    }
    return true;
  }

  #countFans(): void {
    const { favourites } = this.#margins;
    this.#fans.fill(0);
    for (let agent = 0; agent < favourites.length; agent++) {
      this.#fans[favourites[agent]] += this.#counts[agent];
    }
  }

  /**
   * An agent's regret for a group is the least subsidy, of either sign, that makes it her favourite.
   * No subsidy of a better start is larger than the best norm so far. So `near` counts the regrets
   * within that bound, which are listed, and `certain` counts those below it, which are not.
   */
  #tally(
    { order, cells }: Start,
    position: Float64Array,
  ): { certain: Int32Array; near: Int32Array } {
    const q = order.length;
    const counts = this.#counts;
    const bound = this.#least;
    const [certain, near] = [this.#fans.slice(), new Int32Array(q)];
    const worth = new Float64Array(q);
    const margins = this.#margins;
    margins.enter(order, cells);
    margins.moveTo(position, this.#noMoney, bound);
    // When many are in doubt, it is quicker to read all, in their own order.
    const all = margins.doubtful > counts.length / 4;
    for (let k = 0, end = all ? counts.length : margins.doubtful; k < end; k++) {
      const agent = all ? k : margins.agents[k];
      if (margins.keeps(agent)) continue;
      certain[margins.favourites[agent]] -= counts[agent];
      this.#values.appraise(agent, position, worth);
      const favourite = favouriteIn(worth);
      const second = runnerUp(worth, favourite);
      if (worth[favourite] - second > bound) {
        certain[favourite] += counts[agent];
        continue;
      }
      for (let g = 0; g < q; g++) {
        const regret = (g === favourite ? second : worth[favourite]) - worth[g];
        if (regret > bound) continue;
        for (let twin = 0; twin < counts[agent]; twin++) this.#regrets[g][near[g]++] = regret;
      }
    }
    return { certain, near };
  }
}
