import { counted } from "@rookcut/common";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { pinsOf } from "../jobs/arrangement.ts";
import { Button, Notes, Problem, sentence } from "../shell/controls.tsx";
import { SaveButtons } from "../timetable/save.tsx";
import { Timetable } from "../timetable/timetable.tsx";
import { TwoAims } from "./aims.tsx";
import { Step } from "./step.tsx";
import type { Planning } from "./use-planning.ts";

export function Result({ planning }: { planning: Planning }) {
  const { sheet, view, draft, isOutdated, search, canSave } = planning;
  const isCurrent = view !== undefined && !isOutdated && !search.busy;
  // The last timetable stays until the next is checked, and so does the choice of a person in it.
  const shown = planning.review.output;
  const box = useRef<HTMLDivElement>(null);
  const isAwaited = useRef(false);
  useEffect(() => {
    if (search.busy || search.problem) isAwaited.current = !search.problem;
    else if (isCurrent && isAwaited.current) {
      isAwaited.current = false;
      box.current?.querySelector("h2")?.focus({ preventScroll: true });
      box.current?.scrollIntoView({ block: "start" });
    }
  });
  return (
    <div ref={box}>
      <Step number={4} title="Timetable" remark={view?.summary}>
        <Problem notice={planning.review.problem} />
        {!draft && <p class="empty">The timetable will appear here, once it has been checked.</p>}
        {isOutdated && (
          <div class="notice">
            <p>This timetable is for the earlier ratings and rules.</p>
            <Button disabled={search.busy} onClick={() => planning.plan(true)}>
              Update it, and move few people
            </Button>
            {draft?.changed && <Button onClick={planning.dropChanges}>Undo all changes</Button>}
          </div>
        )}
        <Notes items={planning.notes.map(sentence)} />
        {isCurrent && !draft?.changed && <TwoAims planning={planning} />}
        {shown && (
          <Timetable view={shown} onRearrange={isCurrent ? planning.rearrange : undefined}>
            {isCurrent && <NextSteps planning={planning} />}
          </Timetable>
        )}
        <SaveButtons
          source={draft}
          sheet={sheet}
          view={canSave ? view : undefined}
          onIssued={planning.issue}
        />
      </Step>
    </div>
  );
}

function NextSteps({ planning }: { planning: Planning }) {
  const { draft, view, isAdvising, takeAdvice } = planning;
  const moved = useMemo(
    () =>
      draft?.changed && new Set(pinsOf(draft.plan, draft.changed).map(({ agent }) => agent)).size,
    [draft],
  );
  if (moved === undefined) {
    if (isAdvising) return <p class="muted">Trying whether a looser rule would help…</p>;
    return draft?.advice ? <Button onClick={takeAdvice}>Loosen that rule</Button> : null;
  }
  return (
    <>
      {moved > 0 && (
        <p>
          You have moved {counted(moved, "person", "people")} by hand. That stays when you press
          Plan again.
        </p>
      )}
      <div class="row">
        {moved > 0 && !view?.ok && (
          <Button kind="primary" onClick={() => planning.plan(true)}>
            Mend it by moving others
          </Button>
        )}
        <Button onClick={planning.dropChanges}>Undo all changes</Button>
      </div>
    </>
  );
}
