import { type Aim, InputError, list, type PlanRules } from "@rookcut/common";
import type { AnyPlanVerdict, PlanVerdict, Verdict } from "@rookcut/verify";

export type TimeRule = "slots" | "minSlot" | "maxSlot" | "step" | "break" | "fill";

/**
 * A certificate or a plan, with the verifier's verdict on it. For a rejection, `renderVerdict`,
 * `renderReport` and `describeOutcome` give the reasons, and the others throw an `InputError`.
 */
export interface Result {
  /** What `verify` was given, as an object. It may be another program's, and it may be false. */
  certificate: unknown;
  verdict: Verdict;
  /** Plain equal slots with their least envious assignment, to show beside the result. */
  baseline?: Verdict;
  /** The aim by which the result was chosen among those as fair. */
  prefer?: Aim;
  /** The plan that another aim gives, so that a reader can weigh the two. */
  alternative?: { prefer: Aim; verdict: AnyPlanVerdict };
  /** The accepted plan that this one revises, so that a reader learns what changed. */
  previous?: Result;
  /** The step that the knives were rounded to. */
  round?: string;
  /**
   * For a plan with envy: a key of its `rules` (or `length`, for both bounds), and the verdict on
   * an envy-free plan with only that rule loosened. Null says that none was found.
   */
  loosened?: {
    rule: keyof PlanRules | "length";
    verdict: PlanVerdict;
    /**
     * From a caller who has tried the flags: false if they did not give such a plan, or else what
     * must be stated beside them, since its default would differ.
     */
    followed?: false | { restated: readonly TimeRule[]; prefer?: Aim };
  } | null;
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
  labels?: unknown;
  calendar?: unknown;
}

export function fieldsOf({ certificate }: Result): Readable {
  if (typeof certificate === "object" && certificate !== null) return certificate as Readable;
  throw new InputError("certificate: expected an object; parseJson reads one from text");
}

export const isPlan = (verdict: Verdict): verdict is PlanVerdict =>
  verdict.format !== "rookcut-certificate/1";

/** Whether each person has a timetable of her own, so that groups need no mention. */
export const isPersonal = (verdict: Verdict) =>
  isPlan(verdict) &&
  verdict.format === "rookcut-plan/2" &&
  verdict.groupNames === null &&
  verdict.rota.length === verdict.assignment.length &&
  new Set(verdict.assignment).size === verdict.rota.length;

export interface Group {
  /** Its place in the verdict's lists. */
  readonly index: number;
  /** What people call it: plans count from 1, and divisions from 0. */
  readonly number: number;
  /** `Group 3`, the name that it was given, or that of the person whose own timetable it is. */
  readonly name: string;
  /** Whether it goes by its number. */
  readonly isNumbered: boolean;
}

export const numberOf = (verdict: Verdict, group: number) => group + (isPlan(verdict) ? 1 : 0);

/** Each person's sentence names groups, and there may be as many groups as people. */
const knownGroups = new WeakMap<Verdict, readonly Group[]>();

export function groupsOf(verdict: Verdict): readonly Group[] {
  const known = knownGroups.get(verdict);
  if (known) return known;
  const names = ownNames(verdict);
  const groups = list((isPlan(verdict) ? verdict.rota : verdict.division).length, (index) => {
    const number = numberOf(verdict, index);
    return { index, number, name: names?.[index] ?? `Group ${number}`, isNumbered: !names };
  });
  knownGroups.set(verdict, groups);
  return groups;
}

function ownNames(verdict: Verdict): readonly string[] | null {
  if (!isPlan(verdict)) return null;
  if (!isPersonal(verdict)) return verdict.groupNames;
  const names = new Array<string>(verdict.rota.length);
  for (const { name, groups } of verdict.agents) names[groups[0]] = name;
  return names;
}

/** A group's name within a sentence. */
export const mention = ({ name, isNumbered }: Group) => (isNumbered ? name.toLowerCase() : name);
