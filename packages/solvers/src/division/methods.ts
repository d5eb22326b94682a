// The one table of the values of `method`. A search that a plain call does not need is loaded on
// demand, so that the command starts fast.
import { type Method, Rational } from "@rookcut/common";
import type { LabelSearch } from "./3-long-knives/balance.ts";
import type { Annealing } from "./3-long-knives/exact/turns.ts";

/** A search for an exactly envy-free division of a table of values. It counts pivots. */
interface ExactMethod {
  readonly kind: "exact";
  readonly annealing: Annealing;
}

/** A search that only asks which piece each agent prefers, and approximates. It counts queries. */
interface LabelMethod {
  readonly kind: "labels";
  /** The epsilon or mesh when none is given. */
  readonly usualPrecision?: Rational;
  readonly needsMonotone?: boolean;
  load(): Promise<LabelSearch>;
}

const MILLIONTH = Rational.of(1, 1_000_000);

const TABLE = {
  auto: { kind: "exact", annealing: "where promising" },
  pivot: { kind: "exact", annealing: "never" },
  anneal: { kind: "exact", annealing: "first" },
  scan: { kind: "labels", load: () => import("./3-long-knives/scan/index.ts") },
  walk: {
    kind: "labels",
    usualPrecision: MILLIONTH,
    load: () => import("./3-long-knives/walk/index.ts"),
  },
  "two-knives": {
    kind: "labels",
    usualPrecision: MILLIONTH,
    needsMonotone: true,
    load: () => import("./4-two-knives/index.ts"),
  },
} as const satisfies Record<Method | "auto", ExactMethod | LabelMethod>;

type Name = keyof typeof TABLE;
export type ExactName = { [N in Name]: (typeof TABLE)[N] extends ExactMethod ? N : never }[Name];
export type LabelName = Exclude<Name, ExactName>;

export const SEARCHES: Record<ExactName, ExactMethod> & Record<LabelName, LabelMethod> = TABLE;

export function isExact(name: Name): name is ExactName {
  return SEARCHES[name].kind === "exact";
}
