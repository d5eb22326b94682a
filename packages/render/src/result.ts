import { InputError, type PlanRules } from "@rookcut/common";
import type { PlanVerdict, Verdict } from "@rookcut/verify";

/** A certificate or a plan, with the verifier's verdict on it. */
export interface Result {
  /** What `verify` was given, as an object. It may be another program's, and it may be false. */
  certificate: unknown;
  verdict: Verdict;
  /** Plain equal slots with their least envious assignment, to show beside the result. */
  baseline?: Verdict;
  /** The aim by which the result was chosen among those as fair. */
  prefer?: "even" | "welfare";
  /** The step that the knives were rounded to. */
  round?: string;
  /**
   * For a plan with envy: a key of its `rules` (or `length`, for both bounds), and the verdict on
   * an envy-free plan with only that rule loosened. Null says that none was found.
   */
  loosened?: { rule: keyof PlanRules | "length"; verdict: PlanVerdict } | null;
}

/** What is certain of a certificate that the verifier could read. */
interface Readable {
  instance: {
    layers: string[];
    time: unknown[];
    agents: { name: string; values?: unknown[][] | null }[];
    clock?: unknown;
    closed?: unknown[][] | null;
  };
  witness?: { method: string } | null;
  search?: unknown;
}

export function fieldsOf({ certificate }: Result): Readable {
  if (typeof certificate === "object" && certificate !== null) return certificate as Readable;
  throw new InputError("certificate: expected an object; parseJson reads one from text");
}

export const isPlan = (verdict: Verdict): verdict is PlanVerdict =>
  verdict.format !== "rookcut-certificate/1";

export interface Group {
  /** Its place in the verdict's lists. */
  readonly index: number;
  /** What people call it: plans count from 1, and divisions from 0. */
  readonly number: number;
}

export const numberOf = (verdict: Verdict, group: number) => group + (isPlan(verdict) ? 1 : 0);

export const groupsOf = (verdict: Verdict): Group[] =>
  verdict.division.map((_, index) => ({ index, number: numberOf(verdict, index) }));
