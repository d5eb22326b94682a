import { isAboutComplex, MEANINGS } from "@rookcut/render";
import { type AnyVerdict, RULES, type Rule } from "@rookcut/verify";

export interface ChecklistItem {
  rule: string;
  says: string;
  /** `unasked` is a rule that the file does not claim; `unreached`, one after a proof has failed. */
  state: "holds" | "fails" | "unasked" | "unreached";
  /** The first few, each with its place among all failures. */
  failures: { index: number; message: string }[];
  more: number;
}

const MOST_FAILURES = 20;

type Fields = Record<string, unknown>;

/** Every rule of the file's format, in the order of docs/specification.md. A proof brings its own `meanings`. */
export function checklistOf(
  verdict: AnyVerdict,
  file: Fields,
  meanings: Record<string, string> = {},
): ChecklistItem[] {
  const failures = verdict.failures.map(({ rule, message }, index) => ({ rule, message, index }));
  const rules: readonly string[] = RULES[verdict.format];
  return rules.map((rule) => {
    const own = failures.filter((failure) => failure.rule === rule);
    const isProof = isAboutComplex(verdict);
    const meaning = MEANINGS[rule as Rule];
    const isAsked = isProof ? rule in meanings : (meaning.isClaimed?.(verdict, file) ?? true);
    let state: ChecklistItem["state"] = isAsked ? "holds" : "unasked";
    // A proof's steps of all kinds are mixed, and its first false one ends the check.
    if (isProof && isAsked && !verdict.ok) state = "unreached";
    if (own.length > 0) state = "fails";
    const shown = own.slice(0, MOST_FAILURES);
    const says = isProof ? (meanings[rule] ?? rule) : meaning.says;
    return { rule, says, state, failures: shown, more: own.length - shown.length };
  });
}
