import { counted } from "@rookcut/common";
import type { Failure } from "@rookcut/verify";
import { useRef, useState } from "preact/hooks";
import type { PersonView, TimetableView } from "../jobs/view.ts";
import { Button, groupColour, Name, Select, sentence } from "../shell/controls.tsx";
import type { Rearrange } from "./rearrange.ts";

interface Props {
  view: TimetableView;
  person: PersonView | undefined;
  onSelect: (name: string | undefined) => void;
  onRearrange: Rearrange | undefined;
}

/** Moves a person to a group; and a partner, if there is one, to the group that she leaves. */
const moving =
  (person: PersonView, group: number, partner?: PersonView): Parameters<Rearrange>[0] =>
  ({ assignment }) => {
    const moved = assignment.with(person.index, group);
    return { assignment: partner ? moved.with(partner.index, assignment[person.index]) : moved };
  };

/** Who is in each group. A name can be dragged to another group, or onto a name to swap. */
export function Groups({
  view,
  person,
  failures,
  onSelect,
  onRearrange,
}: Props & { failures: Failure[] }) {
  const dragged = useRef<PersonView | undefined>(undefined);
  const [over, setOver] = useState<number>();
  const blamed = new Set(failures.flatMap(({ agents }) => agents ?? []));
  const missized = failures.flatMap(({ rule, groups }) => (rule === "sizes" && groups) || []);
  const target = (group: number, partner?: PersonView) => ({
    onDragOver(event: DragEvent) {
      if (!dragged.current || dragged.current.groups[0] === group) return;
      event.preventDefault();
      setOver(group);
    },
    onDrop(event: DragEvent) {
      event.preventDefault();
      if (dragged.current) onRearrange?.(moving(dragged.current, group, partner));
      endDrag();
    },
  });
  function endDrag(): void {
    dragged.current = undefined;
    setOver(undefined);
  }
  return (
    <>
      <div class="heading">
        <h3>Who goes with whom</h3>
        {onRearrange && (
          <p class="muted no-print">Drag a name to another group, or onto a name to swap.</p>
        )}
      </div>
      <div class="groups">
        {view.groups.map(({ number }, group) => {
          const members = view.people.filter(({ groups }) => groups.includes(group));
          const kinds = ["group", over === group && "over", missized.includes(group) && "blamed"];
          return (
            <div
              key={number}
              class={kinds.filter(Boolean).join(" ")}
              style={groupColour(group)}
              {...target(group)}
            >
              <h4>
                Group {number}
                {view.unlisted === 0 && (
                  <small> {counted(members.length, "person", "people")}</small>
                )}
              </h4>
              <div class="row">
                {members.map((member) => (
                  <button
                    type="button"
                    key={member.index}
                    class={`chip ${blamed.has(member.name) ? "blamed" : member.grievance ? "envious" : ""}`}
                    title={member.grievance && sentence(member.grievance)}
                    aria-pressed={member === person}
                    draggable={onRearrange !== undefined}
                    onClick={() => onSelect(member === person ? undefined : member.name)}
                    onDragStart={({ dataTransfer }) => {
                      dataTransfer?.setData("application/x-rookcut-person", "");
                      dragged.current = member;
                    }}
                    onDragEnd={endDrag}
                    {...target(group, member)}
                  >
                    <Name text={member.name} />{" "}
                    {member.grievance && (
                      <small>{member.grievance.replace(/ by [^ ]*$/, "")}</small>
                    )}
                  </button>
                ))}
              </div>
            </div>
          );
        })}
      </div>
    </>
  );
}

/** One person's day, and what each group's would be worth to her. */
export function PersonPanel({ view, person, onSelect, onRearrange }: Props) {
  const names = view.people.map(({ name }) => [name, name] as const);
  const largest = Math.max(...(person?.shares ?? []).map(({ share }) => Math.abs(share))) || 1;
  const meetings = person?.groups.length === 1 ? view.groups[person.groups[0]].meetings : [];
  return (
    <div class={person ? "person" : "person no-print"}>
      <Select<string | undefined>
        label="One person's view"
        value={person?.name}
        options={[[undefined, "Choose a name…"], ...names]}
        onChange={onSelect}
      />
      {person && (
        <>
          <ul class="meetings">
            {meetings.map(({ layer, time }) => (
              <li key={time + layer}>
                <span class="muted">{time}</span> <Name text={view.layers[layer]} />
              </li>
            ))}
          </ul>
          {person.shares.length > 0 && (
            <table class="shares">
              <caption>
                What each timetable is worth to <Name text={person.name} />
              </caption>
              <tbody>
                {person.shares.map(({ share, text }, group) => (
                  <tr key={group} class={person.groups.includes(group) ? "own" : undefined}>
                    <th scope="row">Group {view.groups[group].number}</th>
                    <td>
                      <span
                        class={share < 0 ? "bar negative" : "bar"}
                        style={{
                          ...groupColour(group),
                          width: `${(100 * Math.abs(share)) / largest}%`,
                        }}
                      />
                    </td>
                    <td>{text}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
          <p>
            <Name
              text={
                person.reason ?? (person.grievance ? `${person.name} ${person.grievance}.` : "")
              }
            />
          </p>
          {onRearrange && <Move key={person.index} {...{ view, person, onRearrange }} />}
        </>
      )}
    </div>
  );
}

/** What dragging does, for a keyboard or a finger. */
function Move({
  view,
  person,
  onRearrange,
}: {
  view: TimetableView;
  person: PersonView;
  onRearrange: Rearrange;
}) {
  const [chosen, setChosen] = useState(0);
  const [own] = person.groups;
  const moves = view.groups.flatMap(({ number }, group) =>
    group === own ? [] : { text: `To group ${number}`, change: moving(person, group) },
  );
  const swaps = view.people
    .filter(({ groups }) => groups[0] !== own)
    .map((partner) => ({
      text: `Swap with ${partner.name} (group ${view.groups[partner.groups[0]].number})`,
      change: moving(person, partner.groups[0], partner),
    }));
  const all = [...moves, ...swaps];
  const index = Math.min(chosen, all.length - 1);
  if (all.length === 0) return null;
  return (
    <div class="row ends move no-print">
      <Select
        label="Try a change"
        value={index}
        options={all.map(({ text }, k) => [k, text])}
        onChange={setChosen}
      />
      <Button onClick={() => onRearrange(all[index].change)}>Move</Button>
    </div>
  );
}
