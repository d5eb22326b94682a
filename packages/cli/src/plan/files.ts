// The files that `plan` reads beside its tables: rules, and an old plan to keep.
import { type AnyPlan, quote, refuse } from "@rookcut/common";
import { isPlan, type Result } from "@rookcut/render";
import { type AnyPlanOptions, PLAN_FIELDS } from "@rookcut/solvers";
import { type PlanVerdict, verify } from "@rookcut/verify";
import { nameOf, within } from "../files.ts";
import { readJson } from "../input/json.ts";

const KEYS = [...Object.keys(PLAN_FIELDS), "groups", "groupNames"];

const isSavedPlan = (file: unknown) => `${Object(file).format}`.startsWith("rookcut-plan/");

/** An object of rules, or a saved plan for the rules that it has. The planner checks the values. */
export async function readRulesFile(path: string): Promise<AnyPlanOptions> {
  const file = await readJson(path);
  const rules: unknown = isSavedPlan(file) ? (file as AnyPlan).rules : file;
  if (typeof rules !== "object" || rules === null || Array.isArray(rules)) {
    refuse(nameOf(path), `expected an object of rules, but found ${quote(rules)}`);
  }
  const unknown = Object.keys(rules).find((key) => !KEYS.includes(key));
  if (unknown === undefined) return rules;
  refuse(nameOf(path), `no rule is named ${quote(unknown)}; there are ${KEYS.join(", ")}`);
}

export interface OldPlan extends Result {
  readonly certificate: AnyPlan;
  readonly verdict: PlanVerdict;
}

/** Changes can be told only from a plan that holds, so it is verified first. */
export async function readOldPlan(path: string): Promise<OldPlan> {
  const file = await readJson(path);
  const verdict = isSavedPlan(file) ? await within(path, () => verify(file)) : undefined;
  if (!verdict || !isPlan(verdict)) {
    refuse(nameOf(path), "--keep takes a plan that was saved with -o, and this is none");
  }
  if (!verdict.ok)
    refuse(nameOf(path), `the plan to keep is false: ${verdict.failures[0].message}`);
  // Another program may leave out a default, or spell a number otherwise. The verdict does neither.
  const { rules, slots } = verdict;
  return { certificate: { ...(file as AnyPlan), rules, slots } as AnyPlan, verdict };
}
