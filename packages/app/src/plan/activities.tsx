import { plain } from "@rookcut/common";
import { useState } from "preact/hooks";
import { blankRow, offeredIn } from "../jobs/activities.ts";
import { fieldsIn } from "../jobs/notices.ts";
import type { ActivityRow } from "../jobs/rules.ts";
import type { Sheet } from "../jobs/sheet.ts";
import { goesByPeriods } from "../jobs/spans.ts";
import { Button, Field, Name, Scroller } from "../shell/controls.tsx";
import { useSearch } from "../shell/long-lists.tsx";
import type { Opener } from "../shell/opening.tsx";
import { TextControl } from "./controls.tsx";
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
      <div class="row ends spread">
        <div class="places">
          <TextControl planning={planning} name="capacity" />
        </div>
        <div class="row">
          <Button onClick={opener.chooseActivities}>Open a table of activities</Button>
          {isShown ? (
            <Button kind="quiet" onClick={() => setRules({ activities: [] })}>
              Clear the table
            </Button>
          ) : (
            <Button onClick={() => setRules({ activities: sheet.frame.layers.map(blankRow) })}>
              Type in places and hours
            </Button>
          )}
        </div>
      </div>
      {isShown && <Table sheet={sheet} planning={planning} />}
    </>
  );
}

const COUNTS = { max: "Most people", min: "Fewest people", runs: "Most runs" } as const;
const TICKS = { required: "Must always run", cancelled: "Cancelled" } as const;

function Table({ sheet, planning }: Omit<Props, "opener">) {
  const { rules, setRules, search } = planning;
  const typed = new Map(rules.activities.map((row) => [row.name, row]));
  const rows = offeredIn(sheet, rules).map((name) => typed.get(name) ?? blankRow(name));
  const { shown, controls } = useSearch(rows, "activities", ({ name }) => name);
  const [added, setAdded] = useState("");
  const inPeriods = goesByPeriods(sheet, rules);
  const open = inPeriods ? "Periods" : "Hours";
  const example = inPeriods ? "1, 2" : sheet.frame.clock || rules.from ? "9:00-12:00" : "0-60";
  const isFaulty = search.problem && fieldsIn(search.problem).includes("activities");
  const isNew = added.trim() !== "" && rows.every(({ name }) => name !== added.trim());

  const edit = (row: ActivityRow, change: Partial<ActivityRow>, typedIn?: string) =>
    setRules({ activities: rows.with(rows.indexOf(row), { ...row, ...change }) }, typedIn);

  function textCell(
    row: ActivityRow,
    key: "open" | keyof typeof COUNTS,
    title: string,
    blank: string,
  ) {
    const label = plain(`${row.name}: ${title}`);
    return (
      <td class={key}>
        <input
          aria-label={label}
          aria-invalid={key !== "open" && !/^\s*\d*\s*$/.test(row[key])}
          inputMode={key === "open" ? undefined : "numeric"}
          autocomplete="off"
          disabled={row.cancelled}
          placeholder={blank}
          value={row[key]}
          onInput={({ currentTarget }) => edit(row, { [key]: currentTarget.value }, label)}
        />
      </td>
    );
  }

  const tickCell = (row: ActivityRow, key: keyof typeof TICKS) => (
    <td class="tick-box">
      <input
        type="checkbox"
        aria-label={plain(`${row.name}: ${TICKS[key]}`)}
        checked={row[key]}
        onChange={() => edit(row, { [key]: !row[key] })}
      />
    </td>
  );

  return (
    <>
      {controls}
      <Scroller label="The table of activities">
        <table class={isFaulty ? "ratings limits faulty" : "ratings limits"}>
          <thead>
            <tr>
              {["Activity", COUNTS.max, COUNTS.min, open, COUNTS.runs, ...Object.values(TICKS)].map(
                (title) => (
                  <th key={title} scope="col">
                    {title}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row.name} class={row.cancelled ? "cancelled" : undefined}>
                <th scope="row">
                  <Name text={row.name} />
                  {!sheet.frame.layers.includes(row.name) && (
                    <Button
                      kind="quiet"
                      label={plain(`Take ${row.name} off the table`)}
                      onClick={() => setRules({ activities: rows.filter((each) => each !== row) })}
                    >
                      ×
                    </Button>
                  )}
                </th>
                {textCell(row, "max", COUNTS.max, rules.capacity)}
                {textCell(row, "min", COUNTS.min, "")}
                {textCell(row, "open", open, "All")}
                {textCell(row, "runs", COUNTS.runs, "")}
                {tickCell(row, "required")}
                {tickCell(row, "cancelled")}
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
            setRules({ activities: [...rows, blankRow(added.trim())] });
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
          The numbers of people are for one time. Write {open.toLowerCase()} like {example}. A blank
          is no limit.
        </p>
      </div>
    </>
  );
}
