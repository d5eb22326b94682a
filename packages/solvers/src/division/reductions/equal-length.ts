import type { Division } from "@rookcut/common";
import { gcd, InputError, list, Rational, range } from "@rookcut/common";
import type { Task } from "../../core/run/task.ts";
import { boundaries, recut } from "./recut.ts";

export interface Stacked {
  /** The same agents, on a cake of q layers that lasts one period. */
  readonly task: Task;
  unstack(division: Division<Rational>): Division<Rational>;
}

/**
 * Proposition 2 (section 6): cut time into equal periods, and stack them as q layers. Long knives then give
 * each group every slot once. The paper has one layer and q periods; with m layers we take
 * q / gcd(m, q) periods, and put the k-th of all their layers on level k mod q, so that the layers
 * of one period lie on different levels.
 */
export function stack(task: Task, step: Rational | undefined): Stacked {
  const { cake, groups: q } = task;
  const { layers, time } = cake;
  const periods = q / Number(gcd(BigInt(layers), BigInt(q)));
  const period = time[time.length - 1].minus(time[0]).over(Rational.of(periods));
  if (
    step &&
    periods > 1 &&
    [time[0], period].some((amount) => amount.over(step).denominator !== 1n)
  ) {
    throw new InputError(
      `round: equal lengths cut the time at ${time[0]} plus multiples of ${period}, and those are not multiples of ${step}`,
    );
  }
  const shift = (moment: Rational, by: number | bigint) =>
    moment.plus(period.times(Rational.of(by)));
  const folded = time.map((moment) => shift(moment, -moment.minus(time[0]).over(period).floor()));
  const short = boundaries([...folded, shift(time[0], 1)]);
  const cells = short.length - 1;
  const moments = [
    time[0],
    ...range(periods).flatMap((p) => {
      task.budget.stopIfLate();
      return short.slice(1).map((moment) => shift(moment, p));
    }),
  ];

  const strips = list(periods * layers, (k) => ({
    p: Math.floor(k / layers),
    layer: k % layers,
    level: k % q,
  }));
  const sources = range(q).flatMap((level) => {
    const own = strips.filter((strip) => strip.level === level);
    task.budget.stopIfLate();
    return list(cells, (t) => own.map(({ p, layer }) => ({ layer, segment: p * cells + t })));
  });
  return {
    task: {
      ...task,
      cake: { layers: q, time: short, measures: recut(cake, moments, sources, task.budget) },
    },
    unstack: (division) =>
      division.map((pieces) => {
        const own: Division<Rational>[number] = list(layers, () => []);
        for (const { p, layer, level } of strips) {
          for (const [from, to] of pieces[level]) own[layer].push([shift(from, p), shift(to, p)]);
        }
        return own;
      }),
  };
}
