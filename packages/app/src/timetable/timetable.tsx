import { counted } from "@rookcut/common";
import type { Failure } from "@rookcut/verify";
import type { ComponentChildren } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { PersonView, TimetableView } from "../jobs/view.ts";
import { Choice, Select, Switch, safe, sentence } from "../shell/controls.tsx";
import { Counted, SearchBox, SHORT_LIST } from "../shell/long-lists.tsx";
import { ByPerson } from "./by-person.tsx";
import { Chart } from "./chart.tsx";
import { OccupancyTable } from "./occupancy.tsx";
import { PersonPanel } from "./person.tsx";
import type { Rearrange } from "./rearrange.ts";
import { activityRosters, groupRosters, Rosters } from "./rosters.tsx";

interface Props {
  view: TimetableView;
  /** Without it, nothing can be moved. */
  onRearrange?: Rearrange;
  /** The one failure to point at, where they are listed elsewhere. */
  pointed?: number;
  /** Shown with the findings. */
  children?: ComponentChildren;
}

/** A longer claim is folded. */
const OPEN_CLAUSES = 10;

export function Timetable({ view: whole, onRearrange, pointed, children }: Props) {
  const [pick, setPick] = useState(0);
  const view = useMemo(() => forPick(whole, pick), [whole, pick]);
  const side = useRef<HTMLDivElement>(null);
  const [selected, setSelected] = useState<string>();
  const [chosenSlot, onSlot] = useState(0);
  const person = view.people.find(({ name }) => name === selected);
  const failures = useMemo(
    () => (pointed === undefined ? view.failures : view.failures.slice(pointed, pointed + 1)),
    [view, pointed],
  );
  const slot = Math.min(chosenSlot, (view.occupancy?.slots.length ?? 1) - 1);
  const shared = { view, person, onRearrange, slot, onSlot };

  function reveal(chosen: PersonView | undefined): void {
    setSelected(chosen?.name);
    if (chosen) side.current?.firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  return (
    <>
      {view.wishes.length > 0 && (
        <p class="wishes">
          <strong>{view.wishes[0]}</strong> {view.wishes.slice(1).join(" ")}
        </p>
      )}
      {view.changes && <Counted kind="plain" {...view.changes} />}
      <div class="timetable">
        {view.personal && view.occupancy ? (
          <div class="chart">
            <OccupancyTable {...shared} occupancy={view.occupancy} pointed={pointed} />
          </div>
        ) : (
          <Chart {...shared} pointed={pointed} />
        )}
        <div class="side" ref={side}>
          <PersonPanel {...shared} onSelect={(chosen) => setSelected(chosen?.name)} />
          <Findings view={view} failures={failures}>
            {children}
          </Findings>
        </div>
        <div class="rosters">
          {view.birthday && (
            <Select
              label={`The group that ${view.birthday.name} picks`}
              value={pick}
              options={view.groups.map(({ name }, group) => [group, name])}
              onChange={setPick}
            />
          )}
          <People {...shared} failures={failures} onSelect={reveal} />
          <details open={view.claim.length <= OPEN_CLAUSES}>
            <summary>{view.ok ? "What was checked" : "What it claims"}</summary>
            <p class="muted">{safe(sentence(view.claim.join("; ")))}.</p>
          </details>
        </div>
      </div>
    </>
  );
}

function Findings(props: Pick<Props, "view" | "children"> & { failures: Failure[] }) {
  const { view, failures, children } = props;
  const messages = useMemo(() => failures.map(({ message }) => sentence(message)), [failures]);
  return (
    <div class="findings">
      <h3>{view.ok ? "How fair it is" : "What is wrong"}</h3>
      {messages.length > 0 && (
        <Counted
          kind="bad"
          lead={`The rules are broken in ${counted(messages.length, "place")}:`}
          items={messages}
        />
      )}
      {view.warnings.map(({ lead, items }, k) => (
        <Counted key={k} lead={lead} items={items} />
      ))}
      {view.notes.map((note) => (
        <p key={note}>{safe(note)}</p>
      ))}
      {children}
    </div>
  );
}

/** Who is in each group; or with personal timetables who has each activity, or each one's day. */
function People(props: {
  view: TimetableView;
  person: PersonView | undefined;
  failures: Failure[];
  slot: number;
  onSlot: (slot: number) => void;
  onSelect: (person: PersonView | undefined) => void;
  onRearrange: Rearrange | undefined;
}) {
  const { view, failures, slot, onSlot, onRearrange } = props;
  const occupancy = view.personal ? view.occupancy : undefined;
  const [by, setBy] = useState<"activity" | "person">("activity");
  const [typed, setQuery] = useState("");
  const isLong = view.people.length > SHORT_LIST;
  const query = isLong ? typed : "";
  const rosters = useMemo(
    () => (occupancy ? activityRosters(view, occupancy, slot) : groupRosters(view, failures)),
    [view, failures, slot],
  );
  const isByPerson = occupancy && by === "person";
  // Where each group is one person under her own name, the chart has said it all.
  const isSaid = rosters.every(
    ({ title, members }) => members.length === 1 && members[0].name === title,
  );
  if (isSaid && !occupancy) return null;
  return (
    <>
      <div class="heading">
        <h3>{occupancy ? "Who has what" : "Who goes with whom"}</h3>
        {onRearrange && !isByPerson && (
          <p class="muted">
            Drag a name to another {occupancy ? "activity" : "group"}, or onto a name to swap.
          </p>
        )}
      </div>
      {(occupancy || isLong) && (
        <div class="row ends spread">
          {occupancy && (
            <Switch
              label="List"
              value={by}
              options={[
                ["activity", "By activity"],
                ["person", "By person"],
              ]}
              onChange={setBy}
            />
          )}
          {isLong && <SearchBox label="Find a person" value={query} onChange={setQuery} />}
        </div>
      )}
      {occupancy && !isByPerson && occupancy.slots.length > 1 && (
        <Choice
          label="Show the lists for"
          value={slot}
          options={occupancy.slots.map((time, k) => [k, time])}
          onChange={onSlot}
        />
      )}
      {isByPerson ? (
        <ByPerson {...props} slots={occupancy.slots} query={query} />
      ) : (
        <Rosters {...props} {...{ rosters, query }} noun="lists" />
      )}
      {view.unlisted > 0 && (
        <p class="muted">
          {counted(view.unlisted, "person", "people")} with wider margins are not listed. The CSV
          file has everyone.
        </p>
      )}
    </>
  );
}

/** With a birthday agent, who is in which group depends on her pick. */
function forPick(view: TimetableView, pick: number): TimetableView {
  if (!view.birthday) return view;
  const assignment = view.birthday.cases[pick];
  const people = view.people.map((person) => ({
    ...person,
    groups: assignment ? [assignment[person.index]] : [],
  }));
  return { ...view, people };
}
