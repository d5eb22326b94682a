import { counted } from "@rookcut/common";
import type { Failure } from "@rookcut/verify";
import { useRef, useState } from "preact/hooks";
import { type Move, toActivity, toGroup } from "../jobs/arrangement.ts";
import type { Occupancy } from "../jobs/occupancy.ts";
import type { PersonView, TimetableView } from "../jobs/view.ts";
import { Button, groupColour, Name, safe, sentence } from "../shell/controls.tsx";
import { matching, usePage } from "../shell/long-lists.tsx";
import type { Rearrange } from "./rearrange.ts";

/** The people of a group, or of an activity in one slot. */
export interface Roster {
  title: string;
  /** Its title within a sentence. */
  mention: string;
  /** Such as `12 of 15`. */
  size: string;
  /** The place of its colour in the palette. Those who are free have none. */
  colour: number | undefined;
  members: PersonView[];
  isFaulty: boolean;
  /** What is amiss with a member, in a few words. */
  remarkOn(member: PersonView): string | undefined;
  /** Brings a person here, in exchange for a partner if there is one. */
  admit(person: PersonView, partner?: PersonView): Move;
}

export function groupRosters(view: TimetableView, failures: readonly Failure[]): Roster[] {
  const members = view.groups.map((): PersonView[] => []);
  for (const person of view.people) for (const group of person.groups) members[group].push(person);
  const missized = failures.flatMap(({ rule, groups }) => (rule === "sizes" && groups) || []);
  return view.groups.map(({ name, mention }, group) => ({
    title: name,
    mention,
    size: view.unlisted === 0 ? counted(members[group].length, "person", "people") : "",
    colour: group,
    members: members[group],
    isFaulty: missized.includes(group),
    remarkOn: ({ grievance, unwanted }) =>
      grievance?.what ?? (unwanted.length > 0 ? "has unwanted time" : undefined),
    admit: (person, partner) => toGroup(person.index, group, partner?.index),
  }));
}

/** A roster for each activity that is open in a slot, and last one of those who are free. */
export function activityRosters(view: TimetableView, occupancy: Occupancy, slot: number): Roster[] {
  const members = new Map<number | null, PersonView[]>();
  for (const person of view.people) {
    const { meetings } = view.groups[person.groups[0]];
    const layer = meetings.find((meeting) => meeting.slot === slot)?.layer ?? null;
    if (!members.get(layer)?.push(person)) members.set(layer, [person]);
  }
  const rosterOf = (layer: number | null, max: number | null, isFaulty: boolean): Roster => {
    const own = members.get(layer) ?? [];
    return {
      title: layer === null ? "Free" : view.layers[layer],
      mention: layer === null ? "free time" : view.layers[layer],
      size: max === null ? counted(own.length, "person", "people") : `${own.length} of ${max}`,
      colour: layer ?? undefined,
      members: own,
      isFaulty,
      remarkOn: ({ unwanted }) => (unwanted.includes(slot) ? "not asked for" : undefined),
      admit: (person, partner) =>
        toActivity(person.index, slot, layer, occupancy.repeats, partner?.index),
    };
  };
  return [
    ...occupancy.activities.flatMap(({ max, sessions }, layer) =>
      sessions[slot].isOpen || members.has(layer)
        ? rosterOf(layer, max, sessions[slot].failures.length > 0)
        : [],
    ),
    ...(occupancy.allowsFree ? [rosterOf(null, null, false)] : []),
  ];
}

interface Props {
  rosters: Roster[];
  /** What the rosters are of. */
  noun: string;
  query: string;
  person: PersonView | undefined;
  failures: readonly Failure[];
  onSelect: (person: PersonView | undefined) => void;
  onRearrange: Rearrange | undefined;
}

/** How much is drawn at once. */
const [MOST_ROSTERS, MOST_MEMBERS] = [12, 40];

/** A name can be dragged to another roster, or onto a name to swap. */
export function Rosters({ rosters, noun, query, person, failures, onSelect, onRearrange }: Props) {
  const dragged = useRef<PersonView | undefined>(undefined);
  const [over, setOver] = useState<string>();
  const [unfolded, setUnfolded] = useState<string>();
  const blamed = new Set(failures.flatMap(({ agents }) => agents ?? []));
  const found = rosters.flatMap((roster) => {
    const listed = matching(roster.members, query, ({ name }) => `${name} ${roster.title}`);
    return query.trim() && listed.length === 0 ? [] : { roster, listed };
  });
  const { shown, pager } = usePage(found, MOST_ROSTERS, noun);

  const target = (roster: Roster, partner?: PersonView) => ({
    onDragOver(event: DragEvent) {
      if (!dragged.current || roster.members.includes(dragged.current)) return;
      event.preventDefault();
      setOver(roster.title);
    },
    onDrop(event: DragEvent) {
      event.preventDefault();
      if (dragged.current) onRearrange?.(roster.admit(dragged.current, partner));
      endDrag();
    },
  });
  function endDrag(): void {
    dragged.current = undefined;
    setOver(undefined);
  }

  function chip(roster: Roster, member: PersonView) {
    const remark = roster.remarkOn(member);
    const { grievance } = member;
    return (
      <button
        type="button"
        key={member.index}
        class={`chip ${blamed.has(member.name) ? "blamed" : remark ? "envious" : ""}`}
        title={grievance && safe(sentence(`${grievance.what} by ${grievance.amount}`))}
        aria-pressed={member === person}
        draggable={onRearrange !== undefined}
        onClick={() => onSelect(member === person ? undefined : member)}
        onDragStart={({ dataTransfer }) => {
          dataTransfer?.setData("application/x-rookcut-person", "");
          dragged.current = member;
        }}
        onDragEnd={endDrag}
        {...target(roster, member)}
      >
        <Name text={member.name} /> {remark && <small>{safe(remark)}</small>}
      </button>
    );
  }

  if (found.length === 0) return <p class="empty">Nobody matches.</p>;
  return (
    <>
      <div class="groups">
        {shown.map(({ roster, listed }) => {
          const { title, size, colour, isFaulty } = roster;
          const most = unfolded === title ? Infinity : MOST_MEMBERS;
          const kinds = ["group", over === title && "over", isFaulty && "blamed"];
          return (
            <div
              key={`${colour}`}
              class={kinds.filter(Boolean).join(" ")}
              style={colour === undefined ? undefined : groupColour(colour)}
              {...target(roster)}
            >
              <h4>
                <Name text={title} /> <small>{size}</small>
              </h4>
              <div class="row">
                {listed.slice(0, most).map((member) => chip(roster, member))}
                {listed.length > most && (
                  <Button kind="quiet" onClick={() => setUnfolded(title)}>
                    Show {listed.length - most} more
                  </Button>
                )}
              </div>
            </div>
          );
        })}
      </div>
      {pager}
    </>
  );
}
