// Where Theorem 1, or Sperner's lemma for one layer, promises that a division exists.
import { primePower } from "@rookcut/complex";
import { hasOneSign } from "../../core/cake/cake.ts";
import type { Task } from "../../core/run/task.ts";
import type { Setting } from "../2-preferences/oracle.ts";

interface Guarantee {
  /** Whether an envy-free division is known to exist. */
  readonly promised: boolean;
  readonly sentence: string;
}

/** For the exact search, which sees the values. */
export function exactGuarantee({ cake, groups: q, sizes }: Task): Guarantee {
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

/** For a label search, which does not see the values: `ifTheorem1` where that theorem applies. */
export function labelGuarantee({ groups, layers, sizes }: Setting, ifTheorem1: string): string {
  if (sizes && layers === 1 && groups > 1) {
    return "With one layer and given sizes, Sperner's lemma promises a division if the agents are hungry, and no theorem does otherwise.";
  }
  if (sizes?.some((size) => size !== sizes[0])) {
    return "No theorem promises a division for unequal sizes on several layers.";
  }
  if (groups === 1 || primePower(groups)) return ifTheorem1;
  return `No theorem promises a division${layers === 1 ? " to agents who are not hungry" : ""}, because ${groups} is not a prime power.`;
}
