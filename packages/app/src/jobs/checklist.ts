import { type AnyVerdict, type PlanVerdict, RULES, type Rule, type Verdict } from "@rookcut/verify";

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

/** What each rule of a division or a plan requires. */
const MEANINGS: Record<Rule, string> = {
  cover: "Every activity has one group at all times",
  "one-place": "No group is in two places at once",
  contiguous: "No group comes back to an activity",
  "equal-length": "Every group has slots of the same lengths",
  sizes: "Each group has the right size",
  "envy-free": "Nobody has more envy than is claimed",
  proportional: "Everyone has a proportional share",
  birthday: "It works whichever group the birthday agent picks",
  hall: "A fair assignment exists where none is given",
  witness: "The witness is a balanced simplex",
  instance: "It is about the ratings on this page",
  slots: "The slots are in order, and in open time",
  length: "No slot is too short or too long",
  step: "Slots start and end on the step",
  break: "There is a break between slots",
  fill: "No open time is left over",
  rota: "No activity is shared or repeated more than the rules allow",
  meetings: "Each group has the right number of activities",
  places: "Each activity has enough people, and not too many",
  open: "Each activity keeps to its hours",
  cannot: "Nobody has what they cannot take",
  pins: "Everyone has what was fixed for them",
  together: "People who must be together are",
  apart: "People who must be apart are",
  "lower-bound": "The lower bound on envy is proved",
  "aim-bounds": "The bounds on unwanted time and on shares are proved",
};

type Fields = Record<string, unknown>;

/** Every rule of the file's format, in the order of docs/formats.md. */
export function checklistOf(
  verdict: AnyVerdict,
  file: Fields,
  meanings: Record<string, string> = MEANINGS,
): ChecklistItem[] {
  const failures = verdict.failures.map(({ rule, message }, index) => ({ rule, message, index }));
  const rules: readonly string[] = RULES[verdict.format];
  const asked = "division" in verdict ? askedBy(verdict, file) : undefined;
  return rules.map((rule) => {
    const own = failures.filter((failure) => failure.rule === rule);
    const isAsked = asked ? asked[rule as Rule] !== false : rule in meanings;
    let state: ChecklistItem["state"] = isAsked ? "holds" : "unasked";
    // A proof's steps of all kinds are mixed, and its first false one ends the check.
    if (!asked && isAsked && !verdict.ok) state = "unreached";
    if (own.length > 0) state = "fails";
    const shown = own.slice(0, MOST_FAILURES);
    const says = meanings[rule] ?? rule;
    return { rule, says, state, failures: shown, more: own.length - shown.length };
  });
}

/** For each rule that a file may leave out, whether this one claims it. */
function askedBy(verdict: Verdict, file: Fields): Partial<Record<Rule, boolean>> {
  const { claim, compared } = verdict;
  const { rules } = verdict as Partial<PlanVerdict>;
  const given = claim.birthday === null ? file.assignment : file.birthdayAssignments;
  return {
    instance: compared !== null,
    contiguous: claim.contiguous,
    "equal-length": claim.equalLength,
    "envy-free": claim.fairness === "envy-free",
    proportional: claim.fairness === "proportional",
    birthday: claim.birthday !== null,
    hall: given == null,
    witness: file.witness != null,
    "lower-bound": file.lowerBound != null,
    "aim-bounds": file.aimBounds != null,
    ...(rules && {
      length: rules.minSlot !== null || rules.maxSlot !== null,
      step: rules.step !== null,
      break: rules.break !== "0",
      fill: rules.fill,
      together: rules.together.length > 0,
      apart: rules.apart.length > 0,
      places: Object.keys(rules.activities ?? {}).length > 0,
      open: Object.values(rules.activities ?? {}).some(({ open }) => open !== null),
      cannot: Boolean(rules.cannot?.length),
      pins: Boolean(rules.pins?.length),
    }),
  };
}
