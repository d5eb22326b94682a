import { firstTrue, type Random, range } from "@rookcut/common";
import type { Start } from "./chamber.ts";
import { isSymmetric, type Market, relativeName } from "./market.ts";
import { SPAN, type Terrain } from "./terrain.ts";

export function startAt(
  { bounds }: Terrain,
  order: readonly number[],
  knives: readonly number[],
): Start {
  const whole = knives[order.length];
  const cellOf = (knife: number) =>
    firstTrue(bounds.length - 1, (t) => bounds[t + 1] / SPAN > knife / whole);
  return { order, knives, cells: knives.map(cellOf) };
}

/** Every order of the slots, up to symmetry, in a random sequence. */
export function* orders(market: Market, random: Random): Iterable<readonly number[]> {
  const names = range(market.group.order);
  const symmetric = isSymmetric(market);
  if (market.layers === 1 && !symmetric) {
    yield names;
    return;
  }
  const count = names.slice(symmetric ? 1 : 0).reduce((product, _, k) => product * (k + 1), 1);
  for (const seen = new Set<string>(); seen.size < count; ) {
    const order = random.shuffled(names);
    const key = `${order.map((name) => relativeName(market, name, order[0]))}`;
    if (seen.has(key)) continue;
    seen.add(key);
    yield order;
  }
}
