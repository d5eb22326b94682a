import { type ExactNumber, quote, Rational } from "@rookcut/common";
import { type PlanVerdict, verify } from "@rookcut/verify";
import type { Instance } from "../instances/instance.ts";
import { bruteForcePlan } from "../plans/brute-force/index.ts";
import { formatOf } from "../plans/named.ts";
import type { AnyPlanCase, GivenRules, PlanFormat, RulesOf } from "../plans/rules.ts";
import { onCopy, withinTime } from "./attempt.ts";
import { comparable } from "./comparable-rules.ts";
import type { FaultKind, Judgement, Outcome } from "./outcome.ts";

/** What a planner returns. A whole plan will do. */
export interface PlanAnswer {
  slots: readonly (readonly ExactNumber[])[];
  /** `rota[group][slot]` is a layer, or null where the group is free. */
  rota: readonly (readonly (number | null)[])[];
  assignment: readonly number[];
  /** If stated, the plan is held to this envy. */
  epsilon?: ExactNumber;
  /** If stated, they must be the rules that were asked for. */
  rules?: GivenRules;
  lowerBound?: unknown;
}

/** It refuses rules by returning null, or by throwing an `InputError` or a `NotFoundError`. */
export type Planner<Format extends PlanFormat = "rookcut-plan/1"> = (
  instance: Instance,
  rules: RulesOf<Format>,
) => PlanAnswer | null | Promise<PlanAnswer | null>;

export type PlannerFaultKind = FaultKind | "other-rules" | "refused" | "not-least" | "not-best";

/** Runs the planner on a copy of the case, and judges its plan or its refusal. */
export async function attemptPlan(
  planner: Planner<"rookcut-plan/2">,
  asked: AnyPlanCase,
  { seconds, aim }: { seconds: number; aim: "envy" | "wishes" | undefined },
): Promise<Outcome<PlannerFaultKind>> {
  let refusal = "it returned null";
  const run = async ({ instance, rules }: AnyPlanCase) => {
    try {
      return await planner(instance, rules);
    } catch (error) {
      const { code, message } = Object(error);
      if (code !== "ROOKCUT_INPUT" && code !== "ROOKCUT_NOT_FOUND") throw error;
      refusal = message;
      return null;
    }
  };
  let verdict: PlanVerdict | undefined;
  const judge = (answer: PlanAnswer | null) => {
    if (answer === null) return {};
    verdict = verdictOn(asked, answer);
    return judgePlan(asked, answer, verdict);
  };
  const outcome = await withinTime(seconds, () => onCopy(asked, run, judge));
  if (outcome.fault || (verdict && (!aim || (aim === "envy" && verdict.envy === "0"))))
    return outcome;

  // Off the grid, the best plan in integers is still one that the planner could have found.
  const best = bruteForcePlan(
    asked.instance,
    { ...asked.rules, step: asked.rules.step ?? 1 },
    { aim },
  );
  if (!best) return outcome;
  const example = JSON.stringify(best, ["slots", "rota", "assignment"]);
  if (!verdict) {
    const reason = `the planner refused (${refusal}), but ${example} is a plan`;
    return { ...outcome, fault: { kind: "refused", reason } };
  }
  const rival = verify(best);
  for (const { name, of, sign } of aim === "wishes" ? WISHES : [ENVY]) {
    const [own, other] = [of(verdict), of(rival)];
    if (own.equals(other)) continue;
    if (own.compare(other) === sign) break;
    const reason = `the ${name} is ${own}, but ${example} has ${other}`;
    return { ...outcome, fault: { kind: aim === "wishes" ? "not-best" : "not-least", reason } };
  }
  return outcome;
}

/** A figure of a plan. Its `sign` is 1 if more is better, and −1 if less is. */
interface Figure {
  readonly name: string;
  readonly sign: 1 | -1;
  of(verdict: PlanVerdict): Rational;
}

const ENVY: Figure = { name: "envy", sign: -1, of: ({ envy }) => exact(envy) };
const WISHES: Figure[] = [
  { name: "unwanted time", sign: -1, of: ({ unwanted }) => exact(unwanted) },
  { name: "least share", sign: 1, of: ({ leastShare }) => exact(leastShare ?? 0) },
  {
    name: "total share",
    sign: 1,
    of: ({ agents }) => agents.reduce((sum, { share }) => sum.plus(exact(share)), Rational.ZERO),
  },
  ENVY,
];

const exact = (value: unknown) => Rational.parse(value, "number", Infinity);

function verdictOn(
  { instance, rules }: { instance: Instance; rules: GivenRules },
  answer: PlanAnswer,
): PlanVerdict {
  if (typeof answer !== "object" || Array.isArray(answer)) {
    throw new Error(`expected { slots, rota, assignment } or null, but found ${quote(answer)}`);
  }
  // Nobody envies by more than her whole scale, so an epsilon of 1 claims nothing.
  const { slots, rota, assignment, lowerBound, epsilon = 1 } = answer;
  const plan = { instance, rules, slots, rota, assignment, epsilon, lowerBound };
  return verify(Object.assign(plan, { format: formatOf(rules) }));
}

function judgePlan(
  { instance }: AnyPlanCase,
  answer: PlanAnswer,
  verdict: PlanVerdict,
): Judgement<PlannerFaultKind> {
  if (answer.rules) {
    const own = verdictOn({ instance, rules: answer.rules }, answer);
    const [wanted, stated] = [verdict, own].map((each) => comparable(instance, each.rules));
    const key = Object.keys(wanted).find((key) => wanted[key] !== stated[key]);
    if (key) {
      const reason = `the plan's rules have ${key} ${stated[key]}, but ${wanted[key]} was asked`;
      return { fault: { kind: "other-rules", reason } };
    }
  }
  if (verdict.ok) return { envy: verdict.envy as string };
  return { fault: { kind: "rejected", reason: verdict.failures[0].message } };
}
