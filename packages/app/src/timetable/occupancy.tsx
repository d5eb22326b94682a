import type { Occupancy, Session } from "../jobs/occupancy.ts";
import type { PersonView, TimetableView } from "../jobs/view.ts";
import { groupColour, Name, Scroller, safe } from "../shell/controls.tsx";
import { useSearch } from "../shell/long-lists.tsx";

interface Props {
  view: TimetableView;
  occupancy: Occupancy;
  person: PersonView | undefined;
  /** The one failure to mark. By default all are. */
  pointed: number | undefined;
}

/** Up to this many slots have a column each. With more, and fewer activities, each has a row. */
const MOST_COLUMNS = 6;
/** A table up to this size, such as that of one desk's shifts, has room for people's names. */
const MOST_NAMED = { columns: 2, people: 5 };

/** How full each activity is in each slot. */
export function OccupancyTable({ view, occupancy, person, pointed }: Props) {
  const { slots, activities } = occupancy;
  const isTurned = slots.length > Math.max(MOST_COLUMNS, activities.length);
  const [rows, columns] = isTurned ? [slots, view.layers] : [view.layers, slots];
  const { shown, controls } = useSearch(
    [...rows.keys()],
    isTurned ? "times" : "activities",
    (row) => rows[row],
  );
  const hasRoom =
    columns.length <= MOST_NAMED.columns &&
    activities.every(({ sessions }) => sessions.every(({ people }) => people <= MOST_NAMED.people));
  const isNamed = !view.personal || hasRoom;
  const hers = person ? view.groups[person.groups[0]].meetings : [];

  function cell(layer: number, slot: number) {
    const { max, sessions } = activities[layer];
    const session = sessions[slot];
    const kinds = [
      !session.isOpen && "shut",
      session.failures.some((failure) => failure === (pointed ?? failure)) && "faulty",
      hers.some((meeting) => meeting.slot === slot && meeting.layer === layer) && "hers",
    ];
    const filled = Math.min(session.people / (max ?? (session.people || 1)), 1);
    return (
      <td
        key={`${layer} ${slot}`}
        class={kinds.filter(Boolean).join(" ") || undefined}
        style={{ ...groupColour(layer), "--filled": `${100 * filled}%` }}
      >
        <Headcount {...{ view, session, max, isNamed }} />
      </td>
    );
  }

  return (
    <>
      {controls}
      <Scroller label="The timetable">
        <table class={isTurned ? "occupancy turned" : "occupancy"}>
          <thead>
            <tr>
              <th scope="col">{isTurned ? "When" : "Activity"}</th>
              {columns.map((title, k) => (
                <th key={k} scope="col">
                  <Name text={title} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row}>
                <th scope="row">
                  <Name text={rows[row]} />
                </th>
                {columns.map((_, column) => (isTurned ? cell(column, row) : cell(row, column)))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}

function Headcount(props: {
  view: TimetableView;
  session: Session;
  max: number | null;
  isNamed: boolean;
}) {
  const { view, session, max, isNamed } = props;
  const { people, groups, isOpen } = session;
  if (people === 0) return <span class="muted">{isOpen ? "Nobody" : "Closed"}</span>;
  return (
    <>
      {isNamed && <div>{safe(groups.map((k) => view.groups[k].name).join(", "))}</div>}
      <span>
        <strong>{people}</strong>
        {max !== null && ` of ${max}`}
      </span>
    </>
  );
}
