// Section 6 of the paper: Proposition 2 reduces pieces of equal length to Theorem 1.
import type { Division } from "@rookcut/common";
import { gcd, list, option, Rational, range, refuse } from "@rookcut/common";
import { boundaries, recut } from "../recut.ts";
import type { DivisionTask } from "../task.ts";

export interface Stacked {
  /** The same agents, on a cake of q layers that lasts one period. */
  readonly task: DivisionTask;
  unstack(division: Division<Rational>): Division<Rational>;
}

/**
 * Cuts time into equal periods, and stacks them as q layers, here called levels. Long knives then
 * give each group every slot once. The paper has one layer and q periods. With m layers we take
 * q / gcd(m, q) periods. A strip is one layer in one period, and the k-th goes on level k mod q, so
 * that the strips of one period lie on different levels.
 */
export function stack(task: DivisionTask, step: Rational | undefined): Stacked {
  const { cake, groups: q } = task;
  const { layers, time } = cake;
  const periods = q / Number(gcd(BigInt(layers), BigInt(q)));
  const period = time[time.length - 1].minus(time[0]).over(Rational.of(periods));
  if (
    step &&
    periods > 1 &&
    [time[0], period].some((amount) => amount.over(step).denominator !== 1n)
  ) {
    refuse(
      option("round"),
      `equal lengths cut the time at ${time[0]} plus multiples of ${period}, and those are not multiples of ${step}`,
    );
  }

  // Fold every cell boundary into the first period, and cut all periods at those moments.
  const shift = (moment: Rational, by: number | bigint) =>
    moment.plus(period.times(Rational.of(by)));
  const folded = time.map((moment) => shift(moment, -moment.minus(time[0]).over(period).floor()));
  const periodTime = boundaries([...folded, shift(time[0], 1)]);
  const cells = periodTime.length - 1;
  const moments = [
    time[0],
    ...range(periods).flatMap((p) => {
      task.budget.stopIfLate();
      return periodTime.slice(1).map((moment) => shift(moment, p));
    }),
  ];

  // A level's value in a cell is the sum over its strips.
  const strips = list(periods * layers, (k) => ({
    p: Math.floor(k / layers),
    layer: k % layers,
    level: k % q,
  }));
  const sources = range(q).flatMap((level) => {
    const onLevel = strips.filter((strip) => strip.level === level);
    task.budget.stopIfLate();
    return list(cells, (t) => onLevel.map(({ p, layer }) => ({ layer, segment: p * cells + t })));
  });
  return {
    task: {
      ...task,
      cake: { layers: q, time: periodTime, measures: recut(cake, moments, sources, task.budget) },
    },
    unstack: (division) =>
      division.map((pieces) => {
        const unstacked: Division<Rational>[number] = list(layers, () => []);
        for (const { p, layer, level } of strips) {
          for (const [from, to] of pieces[level])
            unstacked[layer].push([shift(from, p), shift(to, p)]);
        }
        return unstacked;
      }),
  };
}
