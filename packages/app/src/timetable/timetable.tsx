import { counted, plain } from "@rookcut/common";
import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import type { TimetableView } from "../jobs/view.ts";
import { Notes, Select, sentence } from "../shell/controls.tsx";
import { Chart } from "./chart.tsx";
import { Groups, PersonPanel } from "./people.tsx";
import type { Rearrange } from "./rearrange.ts";

interface Props {
  view: TimetableView;
  /** Without it, nothing can be moved. */
  onRearrange?: Rearrange;
  /** The one failure to point at, where they are listed elsewhere. */
  pointed?: number;
  /** Shown with the findings. */
  children?: ComponentChildren;
}

const MOST_FAILURES = 8;

export function Timetable({ view: whole, onRearrange, pointed, children }: Props) {
  const [pick, setPick] = useState(0);
  const view = forPick(whole, pick);
  const side = useRef<HTMLDivElement>(null);
  const [selected, setSelected] = useState<string>();
  const person = view.people.find(({ name }) => name === selected);
  const failures =
    pointed === undefined ? view.failures : view.failures.slice(pointed, pointed + 1);
  const shared = { view, person, onRearrange };
  return (
    <div class="timetable">
      <Chart {...shared} pointed={pointed} />
      <div class="side" ref={side}>
        <PersonPanel {...shared} onSelect={setSelected} />
        <div class="findings">
          <h3>{view.ok ? "How fair it is" : "What is wrong"}</h3>
          {failures.length > 0 && (
            <div class="finding bad">
              <Notes
                items={failures.slice(0, MOST_FAILURES).map(({ message }) => sentence(message))}
              />
              {failures.length > MOST_FAILURES && (
                <p>And {failures.length - MOST_FAILURES} more.</p>
              )}
            </div>
          )}
          {view.warnings.toReversed().map(({ lead, items }) => (
            <div class="finding" key={lead}>
              <p>{plain(lead)}</p>
              <Notes items={items} />
            </div>
          ))}
          {view.notes.map((note) => (
            <p key={note}>{plain(note)}</p>
          ))}
          {children}
        </div>
      </div>
      <div class="rosters">
        {view.birthday && (
          <Select
            label={plain(`The group that ${view.birthday.name} picks`)}
            value={pick}
            options={view.groups.map(({ number }, group) => [group, `Group ${number}`])}
            onChange={setPick}
          />
        )}
        <Groups
          {...shared}
          failures={failures}
          onSelect={(name) => {
            setSelected(name);
            if (name !== undefined)
              side.current?.firstElementChild?.scrollIntoView({ block: "nearest" });
          }}
        />
        {view.unlisted > 0 && (
          <p class="muted">
            {counted(view.unlisted, "person", "people")} with wider margins are not listed. The CSV
            file has everyone.
          </p>
        )}
        <h3>{view.ok ? "What was checked" : "What it claims"}</h3>
        <p class="muted">{sentence(view.claim.join("; "))}.</p>
      </div>
    </div>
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
