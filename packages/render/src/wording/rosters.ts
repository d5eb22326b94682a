import type { Group } from "../result.ts";
import { hasNoMembers, membersOf, type Timetable } from "../timetable/timetable.ts";
import { firstOf } from "./lists.ts";
import { WHOLE_LISTS } from "./personal.ts";
import { MOST_PEOPLE } from "./standing.ts";

/** The people who share a timetable, or with personal timetables an activity. */
interface Roster extends Pick<Group, "index" | "name"> {
  readonly members: readonly string[];
}

export interface Rosters {
  /** One list of the groups; or one for each pick of the birthday agent, or for each slot. */
  readonly cases: readonly { title: string | undefined; rosters: Roster[] }[];
  /** Where to find what is left out, if anything is. */
  readonly note: string | undefined;
}

const MOST_LISTS = 128;
const MOST_PLACES = 600;
const NAMES_OF_A_LARGE_GROUP = 20;

/** Who is in each group, kept short enough to read. */
export function rostersOf(timetable: Timetable, mostCases = Infinity): Rosters {
  if (timetable.personal) return rostersBySlot(timetable);
  if (hasNoMembers(timetable)) return { cases: [], note: undefined };
  const { cases, names, birthday, byGroup } = timetable;
  const most = names.length > MOST_PEOPLE ? NAMES_OF_A_LARGE_GROUP : MOST_PEOPLE;
  const kept = cases
    .slice(0, Math.min(Math.ceil(MOST_LISTS / byGroup.length), mostCases))
    .map((assignment) => membersOf(timetable, assignment));
  const listed = (members: string[]) =>
    members.length > 0 ? firstOf(members, most) : ["(nobody)"];
  const isWhole = kept.length === cases.length && kept.flat().every(({ length }) => length <= most);
  const note = `The --csv export lists everyone${birthday === null ? "" : ", for every pick"}.`;
  return {
    cases: kept.map((groups, pick) => ({
      title: birthday === null ? undefined : `If ${birthday} picks group ${pick}`,
      rosters: groups.map((members, group) => ({
        ...timetable.groups[group],
        members: listed(members),
      })),
    })),
    note: isWhole ? undefined : note,
  };
}

function rostersBySlot({ axis, layers, spans, slots = [] }: Timetable): Rosters {
  if (spans.length > MOST_PLACES) return { cases: [], note: WHOLE_LISTS };
  const cases = slots.map(({ time, groupsAt }) => ({
    title: axis.interval(time),
    rosters: layers
      .map((name, index) => ({
        index,
        name,
        members: groupsAt[index].map((person) => person.name),
      }))
      .filter(({ members }) => members.length > 0),
  }));
  return { cases: cases.filter(({ rosters }) => rosters.length > 0), note: undefined };
}
