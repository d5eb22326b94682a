import type { AnyPlan } from "@rookcut/common";
import { isPlan, labelsOf } from "@rookcut/render";
import { normalizeInstance } from "@rookcut/solvers";
import { parseJson, verify } from "@rookcut/verify";
import { rowsOf } from "./activities.ts";
import type { Draft } from "./draft.ts";
import type { CertificateFile } from "./open.ts";
import { fieldsFor, NO_RULES, type Rules } from "./rules.ts";
import { type Sheet, sheetOf } from "./sheet.ts";
import { spanText } from "./spans.ts";

/** The ratings in a certificate; and if it is a plan, its rules and the plan itself. */
export function resume({ name, text }: CertificateFile): {
  sheet: Sheet;
  rules: Rules;
  draft?: Draft;
} {
  const file = parseJson(text) as AnyPlan;
  const given = normalizeInstance(file.instance);
  const verdict = verify(file as unknown);
  if (!isPlan(verdict)) return { sheet: sheetOf(given, name), rules: NO_RULES };

  // The verdict has the numbers in lowest terms, and the defaults filled in.
  const { rules: own, slots, rota, assignment, claim, groupNames } = verdict;
  const instance = { ...given, groups: rota.length };
  const plan = {
    ...file,
    instance,
    rules: own,
    slots,
    rota,
    assignment,
    epsilon: claim.epsilon,
  } as AnyPlan;
  // Where each person is a group, one who joins or leaves changes their number.
  const groups = rota.length === assignment.length ? undefined : rota.length;
  const closed = own.closed.length > 0 ? own.closed : undefined;
  const sheet = sheetOf({ ...instance, groups, closed }, name);
  const fields = {
    ...NO_RULES,
    ...fieldsFor(plan.rules),
    groupNames: groupNames?.join(", ") ?? "",
  };
  const named = labelsOf({ certificate: file, verdict }).closed ?? [];
  const rules = {
    ...fields,
    groups: groups === undefined && !own.activities ? `${rota.length}` : "",
    closed: named.map(({ name, time }) => `${name}=${spanText(time, sheet, fields)}`).join(", "),
    activities: rowsOf(own.activities ?? {}, sheet, fields),
  };
  const { prefer } = Object(file.search);
  return { sheet, rules, draft: { plan, typed: rules, prefer } };
}
