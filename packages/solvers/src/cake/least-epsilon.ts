import { firstTrue, Rational } from "@rookcut/common";
import type { Claim, Division } from "../formats.ts";
import type { Found, Task } from "../task.ts";
import { Appraiser } from "./appraise.ts";
import { type Assignments, assignAll } from "./assignment.ts";

/** The least epsilon at which a division has fair assignments, and those assignments. */
export function leastEpsilon(
  { cake, groups: q, sizes }: Task,
  division: Division<Rational>,
  fairness: Claim["fairness"] = "envy-free",
): Required<Omit<Found, "witness">> {
  const appraiser = new Appraiser(cake.time, division);
  const regrets = cake.measures.map((measure) => {
    if (!measure) return undefined;
    const worth = appraiser.worth(measure).map((value) => value * BigInt(q));
    const due =
      fairness === "envy-free"
        ? worth.reduce((a, b) => (a > b ? a : b))
        : worth.reduce((a, b) => a + b) / BigInt(q);
    const scale = (measure.scale || 1n) * appraiser.unit * BigInt(q);
    return worth.map((value, group) => ({ group, loss: due - value, scale })).sort(byShare);
  });
  const levels = regrets.flatMap((own) => own?.filter(({ loss }) => loss > 0n) ?? []).sort(byShare);
  levels.unshift({ group: -1, loss: 0n, scale: 1n });
  const assignWithin = (level: Regret) =>
    assignAll(
      regrets.map((own) =>
        own?.filter((regret) => byShare(regret, level) <= 0).map(({ group }) => group),
      ),
      q,
      sizes,
    );
  const level = levels[firstTrue(levels.length, (k) => assignWithin(levels[k]) !== undefined)];
  return {
    division,
    epsilon: Rational.of(level.loss, level.scale),
    assignments: assignWithin(level) as Assignments,
  };
}

interface Regret {
  readonly group: number;
  readonly loss: bigint;
  readonly scale: bigint;
}

function byShare(a: Regret, b: Regret): number {
  const difference = a.scale === b.scale ? a.loss - b.loss : a.loss * b.scale - b.loss * a.scale;
  return difference > 0n ? 1 : difference < 0n ? -1 : 0;
}
