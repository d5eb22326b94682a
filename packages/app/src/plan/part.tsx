import { counted } from "@rookcut/common";
import type { Sheet } from "../jobs/sheet.ts";
import { Columns } from "../shell/columns.tsx";
import { Button, Name, Problem, safe } from "../shell/controls.tsx";
import { useSearch } from "../shell/long-lists.tsx";
import type { Opener } from "../shell/use-opener.ts";
import { Activities } from "./activities.tsx";
import { Ratings } from "./ratings.tsx";
import { Result } from "./result.tsx";
import { RulesForm } from "./rules.tsx";
import { Start } from "./start.tsx";
import { Step } from "./step.tsx";
import type { Planning } from "./use-planning.ts";

export function PlanPart({ planning, opener }: { planning: Planning; opener: Opener }) {
  const { sheet } = planning;
  const source = sheet && opener.sourceOf(sheet);
  const start = <Start planning={planning} opener={opener} />;
  return (
    <>
      <Step number={1} title="Ratings" remark={sheet && <Name text={sheet.title} />}>
        {sheet ? (
          <>
            <Ratings key={sheet.title + sheet.frame.layers} sheet={sheet} planning={planning} />
            {sheet.notes.length > 0 && <ReadingNotes sheet={sheet} opener={opener} />}
            {source && source.previews.length > 0 && (
              <details>
                <summary>The file, and the role of each column</summary>
                <Columns key={source.previews} previews={source.previews} onRead={source.read} />
              </details>
            )}
            <details key={sheet.frame}>
              <summary>Start from other ratings</summary>
              {start}
            </details>
          </>
        ) : (
          start
        )}
        <Problem notice={planning.loading.problem} />
      </Step>
      <Step number={2} title="Activities" remark="Only if they have places or hours of their own.">
        {sheet ? (
          <Activities {...{ sheet, planning, opener }} />
        ) : (
          <p class="muted">
            Their places and hours can be opened or typed in once there are ratings.
          </p>
        )}
      </Step>
      <Step number={3} title="Rules" remark="Leave any of them blank for a sensible default.">
        <RulesForm
          planning={planning}
          isReady={sheet !== undefined && !opener.busy}
          onPlan={opener.dismiss}
        />
      </Step>
      <Result planning={planning} />
      <p class="print-only">
        There is nothing to hand out here. Make a timetable, and then use the Print button below it.
      </p>
    </>
  );
}

function ReadingNotes({ sheet, opener }: { sheet: Sheet; opener: Opener }) {
  const { notes } = sheet;
  const reread = opener.sourceOf(sheet)?.read;
  const { shown, controls } = useSearch(notes, "notes", ({ text }) => text);
  return (
    <details open={notes.length < 4 || notes.some(({ otherwise }) => otherwise)}>
      <summary>{counted(notes.length, "note")} on how it was read</summary>
      {controls}
      <ul class="notes">
        {shown.map(({ text, otherwise }) => (
          <li key={text}>
            {safe(text)}{" "}
            {reread && otherwise && (
              <Button kind="quiet" onClick={() => reread(otherwise)}>
                Read it the other way
              </Button>
            )}
          </li>
        ))}
      </ul>
    </details>
  );
}
