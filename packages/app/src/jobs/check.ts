import { type FaceTable, topologyView } from "@rookcut/render";
import { parseJson, type Verdict, verifyAny } from "@rookcut/verify";
import { type ChecklistItem, checklistOf } from "./checklist.ts";
import { reading } from "./notices.ts";
import type { CertificateFile } from "./open.ts";
import { instanceOf, type Sheet } from "./sheet.ts";
import { type TimetableView, timetableView } from "./view.ts";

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
  const verdict = reading(file.name, () => verifyAny(certificate, { instance }));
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
