// The aims of a plan. Each is a list of criteria, of which a later one only breaks ties.
import type { Aim } from "@rookcut/common";
import { type Candidate, NEGLIGIBLE } from "./problem.ts";

/** Each is negative if the first plan is the better one. */
const CRITERIA = {
  envy: (a, b) => a.epsilon.compare(b.epsilon),
  spread: (a, b) => a.spread.compare(b.spread),
  totalShare: (a, b) =>
    Math.abs(a.totalShare - b.totalShare) < NEGLIGIBLE ? 0 : b.totalShare - a.totalShare,
} satisfies Record<string, (a: Candidate, b: Candidate) => number>;

export type Criterion = keyof typeof CRITERIA;

interface AimEntry {
  readonly criteria: readonly Criterion[];
  /** For a menu. */
  readonly label: string;
  /** For the command's help. */
  readonly help: string;
}

export const AIMS = {
  even: {
    criteria: ["envy", "spread", "totalShare"],
    label: "Least envy, then even slots",
    help: "least envy and then even slots",
  },
  welfare: {
    criteria: ["envy", "totalShare", "spread"],
    label: "Least envy, then high ratings",
    help: "least envy and then the total share",
  },
} satisfies Partial<Record<Aim, AimEntry>>;

export const criteriaOf = (aim: Aim | undefined): readonly Criterion[] =>
  AIMS[(aim ?? "even") as keyof typeof AIMS].criteria;

export function isBetter(a: Candidate, b: Candidate, aim: Aim | undefined): boolean {
  for (const criterion of criteriaOf(aim)) {
    const order = CRITERIA[criterion](a, b);
    if (order !== 0) return order < 0;
  }
  return false;
}
