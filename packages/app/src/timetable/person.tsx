import { roughPercent } from "@rookcut/render";
import { useId, useMemo, useState } from "preact/hooks";
import type { PersonView, TimetableView } from "../jobs/view.ts";
import { Button, groupColour, Name, Select, safe } from "../shell/controls.tsx";
import { NameMenu } from "../shell/long-lists.tsx";
import type { Rearrange } from "./rearrange.ts";
import { activityRosters, groupRosters } from "./rosters.tsx";

interface Props {
  view: TimetableView;
  person: PersonView | undefined;
  /** Of personal timetables, the slot whose rosters are shown. */
  slot: number;
  onSlot: (slot: number) => void;
  onSelect: (person: PersonView | undefined) => void;
  onRearrange: Rearrange | undefined;
}

const PLURAL = new Intl.PluralRules("en", { type: "ordinal" });
const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };

/** Such as `2nd choice`. Undefined for what she did not choose. */
function choiceOf({ ranks }: PersonView, layer: number): string | undefined {
  const rank = ranks?.get(layer);
  return rank ? `${rank}${ENDINGS[PLURAL.select(rank)] ?? "th"} choice` : undefined;
}

/** One person's day, and what each group's would be worth to her. */
export function PersonPanel(props: Props) {
  const { view, person, onSelect, onRearrange } = props;
  const id = useId();
  const names = useMemo(() => view.people.map(({ name }) => name), [view.people]);
  const label = "One person's view";
  return (
    <div class="person">
      <div class="field">
        <label for={id}>{label}</label>
        <NameMenu
          {...{ id, label, names }}
          prompt="Choose a name…"
          value={person?.name ?? ""}
          onChange={(name) => onSelect(view.people[names.indexOf(name)])}
        />
      </div>
      {person && (
        <>
          <Meetings view={view} person={person} />
          {person.shares.length > 0 && <Shares view={view} person={person} />}
          <p>{safe(person.reason ?? grievanceOf(person))}</p>
          {onRearrange && <Moves key={person.index} {...props} {...{ person, onRearrange }} />}
        </>
      )}
    </div>
  );
}

const grievanceOf = ({ name, grievance }: PersonView) =>
  grievance ? `${name} ${grievance.what} by ${grievance.amount}.` : "";

/** How welcome one of her meetings is to a person. */
export function Remark({
  person,
  layer,
  slot,
}: {
  person: PersonView;
  layer: number;
  slot: number;
}) {
  if (person.unwanted.includes(slot)) return <small class="unwanted">not asked for</small>;
  return <small class="muted">{choiceOf(person, layer)}</small>;
}

export function Meetings({ view, person }: { view: TimetableView; person: PersonView }) {
  if (person.groups.length !== 1) return null;
  const { meetings } = view.groups[person.groups[0]];
  if (meetings.length === 0) return <p>Nothing at all.</p>;
  return (
    <ul class="meetings">
      {meetings.map(({ layer, time, slot = -1 }) => (
        <li key={time + layer}>
          <span class="muted">{time}</span> <Name text={view.layers[layer]} />{" "}
          <Remark {...{ person, layer, slot }} />
        </li>
      ))}
    </ul>
  );
}

/** Of more groups, only her own and those that she likes best are listed. */
const MOST_SHARES = 12;

function Shares({ view, person }: { view: TimetableView; person: PersonView }) {
  const { shares, groups, name } = person;
  const largest = Math.max(...shares.map(Math.abs)) || 1;
  const best = [...shares.keys()].sort((a, b) => shares[b] - shares[a]).slice(0, MOST_SHARES);
  const listed = [...shares.keys()].filter((k) => best.includes(k) || groups.includes(k));
  return (
    <table class="shares">
      <caption>
        What {listed.length < shares.length ? "the best timetables are" : "each timetable is"} worth
        to <Name text={name} />
      </caption>
      <tbody>
        {listed.map((group) => (
          <tr key={group} class={groups.includes(group) ? "own" : undefined}>
            <th scope="row">
              <Name text={view.groups[group].name} />
            </th>
            <td>
              <span
                class={shares[group] < 0 ? "bar negative" : "bar"}
                style={{
                  ...groupColour(group),
                  width: `${(100 * Math.abs(shares[group])) / largest}%`,
                }}
              />
            </td>
            <td>{roughPercent(shares[group])}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Past this many, swaps are offered only with those in the place that is chosen. */
const MOST_SWAPS = 200;

/** What dragging does, for a keyboard or a finger. */
function Moves(props: Props & { person: PersonView; onRearrange: Rearrange }) {
  const { view, person, slot, onSlot, onRearrange } = props;
  const occupancy = view.personal ? view.occupancy : undefined;
  const [chosen, setChosen] = useState<{ place: string; partner?: number }>();
  const places = useMemo(() => {
    const rosters = occupancy ? activityRosters(view, occupancy, slot) : groupRosters(view, []);
    const rankOf = (layer: number | undefined) => person.ranks?.get(layer ?? -1) ?? Infinity;
    return rosters
      .filter(({ members }) => !members.includes(person))
      .sort((a, b) => rankOf(a.colour) - rankOf(b.colour) || 0);
  }, [view, person, slot]);
  if (places.length === 0) return null;

  const place = places.find(({ title }) => title === chosen?.place) ?? places[0];
  const isFew = view.people.length <= MOST_SWAPS && !occupancy;
  const moves = places.map((roster) => {
    const about = occupancy && [roster.size, choiceOf(person, roster.colour ?? -1)].filter(Boolean);
    const text = `To ${roster.mention}${about ? ` (${about.join(", ")})` : ""}`;
    return { roster, partner: undefined, text };
  });
  const swaps = (isFew ? places : [place]).flatMap((roster) =>
    roster.members.slice(0, MOST_SWAPS).map((partner) => ({
      roster,
      partner,
      text: `Swap with ${partner.name} (${roster.mention})`,
    })),
  );
  const all = [...moves, ...swaps];
  const current =
    all.find(({ roster, partner }) => roster === place && partner?.index === chosen?.partner) ??
    all[0];
  return (
    <>
      {occupancy && occupancy.slots.length > 1 && (
        <Select
          label="When"
          value={slot}
          options={occupancy.slots.map((time, k) => [k, time])}
          onChange={onSlot}
        />
      )}
      <div class="row ends move">
        <Select
          label="Try a change"
          value={current}
          options={all.map((move) => [move, move.text])}
          onChange={({ roster, partner }) =>
            setChosen({ place: roster.title, partner: partner?.index })
          }
        />
        <Button onClick={() => onRearrange(current.roster.admit(person, current.partner))}>
          Move
        </Button>
      </div>
    </>
  );
}
