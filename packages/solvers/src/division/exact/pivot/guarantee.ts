import { primePower } from "@rookcut/complex";
import { hasOneSign } from "../../../core/cake/cake.ts";
import type { Task } from "../../../core/run/task.ts";

export interface Guarantee {
  /** Whether an envy-free division is known to exist. */
  readonly promised: boolean;
  readonly sentence: string;
}

export function guaranteeOf({ cake, groups: q, sizes }: Task): Guarantee {
  const yes = (sentence: string) => ({ promised: true, sentence });
  const no = (reason: string) => ({
    promised: false,
    sentence: `No theorem promises an envy-free division, since ${reason}; one may still exist.`,
  });
  const unequal = sizes?.some((size) => size !== sizes[0]);
  if (q === 1) return yes("One group has nobody to envy.");
  if (primePower(q) && !unequal) {
    return yes(`Theorem 1 promises an envy-free division, since ${q} is a prime power.`);
  }
  if (cake.layers === 1 && hasOneSign(cake)) {
    return yes(
      "Sperner's lemma promises an envy-free division of one layer with values of one sign.",
    );
  }
  return no(unequal ? "the prescribed sizes are unequal" : `${q} is not a prime power`);
}
