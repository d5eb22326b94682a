import { type FaceTable, type Result, topologyView } from "@rookcut/render";
import {
  type AnyVerdict,
  type PlanVerdict,
  parseJson,
  type Verdict,
  verify,
} from "@rookcut/verify";
import { type ChecklistItem, checklistOf } from "./checklist.ts";
import { type Draft, settle } from "./draft.ts";
import { type CertificateFile, inFile } from "./open.ts";
import { instanceOf, type Sheet } from "./sheet.ts";
import { type TimetableView, timetableView } from "./view.ts";

/** The verdict on a plan as it now stands, with all that is drawn of it. */
export function review(draft: Draft): Promise<TimetableView> {
  const result = resultOf(draft);
  // The page shows nothing of the search's record, so it need not say that this is unchecked.
  result.verdict.unchecked = result.verdict.unchecked.filter((field) => field !== "search");
  return timetableView(result);
}

export function resultOf(draft: Draft): Result {
  const { advice, changed, typed } = draft;
  const loosened = advice && { rule: advice.rule, verdict: verify(advice.plan) as PlanVerdict };
  return { ...settle(draft), ...(!changed && { loosened, prefer: typed.prefer || undefined }) };
}

export interface Checked {
  ok: boolean;
  headline: string;
  /** What the file is, such as "A division". */
  kind: string;
  checklist: ChecklistItem[];
  timetable?: TimetableView;
  complex?: { table?: FaceTable; notes: string[] };
}

/** The verdict on any certificate. With a sheet, it must also be about those ratings. */
export async function check(input: { file: CertificateFile; sheet?: Sheet }): Promise<Checked> {
  const { file, sheet } = input;
  const certificate = parseJson(file.text);
  // The number of groups is a rule on this page, and no part of the ratings.
  const instance = sheet && { ...instanceOf(sheet), groups: undefined };
  const verdict = inFile(file.name, () => verify(certificate, { instance })) as AnyVerdict;
  const { ok } = verdict;
  if ("division" in verdict) {
    const timetable = await timetableView({ certificate, verdict });
    const checklist = checklistOf(verdict, Object(certificate));
    return { ok, kind: KINDS[verdict.format], checklist, headline: timetable.headline, timetable };
  }
  const { kind, rules, headline, table, consequences, unchecked } = topologyView(verdict);
  const open = ok ? [] : ["A proof that fails leaves open whether the claim is true."];
  const complex = { table, notes: [...consequences, ...unchecked, ...open] };
  return { ok, kind, checklist: checklistOf(verdict, {}, rules), headline, complex };
}

const KINDS: Record<Verdict["format"], string> = {
  "rookcut-certificate/1": "A division",
  "rookcut-plan/1": "A timetable with its rules",
  "rookcut-plan/2": "A timetable with its rules",
};
