import type { AnyPlan } from "@rookcut/common";
import { useId, useMemo, useRef, useState } from "preact/hooks";
import type { FileKind, Part, Source } from "../jobs/save.ts";
import { headingsOf, type Sheet } from "../jobs/sheet.ts";
import type { TimetableView } from "../jobs/view.ts";
import { Button, Checkbox, Field, Notes, Problem, Select, sentence } from "../shell/controls.tsx";
import { NameMenu } from "../shell/long-lists.tsx";
import { useStored } from "../shell/storage.ts";
import { useTask } from "../shell/use-job.ts";
import { usePrinting } from "./printing.ts";

interface Props {
  source: Source | undefined;
  /** Undefined while what is shown may not be saved. */
  view: TimetableView | undefined;
  /** Has the facts that people can be sorted by, such as their class. */
  sheet?: Sheet;
  /** Hears of each plan that is saved or printed, since people may then rely on it. */
  onIssued?: (plan: AnyPlan) => void;
}

const PARTS: Record<Part, string> = {
  timetable: "The whole timetable",
  slips: "A slip for each person",
  registers: "Registers",
};

const DEFAULTS = { title: "", date: "", sortBy: "", parts: Object.keys(PARTS) as Part[] };

/** What can be printed and saved: first for those who take part, and then for the planner. */
export function SaveButtons({ source, view, sheet, onIssued }: Props) {
  const task = useTask();
  const saving = useRef(Promise.resolve());
  const [typed, update] = useStored("handouts", DEFAULTS);
  const [notes, setNotes] = useState<string[]>([]);
  const [calendarOf, setCalendarOf] = useState("");
  const [isLimited, setLimited] = useState(false);
  const id = useId();
  const isOk = view?.ok === true;
  const isUndated = isOk && view.calendar === "undated";
  const headings = useMemo(() => (sheet ? headingsOf(sheet) : []), [sheet?.frame]);
  const names = useMemo(() => view?.people.map(({ name }) => name) ?? [], [view?.people]);
  const heading = headings.includes(typed.sortBy) ? typed.sortBy : "";
  const onlyChanged = isLimited && Boolean(view?.changes?.affected);

  const wanted = useMemo(() => {
    const entries = sheet?.people.map(({ name, attributes }) => [
      name,
      attributes?.[heading] ?? "",
    ]);
    return (
      source && {
        source,
        title: typed.title.trim() || undefined,
        date: (isUndated && typed.date) || undefined,
        sortBy: heading ? { heading, values: Object.fromEntries(entries ?? []) } : undefined,
        parts: typed.parts,
        onlyChanged,
      }
    );
  }, [source, typed, isUndated, onlyChanged, heading && sheet]);
  const hasHandouts = isOk && view.isPlan;
  const printing = usePrinting(hasHandouts ? wanted : undefined, ({ plan }) => onIssued?.(plan));

  async function save(kind: FileKind): Promise<void> {
    const person = names.includes(calendarOf) ? calendarOf : undefined;
    const saved = wanted && (await task.run("save", { ...wanted, kind, person }));
    setNotes(saved?.notes ?? []);
    if (saved) download(saved.file);
    if (saved?.plan) onIssued?.(saved.plan);
  }
  const button = (kind: FileKind, text: string, isReady = isOk) => (
    <Button
      disabled={!isReady}
      onClick={() => {
        // Disabling the buttons meanwhile would take the focus away.
        saving.current = saving.current.then(() => save(kind));
      }}
    >
      {text}
    </Button>
  );
  // Of an opened file that has no handouts, such as a division, the verdict itself is printed.
  const isOpened = source !== undefined && "text" in source;
  const hasParts = typed.parts.length > 0;

  return (
    <div class="save no-print">
      <section>
        <div class="heading">
          <h3>To hand out</h3>
          {hasHandouts && <p class="muted">These show nobody's ratings, envy or rules.</p>}
        </div>
        {hasHandouts && (
          <>
            <div class="fields">
              <Field
                label="Title"
                placeholder={view.title ?? "Timetable"}
                value={typed.title}
                onChange={(title) => update({ title })}
              />
              {headings.length > 0 && (
                <Select
                  label="Sort people by"
                  value={heading}
                  options={[["", "Name"], ...headings.map((each) => [each, each] as const)]}
                  onChange={(sortBy) => update({ sortBy })}
                />
              )}
            </div>
            <div class="row parts">
              {DEFAULTS.parts.map((part) => (
                <Checkbox
                  key={part}
                  label={PARTS[part]}
                  value={typed.parts.includes(part)}
                  onChange={(isWanted) => {
                    const others = typed.parts.filter((each) => each !== part);
                    update({ parts: isWanted ? [...others, part] : others });
                  }}
                />
              ))}
              {Boolean(view.changes?.affected) && (
                <Checkbox
                  label={`Only the new slips (${view.changes?.affected})`}
                  value={isLimited}
                  onChange={setLimited}
                />
              )}
            </div>
          </>
        )}
        <div class="row">
          <Button
            kind={isOk ? "primary" : undefined}
            disabled={hasHandouts ? !hasParts : !view || !isOpened}
            onClick={hasHandouts ? printing.print : print}
          >
            Print
          </Button>
          {view?.isPlan !== false && button("handouts", "Save handouts", isOk && hasParts)}
          {view?.isPlan !== false && button("list", "Save list of people")}
        </div>
        {view?.calendar !== "impossible" && (
          <div class="row calendar">
            {button("calendar", "Save calendar")}
            {isOk && !view.birthday && (
              <div class="field">
                <label for={id}>for</label>
                <NameMenu
                  {...{ id, names }}
                  label="Whose calendar"
                  prompt="everybody"
                  value={names.includes(calendarOf) ? calendarOf : ""}
                  onChange={setCalendarOf}
                />
              </div>
            )}
            {isUndated && (
              <Field
                label="starting on"
                type="date"
                value={typed.date}
                onChange={(date) => update({ date })}
              />
            )}
          </div>
        )}
      </section>
      <section>
        <h3>To keep</h3>
        <div class="row">
          {button("certificate", "Save certificate")}
          {button("report", "Save report", view !== undefined)}
          {button("csv", "Save CSV")}
          {button("picture", "Save picture")}
        </div>
        {isOk && (
          <p class="muted">
            Open the certificate here to work on this timetable later. Anyone can check it too. It
            holds everyone's ratings, as the report does.
          </p>
        )}
      </section>
      <Notes items={notes.map(sentence)} />
      <Problem notice={task.problem ?? printing.problem} />
    </div>
  );
}

function download(file: File): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(file),
    download: file.name,
  });
  link.click();
  // Some browsers read the address only after they have asked where to save.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
