import type { TableOptions } from "@rookcut/tables";
import { useState } from "preact/hooks";
import type { Opened, Opening } from "../jobs/open.ts";
import type { Sheet } from "../jobs/sheet.ts";
import type { Present, Preview } from "../jobs/tables.ts";
import { bad, busy, idle, type Status } from "./status.tsx";
import { useTask } from "./use-job.ts";

export type Opener = ReturnType<typeof useOpener>;

type Unsettled = Extract<Opened, { kind: "question" | "refusal" | "early" }>;

const STATUSES: Record<Unsettled["kind"], Status> = {
  question: idle("There is a question about the file."),
  refusal: bad("The file could not be read. Nothing has changed."),
  early: idle("That is a table of activities. Now open the ratings, or a list of names."),
};

const isUnsettled = (opened: Opened): opened is Unsettled => opened.kind in STATUSES;

/** Reads files, asking about them if need be. Nothing on the page changes unless that succeeds. */
export function useOpener(
  expected: Opening["expected"],
  present: Present | undefined,
  onOpened: (opened: Exclude<Opened, Unsettled>) => void,
) {
  const task = useTask();
  const [held, setHeld] = useState<{ opening: Opening; opened: Unsettled }>();
  const [last, setLast] = useState<{ opening: Opening; sheet: Sheet; previews: Preview[] }>();

  async function read(opening: Opening): Promise<boolean> {
    const opened = await task.run("open", { ...opening, present });
    if (!opened || isUnsettled(opened)) {
      // A table stays in view though the roles that it was given make no sense, so that they can be mended.
      const isSame = held?.opening.files === opening.files;
      const earlier = isSame
        ? held.opened.previews
        : last?.opening.files === opening.files && last.previews;
      const previews = opened?.previews.length ? opened.previews : earlier || [];
      setHeld(opened && { opening, opened: { ...opened, previews } });
      return false;
    }
    setHeld(undefined);
    onOpened(opened);
    if (opened.kind === "sheet")
      setLast({ opening, sheet: opened.sheet, previews: opened.previews });
    return true;
  }

  const again = (opening: Opening) => (more: TableOptions) =>
    void read({ ...opening, options: { ...opening.options, ...more } });

  function open(files: File[], activities?: File): Promise<boolean> {
    const { opening, opened } = held ?? {};
    const early = opened?.kind === "early" ? (opening?.activities ?? opening?.files[0]) : undefined;
    return read({ files, activities: activities ?? early, options: {}, expected });
  }

  const problem = held?.opened.kind === "refusal" ? held.opened.notice : task.problem;
  let status = held && STATUSES[held.opened.kind];
  if (task.problem) status = STATUSES.refusal;
  if (task.busy) status = busy("Reading…", task);
  return {
    status,
    busy: task.busy === true,
    problem,
    /** The files that are not read yet, and how to try them again with more options. */
    held: held && { ...held.opened, read: again(held.opening) },
    open: (files: File[]) => files.length > 0 && open(files),
    openText: (text: string, name = "The pasted text") => open([new File([text], name)]),
    openActivities(activities: File) {
      // Read beside the wishes' own files, it also helps to make sense of them.
      const isUnedited = last?.sheet === present?.sheet;
      const wishes = held?.opened.previews.length ? held.opening : isUnedited && last?.opening;
      void read({ ...(wishes || { files: [], options: {} }), activities, expected: "sheet" });
    },
    /** The files that a sheet came from. Undefined after a reload, which loses them. */
    sourceOf: ({ frame }: Sheet) =>
      last?.sheet.frame === frame
        ? { previews: last.previews, read: again(last.opening) }
        : undefined,
    dismiss() {
      task.cancel();
      setHeld(undefined);
    },
  };
}
