import { useMemo } from "preact/hooks";
import type { PersonView, TimetableView } from "../jobs/view.ts";
import { Name, Scroller } from "../shell/controls.tsx";
import { matching, SHORT_LIST, usePage } from "../shell/long-lists.tsx";
import { Meetings, Remark } from "./person.tsx";

interface Props {
  view: TimetableView;
  slots: string[];
  query: string;
  person: PersonView | undefined;
  onSelect: (person: PersonView | undefined) => void;
}

/** More slots have no column each, since most people are then free in most of them. */
const MOST_COLUMNS = 6;

/** Personal timetables, a row for each. */
export function ByPerson({ view, slots, query, person, onSelect }: Props) {
  const meetingsOf = ({ groups }: PersonView) => view.groups[groups[0]].meetings;
  const found = useMemo(
    () =>
      matching(view.people, query, (each) =>
        [each.name, ...meetingsOf(each).map(({ layer }) => view.layers[layer])].join(" "),
      ),
    [view, query],
  );
  const { shown, pager } = usePage(found, SHORT_LIST, "timetables");
  if (found.length === 0) return <p class="empty">Nobody matches.</p>;

  const isListed = slots.length > MOST_COLUMNS;

  function cell(owner: PersonView, slot: number) {
    const layer = meetingsOf(owner).find((meeting) => meeting.slot === slot)?.layer;
    if (layer === undefined) return <span class="muted">Free</span>;
    return (
      <>
        <Name text={view.layers[layer]} /> <Remark person={owner} {...{ layer, slot }} />
      </>
    );
  }
  return (
    <>
      <Scroller label="Each person's timetable">
        <table class="listing">
          <thead>
            <tr>
              {["Name", ...(isListed ? ["Timetable"] : slots)].map((title, k) => (
                <th key={k} scope="col">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((owner) => (
              <tr key={owner.index}>
                <th scope="row">
                  <button
                    type="button"
                    class="chip"
                    aria-pressed={owner === person}
                    onClick={() => onSelect(owner === person ? undefined : owner)}
                  >
                    <Name text={owner.name} />
                  </button>
                </th>
                {isListed ? (
                  <td>
                    <Meetings view={view} person={owner} />
                  </td>
                ) : (
                  slots.map((_, slot) => <td key={slot}>{cell(owner, slot)}</td>)
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {pager}
    </>
  );
}
