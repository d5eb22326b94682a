// The aims of a plan. Each is a list of criteria, of which a later one only breaks ties.
import { type Aim, Rational } from "@rookcut/common";
import { type Candidate, NEGLIGIBLE } from "./problem.ts";

/** Each is negative if the first plan is the better one. */
const CRITERIA = {
  violations: (a, b) => a.violations - b.violations,
  changed: (a, b) => a.changed - b.changed,
  unwanted: ({ unwanted: a = Rational.ZERO }, { unwanted: b = Rational.ZERO }) => a.compare(b),
  leastShare: ({ leastShare: a = Rational.ZERO }, { leastShare: b = Rational.ZERO }) =>
    b.compare(a),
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
  wishes: {
    criteria: ["unwanted", "leastShare", "totalShare", "envy", "spread"],
    label: "What people want most",
    help: "least unwanted time, and then the highest shares",
  },
} satisfies Record<Aim, AimEntry>;

/** Under every aim, the rules come first, and then keeping an old plan. */
export const FIRST_CRITERIA: readonly Criterion[] = ["violations", "changed"];

export const criteriaOf = (aim: Aim | undefined): readonly Criterion[] =>
  AIMS[aim ?? "even"].criteria;

export function isBetter(a: Candidate, b: Candidate, aim: Aim | undefined): boolean {
  for (const criterion of [...FIRST_CRITERIA, ...criteriaOf(aim)]) {
    const order = CRITERIA[criterion](a, b);
    if (order !== 0) return order < 0;
  }
  return false;
}
