// From a saved file back to the work that would make it.
import { type AnyPlan, MINUTES_A_DAY, timeFormat, without, writeInterval } from "@rookcut/common";
import { exact, isPlan, type Labels, labelsOf, readIntervals } from "@rookcut/render";
import { normalizeInstance } from "@rookcut/solvers";
import { parseJson, verify } from "@rookcut/verify";
import { rowsOf } from "./activities.ts";
import type { Draft } from "./draft.ts";
import type { CertificateFile } from "./open.ts";
import { fieldsFor, NO_RULES, type Rules } from "./rules.ts";
import { type Sheet, sheetOf } from "./sheet.ts";
import { spanText } from "./spans.ts";

type Spans = AnyPlan["rules"]["closed"];

interface Resumed {
  sheet: Sheet;
  rules: Rules;
  draft?: Draft;
}

/** The ratings in a certificate; and if it is a plan, its rules and the plan itself. */
export function resume({ name, text }: CertificateFile): Resumed {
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
  const hasPlaces = Object.values(own.activities ?? {}).some(({ max }) => max !== null);
  // With personal timetables, one who joins or leaves changes the number of groups.
  const isPersonal = hasPlaces && rota.length === assignment.length;
  const start = {
    sheet: sheetOf({ ...given, groups: undefined }, name),
    rules: {
      ...NO_RULES,
      ...fieldsFor(plan.rules),
      groups: isPersonal ? "" : `${rota.length}`,
      groupNames: groupNames?.join(", ") ?? "",
    },
  };
  const labels = labelsOf({ certificate: file, verdict });
  const { sheet, rules: timed } = withClosed(withHours(start, own.closed), own.closed, labels);
  const rules = { ...timed, activities: rowsOf(own.activities ?? {}, sheet, timed) };
  return { sheet, rules, draft: { plan, typed: rules, prefer: Object(file.search).prefer } };
}

/** Whether moments are whole minutes of the first day, and so can be typed as times of day. */
const areTimesOfDay = (moments: readonly string[]) =>
  moments.every((moment) => /^\d+$/.test(moment) && exact(moment).compare(MINUTES_A_DAY) <= 0);

/** A table with no times, whose plan gave it hours, has none again, as a later export of it will. */
function withHours({ sheet, rules }: Resumed, closed: Spans): Resumed {
  const { clock, time, closed: notOffered, ...frame } = sheet.frame;
  const wasGivenHours =
    clock?.firstDay === null && time.length === 2 && !notOffered && !sheet.perTime;
  if (!wasGivenHours || !areTimesOfDay([...time, ...closed.flat()])) return { sheet, rules };
  const [from, to] = time.map(exact).map(timeFormat(clock));
  return {
    sheet: { ...sheet, frame: { ...frame, time: ["0", "1"] }, columns: [] },
    rules: { ...rules, from, to },
  };
}

/**
 * Closed time is typed as a rule if it has a name, or lies in a plan of one day. Otherwise it
 * becomes time that the sheet does not offer.
 */
function withClosed(
  { sheet, rules }: Resumed,
  closed: Spans,
  { closed: named = [] }: Labels,
): Resumed {
  const { frame } = sheet;
  const entries = named.map(({ name, time }) => `${name}=${spanText(time, sheet, rules)}`);
  const isOneDay = (frame.clock || rules.from) && areTimesOfDay([...frame.time, ...closed.flat()]);
  if (!isOneDay) {
    const offered = {
      ...sheet,
      frame: { ...frame, closed: closed.length > 0 ? closed : undefined },
    };
    return { sheet: offered, rules: { ...rules, closed: entries.join(", ") } };
  }
  const known = readIntervals(named.map(({ time }) => time));
  const rest = readIntervals(closed).flatMap((interval) => without(interval, known));
  entries.push(...rest.map((interval) => spanText(writeInterval(interval), sheet, rules)));
  return {
    sheet,
    rules: { ...rules, closed: entries.join(", "), allTime: frame.closed !== undefined },
  };
}
