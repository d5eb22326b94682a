import { numberOf, type Result } from "../result.ts";
import { type Span, timetableOf } from "../timetable/timetable.ts";
import { untickedTime } from "../timetable/unticked.ts";
import { reasonFor } from "./standing.ts";

/** How one person fares in an accepted timetable. The verdict's `agents` has her exact figures. */
export interface Person {
  name: string;
  /** Her group's number as shown. With a birthday agent, each group that she is in for some pick. */
  groups: number[];
  /** Where she is and when, the earliest first. */
  meetings: Meeting[];
  /** In a plan, the parts of her meetings that are worth nothing or less to her. */
  unticked: Meeting[];
  /** Why the timetable is fair to her, or whom she envies and by how much. */
  reason: string;
}

export interface Meeting {
  group: number;
  activity: string;
  /** Such as `Tue 09:00–09:45` or `Period 2`. */
  time: string;
}

export function people(result: Result): Person[] {
  const { verdict } = result;
  const timetable = timetableOf(result);
  const { axis, layers, byGroup } = timetable;
  const meeting = (span: Span): Meeting => ({
    group: numberOf(verdict, span.group),
    activity: layers[span.layer],
    time: axis.interval(span.time),
  });
  const meetings = byGroup.map((own) => own.map(meeting));
  const unticked = untickedTime(result, timetable);
  return verdict.agents.map((agent, index) => ({
    name: agent.name,
    groups: agent.groups.map((group) => numberOf(verdict, group)),
    meetings: agent.groups.flatMap((group) => meetings[group]),
    unticked: unticked[index].map(meeting),
    reason: reasonFor(verdict, agent),
  }));
}
