import type { TableOptions } from "@rookcut/tables";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Opened, Opening, Question } from "../jobs/open.ts";
import type { Sheet } from "../jobs/sheet.ts";
import { Button, Field, Name, Problem, safe } from "./controls.tsx";
import { bad, busy, idle, type Status } from "./status.tsx";
import { useTask } from "./use-job.ts";

export type Opener = ReturnType<typeof useOpener>;

/** Reads files, asking about them if need be. Nothing on the page changes unless that succeeds. */
export function useOpener(
  expected: Opening["expected"],
  onOpened: (opened: Exclude<Opened, { kind: "question" }>) => void,
) {
  const task = useTask();
  const [asking, setAsking] = useState<{ question: Question; opening: Opening }>();

  const [last, setLast] = useState<{ opening: Opening; frame: Sheet["frame"] }>();

  async function read(opening: Opening): Promise<boolean> {
    setAsking(undefined);
    const opened = await task.run("open", opening);
    if (opened?.kind === "question") setAsking({ question: opened.question, opening });
    else if (opened) onOpened(opened);
    if (opened?.kind === "sheet") setLast({ opening, frame: opened.sheet.frame });
    return opened !== undefined;
  }

  let status: Status | undefined;
  if (asking) status = idle("There is a question about the file.");
  if (task.problem) status = bad("The file could not be read. Nothing has changed.");
  if (task.busy) status = busy("Reading…", task);
  return {
    status,
    busy: task.busy === true,
    problem: task.problem,
    question: asking?.question,
    open: (files: File[]) => files.length > 0 && read({ files, options: {}, expected }),
    openText: (text: string, name = "The pasted text") =>
      read({ files: [new File([text], name)], options: {}, expected }),
    answer(value: TableOptions[keyof TableOptions]) {
      if (!asking) return;
      const { opening, question } = asking;
      void read({ ...opening, options: { ...opening.options, [question.option]: value } });
    },
    /** Reads a sheet's files again with more options. Undefined after a reload, which loses them. */
    rereader: ({ frame }: Sheet) =>
      last?.frame === frame
        ? (more: TableOptions) =>
            read({ ...last.opening, options: { ...last.opening.options, ...more } })
        : undefined,
    chooseActivities: chooseFile,
    dismiss() {
      task.cancel();
      setAsking(undefined);
    },
  };
}

const INPUT_ID = "file";

export const chooseFile = () => document.getElementById(INPUT_ID)?.click();

/** The file input, and the whole window as a place to drop files or paste a sheet. */
export function FileInput({ opener }: { opener: Opener }) {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = <Type extends keyof DocumentEventMap>(
      type: Type,
      listener: (event: DocumentEventMap[Type]) => void,
    ) => document.addEventListener(type, listener, { signal: listening.signal });
    const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");
    on("dragover", (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setOver(true);
    });
    on("dragleave", ({ relatedTarget }) => relatedTarget ?? setOver(false));
    on("drop", (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setOver(false);
      opener.open([...(event.dataTransfer?.files ?? [])]);
    });
    on("paste", ({ target, clipboardData }) => {
      const text = clipboardData?.getData("text/plain").trimEnd();
      const isTyping = target instanceof Element && target.matches("input, textarea");
      if (text && !isTyping) void opener.openText(text);
    });
    return () => listening.abort();
  });
  return (
    <>
      <label class="button open">
        Open a file
        <input
          id={INPUT_ID}
          type="file"
          multiple
          onChange={({ currentTarget }) => {
            opener.open([...(currentTarget.files ?? [])]);
            // So that the same file, once mended, can be opened again.
            currentTarget.value = "";
          }}
        />
      </label>
      {isOver && <div class="drop">Drop it anywhere</div>}
    </>
  );
}

/** The options for which the choices are only the likely answers. */
const OPEN_ENDED = ["duration", "encoding", "year"];

export function OpeningNotice({ opener }: { opener: Opener }) {
  const { question, problem, answer, dismiss } = opener;
  const [other, setOther] = useState("");
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [question]);
  if (!question) {
    return (
      <Problem notice={problem}>
        <Button onClick={dismiss}>Dismiss</Button>
      </Problem>
    );
  }
  return (
    <div class="card question">
      <p class="muted">{safe(question.place)}</p>
      <h2 ref={heading} tabIndex={-1}>
        {safe(question.question)}
      </h2>
      <div class="row">
        {question.choices.map(({ label, value }) => (
          <Button key={label} onClick={() => answer(value)}>
            <Name text={label} />
          </Button>
        ))}
        <Button kind="quiet" onClick={dismiss}>
          Leave this file
        </Button>
      </div>
      {OPEN_ENDED.includes(question.option) && (
        <div class="row ends">
          <Field label="Another answer" value={other} onChange={setOther} />
          <Button
            disabled={other.trim() === ""}
            onClick={() => answer(question.option === "year" ? Number(other) : other.trim())}
          >
            Use it
          </Button>
        </div>
      )}
    </div>
  );
}
