import { type Random, range, sum } from "@rookcut/common";
import quickselect from "quickselect";
import type { Budget } from "../budget.ts";
import type { Start } from "./chamber.ts";
import type { FloatValues } from "./float-values.ts";
import { startAt } from "./starts.ts";
import { SPAN, type Terrain } from "./terrain.ts";

/** Jumps for each group and each doubling of its size. */
const JUMPS = 12;

/**
 * A start near a solution, for many agents. A path would take a pivot for each agent who changes
 * groups; random jumps, kept when they reduce the imbalance, move thousands at a time.
 */
export async function approach(
  terrain: Terrain,
  values: FloatValues,
  from: Start,
  random: Random,
  budget: Budget,
): Promise<Start> {
  const { order } = from;
  const q = order.length;
  const imbalance = imbalanceOf(terrain, values);
  const n = terrain.market.masses.length;
  let best = startAt(
    terrain,
    order,
    from.knives.map((knife) => Math.round((knife / from.knives[q]) * SPAN)),
  );
  let least = imbalance(best);
  let reach = 1 / q;
  for (let jump = 0; jump < JUMPS * q * Math.log2(n / q) && least > 0; jump++) {
    // The right length depends on how rough the values are, so it is learnt from the successes.
    const length = Math.min(reach * 8 ** (2 * random.next() - 1), 1 / q);
    const knives = best.knives.map((knife, k) =>
      k % q === 0 ? knife : knife + Math.round(length * SPAN * (2 * random.next() - 1)),
    );
    if (knives.some((knife, k) => k > 0 && knife <= knives[k - 1])) continue;
    budget.steps++;
    const next = startAt(terrain, order, knives);
    const found = imbalance(next);
    if (found < least) {
      reach = Math.max(1.2 * Math.sqrt(reach * length), 1 / (n * q));
      [best, least] = [next, found];
    }
    if (budget.due) await budget.breathe("approaching a solution");
  }
  return best;
}

/** The sum of the squared prices at which each group would have its size, were the others free. */
function imbalanceOf({ market }: Terrain, values: FloatValues): (start: Start) => number {
  const { counts, capacities } = market;
  const q = capacities.length;
  const n = sum(counts);
  const ranks = capacities.map((capacity) =>
    Math.min(n - 1, Math.floor((n * capacity) / sum(capacities))),
  );
  const regrets = range(q).map(() => new Float64Array(n));
  const worth = new Float64Array(q);
  return ({ order, cells, knives }) => {
    const position = worth.map((_, k) => (k === 0 ? 1 : knives[k] / SPAN));
    values.enter(order, cells);
    for (let agent = 0, at = 0; agent < counts.length; agent++) {
      values.appraise(agent, position, worth);
      let first = -Infinity;
      let second = -Infinity;
      for (let g = 0; g < q; g++) {
        second = Math.max(second, Math.min(first, worth[g]));
        first = Math.max(first, worth[g]);
      }
      for (const end = at + counts[agent]; at < end; at++) {
        for (let g = 0; g < q; g++)
          regrets[g][at] = (worth[g] === first ? second : first) - worth[g];
      }
    }
    let total = 0;
    for (const [g, own] of regrets.entries()) {
      quickselect(own as unknown as number[], ranks[g]);
      total += own[ranks[g]] ** 2;
    }
    return total;
  };
}
