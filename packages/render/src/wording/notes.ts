import { counted, lengthOf, Rational, unionWithin } from "@rookcut/common";
import { exact, percent, readIntervals } from "../numbers.ts";
import { fieldsOf, type Result } from "../result.ts";
import {
  activityCounts,
  hasNoMembers,
  showsFreeGroups,
  type Timetable,
} from "../timetable/timetable.ts";
import { aimNotes } from "./aims.ts";
import { allOf, countPeople, firstOf, stated } from "./lists.ts";
import type { Remark } from "./remark.ts";
import { hasGroupColumns } from "./schedule.ts";
import { hasEmptyPiece } from "./tables.ts";
import { choicesMatter } from "./wishes.ts";

const MOST_NAMED = 12;

export function summary(timetable: Timetable): string {
  const { names, groups, personal, layers, axis } = timetable;
  const [people, count] = [countPeople(names.length), counted(groups.length, "group")];
  const grouped = hasNoMembers(timetable) ? count : `${people} in ${count}`;
  const who = personal ? `${people} with their own timetables` : grouped;
  const span = [axis.open[0][0], axis.open[axis.open.length - 1][1]] as const;
  const when = axis.periods ? counted(axis.periods.length, "period") : axis.interval(span);
  return `${who}, ${counted(layers.length, "activity", "activities")}, ${when}`;
}

/** What a reader might otherwise misread in the times shown. */
export function timeNotes(result: Result, timetable: Timetable): string[] {
  const { axis, spans, groups, personal, layers, byGroup, slots } = timetable;
  const precision = axis.clock ? "the second" : `${axis.places} decimals`;
  const times = [...new Set(spans.map(({ time }) => time))];
  const idle = personal ? [] : groups.filter(({ index }) => byGroup[index].length === 0);
  const named = idle.map(({ name, number, isNumbered }) => (isNumbered ? `${number}` : name));
  const word = idle[0]?.isNumbered ? (idle.length > 1 ? "groups " : "group ") : "";
  return stated([
    times.some((time) => axis.rounds(time)) &&
      `Times are shown rounded to ${precision}; the verdict is on the certificate's exact times.`,
    times.some((time) => axis.blurs(time)) &&
      "A slot whose two ends read the same is very short, but not empty.",
    slots
      ? choicesMatter(timetable) && coverageNote(timetable)
      : hasEmptyPiece(result.verdict) &&
        "Empty slots are left out: not every group has every activity.",
    !personal &&
      layers.length > 1 &&
      !hasGroupColumns(timetable) &&
      slots?.some((slot) => slot.layerOf.includes(null)) &&
      !showsFreeGroups(timetable) &&
      "In each slot, the groups that are not named are free.",
    idle.length > 0 && `No time at all goes to ${word}${firstOf(named, MOST_NAMED).join(", ")}.`,
  ]);
}

/** For a plan in which not every group has every activity. */
function coverageNote(timetable: Timetable): string {
  const { layers, byLayer, personal } = timetable;
  const counts = activityCounts(timetable).sort((a, b) => a - b);
  const [fewest, most] = [counts[0], counts[counts.length - 1]];
  const [who, none] = personal ? ["person", "Nobody"] : ["group", "No group"];
  const each = `Each ${who} has ${fewest < most ? `${fewest} to ${most}` : most} of the ${layers.length} activities.`;
  const unused = layers.filter((_, layer) => byLayer[layer].length === 0);
  return unused.length > 0 ? `${each} ${none} has ${allOf(unused, MOST_NAMED)}.` : each;
}

/** A division shares out the whole span, with the time that its instance closes. */
export function closedNote(result: Result, { axis, slots }: Timetable): Remark | undefined {
  if (slots) return undefined;
  const closed = unionWithin(axis.span, readIntervals(fieldsOf(result).instance.closed ?? []));
  if (closed.length === 0) return undefined;
  const times = `${closed.length > 1 ? "such as " : ""}${axis.interval(closed[0])}`;
  return {
    text: `Warning: this shares out time that is not on offer, ${times}.`,
    advice: "rookcut plan leaves that time out.",
  };
}

/** What `--round` and `--prefer` achieved. */
export function choiceNotes(result: Result, { axis }: Timetable): Remark[] {
  const { verdict, round } = result;
  const { envy, claim } = verdict;
  const flaw = claim.fairness === "envy-free" ? "envy" : "a shortfall";
  const outcome =
    envy === "0"
      ? `the timetable is still exactly ${claim.fairness}`
      : `${flaw} of ${percent(exact(envy))} remains`;
  return stated<Remark>([
    round !== undefined &&
      `Changeovers are rounded to steps of ${round}${axis.clock ? " min" : ""}, and ${outcome}.`,
    ...aimNotes(result),
  ]);
}

/** The first fair division found may be lopsided, and a newcomer may not know that there are others. */
export function unevenHint({ verdict, prefer }: Result, timetable: Timetable): string | undefined {
  if (timetable.slots || verdict.claim.fairness !== "envy-free") return undefined;
  const lengths = timetable.spans.map(({ time }) => lengthOf(time));
  const ratio = lengths.reduce(Rational.max).over(lengths.reduce(Rational.min));
  if (ratio.toNumber() <= 3 && !hasEmptyPiece(verdict)) return undefined;
  const plan = "rookcut plan keeps every slot to a usable length, though some envy may remain.";
  return prefer
    ? `Some slots are much shorter than others; ${plan}`
    : `The slots are uneven; the pivot method with --prefer even looks for better, and ${plan}`;
}

/** The file's own account of its search, which the verifier does not check. */
export function searchNote(result: Result, { slots }: Timetable): string | undefined {
  const { method, guarantee, stopped } = Object(fieldsOf(result).search);
  const isShort = (text: unknown, most: number) => typeof text === "string" && text.length <= most;
  const isNamed = !slots && isShort(method, 40) && method !== "";
  const sentences = stated([
    isNamed && `Found by the ${method} method.`,
    isNamed && isShort(guarantee, 400) && guarantee,
    stopped === true &&
      "The time limit stopped the search early: more time may find a better plan, and another run may differ.",
  ]);
  return sentences.join(" ") || undefined;
}

/** The same, where it stands among what was checked. */
export function uncheckedNote(result: Result, timetable: Timetable): string | undefined {
  const account = searchNote(result, timetable);
  return account && `The certificate adds, unchecked: ${account}`;
}

/** Only that the search was cut short, for where there is no room for the rest. */
export const stopNote = (result: Result, timetable: Timetable) =>
  Object(fieldsOf(result).search).stopped === true ? uncheckedNote(result, timetable) : undefined;
