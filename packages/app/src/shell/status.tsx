import type { Tone } from "@rookcut/render";
import { type ComponentChildren, createContext } from "preact";
import { useContext, useLayoutEffect } from "preact/hooks";
import { Formula, safe } from "./controls.tsx";

/**
 * Its text never quotes a file, so that "Verified" can only come from the headline of a verdict.
 * Details of a problem go in a `Problem`.
 */
export interface Status {
  tone: "idle" | "busy" | "exact" | "approximate" | "bad";
  text: string;
  /** Stands beside the text and is not read out: progress, or who is envious. */
  detail?: string;
  cancel?: () => void;
}

export const idle = (text: string): Status => ({ tone: "idle", text });
export const bad = (text: string): Status => ({ tone: "bad", text });

export function busy(text: string, job: { progress?: string; cancel?: () => void } = {}): Status {
  return { tone: "busy", text, detail: job.progress, cancel: job.cancel };
}

const TONES: Record<Tone, Status["tone"]> = {
  exact: "exact",
  approximate: "approximate",
  unwanted: "approximate",
  rejected: "bad",
};

/** Only a timetable has a tone of its own. */
export function verdictStatus(verdict: { ok: boolean; headline: string; tone?: Tone }): Status {
  const { ok, headline, tone = ok ? "exact" : "rejected" } = verdict;
  return { tone: TONES[tone], text: headline };
}

const SIGNS = { idle: "i", busy: "", exact: "✓", approximate: "≈", bad: "!" };

export function StatusBar({
  tone,
  text,
  detail,
  cancel,
  children,
}: Status & { children?: ComponentChildren }) {
  return (
    <div class={`status ${tone}`}>
      <span class="sign" aria-hidden="true">
        {SIGNS[tone]}
      </span>
      <div>
        <p role="status">
          <Formula text={text} />
        </p>
        <p class="detail">{safe(detail ?? "")}</p>
      </div>
      {cancel ? (
        <button type="button" onClick={cancel}>
          Cancel
        </button>
      ) : (
        children
      )}
    </div>
  );
}

export const SetStatus = createContext<(status: Status) => void>(() => {});

/** For a view that keeps its own state, and fills the status bar while it is shown. */
export function useStatus(status: Status, about?: unknown): void {
  const setStatus = useContext(SetStatus);
  useLayoutEffect(() => setStatus(status), [status.tone, status.text, status.detail, about]);
}
