import { plain } from "@rookcut/common";
import type { ComponentProps } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { headingsOf, readRating, type Sheet } from "../jobs/sheet.ts";
import { Button, Choice, Name } from "../shell/controls.tsx";
import { matching, Pager, pageOf, SearchBox } from "../shell/long-lists.tsx";
import { editsOf } from "./edits.ts";
import { goesBy } from "./grouping.ts";
import type { Planning } from "./use-planning.ts";

/** A page of the grid. More inputs than this make typing lag. */
const [ROWS, COLUMNS] = [15, 24];

const ARROWS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The ratings as a grid: a column for each time of one activity, or with no times for each activity. */
export function Ratings({ sheet, planning }: { sheet: Sheet; planning: Planning }) {
  const { people, frame } = sheet;
  const [chosenLayer, setLayer] = useState(0);
  // Column −1 has the names. Only the cursor's cell is a stop for Tab.
  const [cursor, setCursor] = useState({ row: 0, column: -1, isMoved: false });
  const table = useRef<HTMLTableElement>(null);
  const [query, setQuery] = useState("");
  // A row stays while its name is being edited, though it may no longer match.
  const found = useMemo(
    () => matching([...people.keys()], query, (k) => people[k].name),
    [query, people.length, frame],
  );
  const headings = useMemo(() => headingsOf(sheet), [frame]);
  const hasTimes = sheet.columns.length > 0;
  const columns = hasTimes
    ? sheet.columns.map((column) => ({ ...column, layer: chosenLayer }))
    : frame.layers.map((time, layer) => ({ cell: 0, day: "", time, layer }));
  // The facts about each person, such as her class, follow the ratings.
  const width = columns.length + headings.length;
  const row = Math.min(cursor.row, found.length - 1);
  const column = Math.min(cursor.column, width - 1);
  const [rows, shown] = [pageOf(row, ROWS, found.length), pageOf(column, COLUMNS, width)];
  const strength = useStrength(sheet);

  useLayoutEffect(() => {
    if (!cursor.isMoved) return;
    const input = table.current?.querySelector<HTMLInputElement>("[tabindex='0']");
    input?.focus();
    input?.select();
  }, [cursor]);

  function onKeyDown(event: KeyboardEvent): void {
    const [down, right] = ARROWS[event.key] ?? [];
    if (down === undefined || event.shiftKey) return;
    const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
    const isInText = right < 0 ? selectionStart !== 0 : right > 0 && selectionEnd !== value.length;
    if (isInText) return;
    event.preventDefault();
    setCursor({
      row: Math.max(row + down, 0),
      column: Math.max(column + right, -1),
      isMoved: true,
    });
  }
  const cell = (r: number, c: number) => ({
    tabIndex: r === row && c === column ? 0 : -1,
    autocomplete: "off",
    onKeyDown,
    onFocus: () => (r !== row || c !== column) && setCursor({ row: r, column: c, isMoved: false }),
  });
  const turnTo = (place: Partial<typeof cursor>) =>
    setCursor({ ...cursor, ...place, isMoved: false });
  const edit = editsOf(planning, sheet);
  const layers = frame.layers.map((name, layer) => [layer, name] as const);

  function ratingCell(r: number, c: number) {
    const { name, ratings } = people[found[r]];
    const { layer, cell: t, day, time } = columns[c];
    const rating = readRating(ratings[layer][t])?.toNumber();
    return (
      <td key={c} class={rating && rating < 0 ? "negative" : undefined} style={strength(rating)}>
        <input
          {...cell(r, c)}
          aria-label={plain(`${name}, ${day} ${time}`)}
          aria-invalid={rating === undefined}
          value={ratings[layer][t]}
          onInput={({ currentTarget }) => edit.rate(found[r], layer, t, currentTarget.value)}
        />
      </td>
    );
  }

  function factCell(r: number, c: number) {
    const { name, attributes } = people[found[r]];
    const heading = headings[c - columns.length];
    const isInRules = goesBy(planning.rules, heading);
    return (
      <td key={c} class="fact">
        <input
          {...cell(r, c)}
          dir="auto"
          aria-label={plain(`${name}, ${heading}`)}
          value={attributes?.[heading] ?? ""}
          onInput={({ currentTarget }) =>
            edit.describe(found[r], heading, currentTarget.value, isInRules)
          }
        />
      </td>
    );
  }

  return (
    <>
      <div class="row ends spread">
        {hasTimes && layers.length > 1 && (
          <Choice label="Activity" value={chosenLayer} options={layers} onChange={setLayer} />
        )}
        <p class="muted">
          Higher is better, and a blank is 0.
          {hasTimes && !sheet.perTime && " Each number is for the whole of its column."} You can
          type in any cell.
        </p>
        {(people.length > ROWS || query) && (
          <SearchBox
            label="Search the ratings"
            value={query}
            onChange={(text) => {
              setQuery(text);
              turnTo({ row: 0 });
            }}
          />
        )}
      </div>
      <div class="scroller">
        <table class="ratings" ref={table}>
          <thead>
            <tr>
              <th scope="col">Name</th>
              {shown.map((c) => (
                <th key={c} scope="col">
                  {columns[c]?.day && <small>{columns[c].day} </small>}
                  <Name text={columns[c]?.time ?? headings[c - columns.length]} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((r) => (
              <tr key={found[r]}>
                <th scope="row">
                  <NameInput
                    {...cell(r, -1)}
                    people={people}
                    person={found[r]}
                    onRename={(name) => edit.rename(found[r], name)}
                  />
                </th>
                {shown.map((c) => (c < columns.length ? ratingCell(r, c) : factCell(r, c)))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {found.length === 0 && <p class="empty">Nobody matches.</p>}
      <div class="row spread">
        <div class="row">
          <Button
            onClick={() => {
              edit.add();
              setQuery("");
              setCursor({ row: people.length, column: -1, isMoved: true });
            }}
          >
            Add a person
          </Button>
          {row >= 0 && (
            <Button
              kind="quiet"
              disabled={people.length < 2}
              onClick={() => edit.remove(found[row])}
            >
              Remove <Name text={people[found[row]].name} />
            </Button>
          )}
          {planning.done?.lost !== undefined && (
            <Button kind="quiet" onClick={planning.undo}>
              Undo: bring back <Name text={planning.done.lost} />
            </Button>
          )}
        </div>
        <div class="row">
          <Pager
            noun="columns"
            page={shown}
            count={width}
            onTurn={(column) => turnTo({ column })}
          />
          <Pager noun="people" page={rows} count={found.length} onTurn={(row) => turnTo({ row })} />
        </div>
      </div>
    </>
  );
}

interface NameProps extends Pick<ComponentProps<"input">, "tabIndex" | "onKeyDown" | "onFocus"> {
  people: Sheet["people"];
  person: number;
  onRename: (name: string) => void;
}

/** A blank, or another's name, is marked and never taken: on its way to "Anna" it may be "Ann". */
function NameInput({ people, person, onRename, ...cell }: NameProps) {
  const [refused, setRefused] = useState<string>();
  function onInput(text: string): void {
    const isFree =
      text.trim() !== "" && people.every(({ name }, k) => name !== text || k === person);
    setRefused(isFree ? undefined : text);
    if (isFree) onRename(text);
  }
  return (
    <input
      {...cell}
      dir="auto"
      aria-label={`Name ${person + 1}`}
      aria-invalid={refused !== undefined}
      title={refused === undefined ? undefined : "Each person needs a name of their own."}
      value={refused ?? people[person].name}
      onInput={({ currentTarget }) => onInput(currentTarget.value)}
      onBlur={() => setRefused(undefined)}
    />
  );
}

/** Shades a cell by its rating beside the largest that the sheet came with. */
function useStrength({ frame, people }: Sheet) {
  const largest = useMemo(() => {
    const texts = new Set(people.flatMap(({ ratings }) => ratings.flat()));
    const sizes = Array.from(texts, (text) => Math.abs(readRating(text)?.toNumber() ?? 0));
    return sizes.reduce((a, b) => Math.max(a, b), 0) || 5;
  }, [frame]);
  return (rating = 0) => ({ "--strength": Math.min(Math.abs(rating) / largest, 1) });
}
