// The rules in plain words. The compiler asks for a row here for each new one.
import { counted } from "@rookcut/common";
import type { PlanVerdict, Rule, Verdict } from "@rookcut/verify";
import { exact } from "../numbers.ts";
import { isPersonal, isPlan } from "../result.ts";
import type { Axis } from "../timetable/axis.ts";
import { allOf, firstOf, stated } from "./lists.ts";
import {
  activityRules,
  between,
  closedRule,
  exclusionRules,
  hasGivenGroups,
  lengthRule,
  MOST_LISTS,
  pinRules,
  type Rules,
  type Setting,
  sizeRule,
  stepRule,
  times,
} from "./rule-clauses.ts";

interface Wording {
  clauses(rules: Rules, setting: Setting): (string | false | undefined)[];
  /** For a rule about people: what everyone may be told in place of its clauses. */
  readonly inPublic?: string;
}

/** In the order of the clauses. */
const WORDING: Record<keyof Rules, Wording | "with the slots"> = {
  slots: {
    clauses: (rules, { axis }) => [
      `${counted(rules.slots, axis.periods ? "period" : "slot")} ${lengthRule(rules, axis)}`,
    ],
  },
  minSlot: "with the slots",
  maxSlot: "with the slots",
  step: { clauses: ({ step }, { axis }) => [step !== null && stepRule(exact(step), axis)] },
  break: {
    clauses: ({ break: length, fill }, { axis }) => [
      length !== "0" &&
        `breaks of ${fill ? "" : "at least "}${axis.duration(exact(length))} between slots`,
    ],
  },
  closed: { clauses: (_, { axis }) => [axis.closed.length > 0 && closedRule(axis)] },
  fill: {
    clauses(rules, { axis }) {
      if (!rules.fill) return ["time may be left over"];
      const time = `${rules.break === "0" ? "" : "other "}${axis.closed.length > 0 ? "open time" : "time"}`;
      return [!axis.periods && `no ${time} is left over`];
    },
  },
  meetings: {
    clauses: ({ meetings }, { holder }) => [
      meetings ? `each ${holder} has ${between(...meetings, "meeting")}` : undefined,
    ],
  },
  repeats: {
    clauses: ({ repeats = 1, meetings, slots }, { holder }) => [
      repeats > 1 &&
        repeats < (meetings?.[1] ?? slots) &&
        `a ${holder} has an activity at most ${times(repeats)}`,
    ],
  },
  activities: { clauses: ({ activities = {} }, { axis }) => activityRules(activities, axis) },
  sizes: {
    clauses: ({ sizes }, { holder, verdict }) => [
      holder === "group" && !hasGivenGroups(verdict) && sizeRule(sizes),
    ],
  },
  together: {
    clauses: ({ together }) =>
      firstOf(
        together.map((names) => `${allOf(names)} share a group`),
        MOST_LISTS,
      ),
    inPublic: "some people are kept together",
  },
  apart: {
    clauses: ({ apart }) =>
      firstOf(
        apart.map((names) => `${allOf(names)} are in different groups`),
        MOST_LISTS,
      ),
    inPublic: "some people are kept apart",
  },
  cannot: { clauses: exclusionRules, inPublic: "some people cannot have some activities or times" },
  pins: { clauses: pinRules, inPublic: "some people's places are fixed" },
};

/** A plan's rules in plain words, as clauses. For the public, they name nobody. */
export function ruleList(
  verdict: PlanVerdict,
  axis: Axis,
  readers: "planner" | "public" = "planner",
): string[] {
  const setting = { verdict, axis, holder: isPersonal(verdict) ? "person" : "group" } as const;
  return Object.values(WORDING).flatMap((wording) => {
    if (wording === "with the slots") return [];
    const clauses = stated(wording.clauses(verdict.rules, setting));
    return readers === "public" && clauses.length > 0 ? (wording.inPublic ?? clauses) : clauses;
  });
}

interface Meaning {
  readonly says: string;
  /** For a rule that a file may leave out: whether this one claims it. */
  readonly isClaimed?: (verdict: Verdict, file: Record<string, unknown>) => boolean;
}

const byRules = (test: (rules: Rules) => boolean) => (verdict: Verdict) =>
  isPlan(verdict) && test(verdict.rules);

/** What each check of the verifier requires of a division or a plan. */
export const MEANINGS: Record<Rule, Meaning> = {
  cover: { says: "Every activity has one group at all times" },
  "one-place": { says: "No group is in two places at once" },
  contiguous: {
    says: "No group comes back to an activity",
    isClaimed: ({ claim }) => claim.contiguous,
  },
  "equal-length": {
    says: "Every group has slots of the same lengths",
    isClaimed: ({ claim }) => claim.equalLength,
  },
  sizes: { says: "Each group has the right size" },
  "envy-free": {
    says: "Nobody has more envy than is claimed",
    isClaimed: ({ claim }) => claim.fairness === "envy-free",
  },
  proportional: {
    says: "Everyone has a proportional share",
    isClaimed: ({ claim }) => claim.fairness === "proportional",
  },
  birthday: {
    says: "It works whichever group the birthday agent picks",
    isClaimed: ({ claim }) => claim.birthday !== null,
  },
  hall: {
    says: "A fair assignment exists where none is given",
    isClaimed: ({ claim }, file) =>
      (claim.birthday === null ? file.assignment : file.birthdayAssignments) == null,
  },
  witness: {
    says: "The witness is a balanced simplex",
    isClaimed: (_, file) => file.witness != null,
  },
  instance: {
    says: "It is about the ratings on this page",
    isClaimed: ({ compared }) => compared !== null,
  },
  slots: { says: "The slots are in order, and in open time" },
  length: {
    says: "No slot is too short or too long",
    isClaimed: byRules(({ minSlot, maxSlot }) => minSlot !== null || maxSlot !== null),
  },
  step: {
    says: "Slots start and end on the step",
    isClaimed: byRules(({ step }) => step !== null),
  },
  break: {
    says: "There is a break between slots",
    isClaimed: byRules((rules) => rules.break !== "0"),
  },
  fill: { says: "No open time is left over", isClaimed: byRules(({ fill }) => fill) },
  rota: { says: "No activity is shared or repeated more than the rules allow" },
  meetings: { says: "Each group has the right number of activities" },
  places: {
    says: "Each activity has enough people, and not too many",
    isClaimed: byRules(({ activities = {} }) => Object.keys(activities).length > 0),
  },
  open: {
    says: "Each activity keeps to its hours",
    isClaimed: byRules(({ activities = {} }) =>
      Object.values(activities).some(({ open }) => open !== null),
    ),
  },
  cannot: {
    says: "Nobody has what they cannot take",
    isClaimed: byRules(({ cannot = [] }) => cannot.length > 0),
  },
  pins: {
    says: "Everyone has what was fixed for them",
    isClaimed: byRules(({ pins = [] }) => pins.length > 0),
  },
  together: {
    says: "People who must be together are",
    isClaimed: byRules(({ together }) => together.length > 0),
  },
  apart: {
    says: "People who must be apart are",
    isClaimed: byRules(({ apart }) => apart.length > 0),
  },
  "lower-bound": {
    says: "The lower bound on envy is proved",
    isClaimed: (_, file) => file.lowerBound != null,
  },
  "aim-bounds": {
    says: "The bounds on unwanted time and on shares are proved",
    isClaimed: (_, file) => file.aimBounds != null,
  },
};
