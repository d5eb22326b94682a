import { plain } from "@rookcut/common";
import { useMemo, useState } from "preact/hooks";
import { allRows } from "../jobs/activities.ts";
import { fieldsIn } from "../jobs/notices.ts";
import type { ActivityRow, Rules } from "../jobs/rules.ts";
import { headingsOf, type Sheet } from "../jobs/sheet.ts";
import { Button, Field, Name, Scroller, safe } from "../shell/controls.tsx";
import { useSearch } from "../shell/long-lists.tsx";
import { ActivitiesButton } from "../shell/opening.tsx";
import type { Opener } from "../shell/use-opener.ts";
import { TextControl } from "./controls.tsx";
import { classesOf } from "./grouping.ts";
import type { Planning } from "./use-planning.ts";

interface Props {
  sheet: Sheet;
  planning: Planning;
  opener: Opener;
}

/** Each activity's places, hours and runs: opened from a file, or typed in. */
export function Activities({ sheet, planning, opener }: Props) {
  const { rules, setRules } = planning;
  const isShown = rules.activities.length > 0;
  return (
    <>
      <div class="row spread">
        <div class="places">
          <TextControl planning={planning} name="capacity" />
        </div>
        <div class="row">
          <ActivitiesButton opener={opener} />
          {isShown ? (
            <Button kind="quiet" onClick={() => setRules({ activities: [] })}>
              Clear the table
            </Button>
          ) : (
            <Button onClick={() => setRules({ activities: allRows(sheet, []) })}>
              Type in places and hours
            </Button>
          )}
        </div>
      </div>
      {isShown && <Table sheet={sheet} planning={planning} />}
    </>
  );
}

/** A column of the table: its title, and how its text is read from a row and written to one. */
interface Column {
  title: string;
  kind: "count" | "when" | "only" | "tick-box";
  placeholder?: string;
  read(row: ActivityRow): string | undefined;
  write(row: ActivityRow, text: string): ActivityRow;
}

const keyed = (key: "max" | "min" | "open" | "runs" | "required") => ({
  read: (row: ActivityRow) => row[key],
  write: (row: ActivityRow, text: string) => ({ ...row, [key]: text }),
});

const CANCELLED: Column = {
  title: "Cancelled",
  kind: "tick-box",
  read: ({ cancelled }) => (cancelled ? "yes" : ""),
  write: (row, text) => ({ ...row, cancelled: text !== "" }),
};

function columnsFor(sheet: Sheet, rules: Rules): Column[] {
  const named = rules.activities.flatMap(({ only = {} }) => Object.keys(only));
  const restrictions = [...new Set([...named, ...classesOf(sheet, headingsOf(sheet))])].map(
    (heading): Column => ({
      title: `Only for ${heading}`,
      kind: "only",
      placeholder: "Any",
      read: ({ only }) => only?.[heading],
      write: (row, text) => ({ ...row, only: { ...row.only, [heading]: text } }),
    }),
  );
  return [
    { title: "Most people", kind: "count", placeholder: rules.capacity, ...keyed("max") },
    { title: "Fewest people", kind: "count", ...keyed("min") },
    { title: "Open", kind: "when", placeholder: "Always", ...keyed("open") },
    { title: "Most runs", kind: "count", ...keyed("runs") },
    ...restrictions,
    { title: "Must always run", kind: "tick-box", ...keyed("required") },
    CANCELLED,
  ];
}

function Table({ sheet, planning }: Omit<Props, "opener">) {
  const { rules, setRules, search } = planning;
  const rows = allRows(sheet, rules.activities);
  const columns = useMemo(() => columnsFor(sheet, rules), [sheet.frame, rules]);
  const { shown, controls } = useSearch([...rows.keys()], "activities", (k) => rows[k].name);
  const [added, setAdded] = useState("");
  const hours =
    sheet.frame.clock || rules.from.trim() ? "hours like 9:00-12:00" : "periods like 1, 2";
  const isFaulty = search.problem && fieldsIn(search.problem).includes("activities");
  const isNew =
    added.trim() !== "" &&
    rows.every(({ name }) => name.toLowerCase() !== added.trim().toLowerCase());

  function cell(k: number, column: Column) {
    const { title, kind, placeholder, read, write } = column;
    const [label, text = ""] = [plain(`${rows[k].name}: ${title}`), read(rows[k])];
    const shared = { "aria-label": label, disabled: rows[k].cancelled && column !== CANCELLED };
    const set = (next: string, typedIn?: string) =>
      setRules({ activities: rows.with(k, write(rows[k], next)) }, typedIn);
    const isTicked = text !== "";
    return (
      <td key={title} class={kind}>
        {kind === "tick-box" ? (
          <input
            {...shared}
            type="checkbox"
            checked={isTicked}
            onChange={() => set(isTicked ? "" : "yes")}
          />
        ) : (
          <input
            {...shared}
            inputMode={kind === "count" ? "numeric" : undefined}
            autocomplete="off"
            placeholder={placeholder}
            value={text}
            onInput={({ currentTarget }) => set(currentTarget.value, label)}
          />
        )}
      </td>
    );
  }

  return (
    <>
      {controls}
      <Scroller label="The table of activities">
        <table class={isFaulty ? "ratings limits faulty" : "ratings limits"}>
          <thead>
            <tr>
              {["Activity", ...columns.map(({ title }) => title)].map((title) => (
                <th key={title} scope="col">
                  {safe(title)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((k) => (
              <tr key={k} class={rows[k].cancelled ? "cancelled" : undefined}>
                <th scope="row">
                  <Name text={rows[k].name} />
                  {!sheet.frame.layers.includes(rows[k].name) && (
                    <Button
                      kind="quiet"
                      label={plain(`Take ${rows[k].name} off the table`)}
                      onClick={() => setRules({ activities: rows.toSpliced(k, 1) })}
                    >
                      ×
                    </Button>
                  )}
                </th>
                {columns.map((column) => cell(k, column))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div class="row ends spread">
        <form
          class="row ends"
          onSubmit={(event) => {
            event.preventDefault();
            if (!isNew) return;
            setRules({ activities: [...rows, { name: added.trim() }] });
            setAdded("");
          }}
        >
          <Field
            label="Another activity"
            placeholder="One that nobody chose"
            value={added}
            onChange={setAdded}
          />
          <button type="submit" disabled={!isNew}>
            Offer it too
          </button>
        </form>
        <p class="muted">
          The numbers of people are for one run. Under Open, write {hours}. A blank is no limit.
        </p>
      </div>
    </>
  );
}
