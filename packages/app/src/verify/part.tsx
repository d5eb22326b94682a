import { useMemo, useRef, useState } from "preact/hooks";
import { FaceCounts } from "../explore/homology.tsx";
import type { Checked } from "../jobs/check.ts";
import type { ChecklistItem } from "../jobs/checklist.ts";
import type { CertificateFile } from "../jobs/open.ts";
import type { Sheet } from "../jobs/sheet.ts";
import { Button, Checkbox, Name, Notes, Problem, safe, sentence } from "../shell/controls.tsx";
import { chooseFile } from "../shell/opening.tsx";
import { bad, busy, idle, type Status, verdictStatus } from "../shell/status.tsx";
import { useComputed } from "../shell/use-job.ts";
import { SaveButtons } from "../timetable/save.tsx";
import { Timetable } from "../timetable/timetable.tsx";

type Checking = ReturnType<typeof useChecking>;

export function useChecking(sheet: Sheet | undefined) {
  const [file, setFile] = useState<CertificateFile>();
  const [compares, setCompares] = useState(false);
  const given = compares ? sheet : undefined;
  const job = useComputed(
    "check",
    useMemo(() => file && { file, sheet: given }, [file, given]),
  );
  const checked = job.input?.file === file ? job.output : undefined;

  let status: Status = idle("Open a certificate, and it is checked here in exact arithmetic.");
  if (checked) status = verdictStatus(checked.timetable ?? checked);
  if (job.problem) status = bad("The certificate cannot be checked.");
  if (job.pending) status = busy("Checking…", { cancel: () => setFile(undefined) });
  return {
    status,
    file,
    checked,
    problem: job.pending ? undefined : job.problem,
    sheet,
    compares,
    setCompares,
    open(next: CertificateFile) {
      setFile(next);
      setCompares(false);
    },
  };
}

interface Props {
  checking: Checking;
  onResume: (file: CertificateFile) => void;
}

export function VerifyPart(props: Props) {
  const { file, checked, problem } = props.checking;
  if (file && checked) return <Verdict key={file} {...props} file={file} checked={checked} />;
  return (
    <section class="card">
      <Problem notice={problem} />
      <div class="dropzone tall">
        <p class="lead">Drop a certificate here</p>
        <p class="muted">
          A timetable, a division, or a proof about a complex, from rookcut or from any other
          program. The verifier shares no code with the search, and trusts nothing that the file
          says.
        </p>
        <Button kind="primary" onClick={chooseFile}>
          Choose a certificate
        </Button>
      </div>
    </section>
  );
}

function Verdict({
  checking,
  onResume,
  file,
  checked,
}: Props & { file: CertificateFile; checked: Checked }) {
  const { ok, kind, checklist, timetable, complex } = checked;
  const [pointed, setPointed] = useState(0);
  const picture = useRef<HTMLElement>(null);
  function point(failure: number): void {
    setPointed(failure);
    picture.current?.scrollIntoView({ block: "start" });
  }
  const unasked = checklist.filter(({ state }) => state === "unasked").map(({ rule }) => rule);
  return (
    <>
      <section class="card">
        <div class="heading">
          <h2>Rule by rule</h2>
          <p class="muted">
            {kind}, in <Name text={file.name} />
          </p>
        </div>
        <ul class="checklist">
          {checklist
            .filter(({ state }) => state !== "unasked")
            .toSorted((a, b) => b.failures.length - a.failures.length)
            .map((item) => (
              <Rule key={item.rule} item={item} onPoint={timetable && point} />
            ))}
        </ul>
        {unasked.length > 0 && (
          <details>
            <summary>What the file does not claim</summary>
            <p class="muted">Not claimed, and so not checked: {unasked.join(", ")}.</p>
          </details>
        )}
        {timetable && (
          <div class="row no-print">
            <Button onClick={() => onResume(file)}>Work on these ratings</Button>
            {timetable.isPlan && (
              <p class="muted">Its rules and its timetable come too, for a late change.</p>
            )}
          </div>
        )}
        {timetable && checking.sheet && (
          <Checkbox
            label="Also check that it is about the ratings under Timetable"
            value={checking.compares}
            onChange={checking.setCompares}
          />
        )}
      </section>
      {timetable && (
        <section class="card result" ref={picture}>
          <div class="heading">
            <h2>{ok ? "Timetable" : "The rejected timetable"}</h2>
            <p class="muted">{timetable.summary}</p>
          </div>
          <Timetable
            view={timetable}
            pointed={Math.min(pointed, Math.max(timetable.failures.length - 1, 0))}
          />
          <SaveButtons source={file} view={timetable} />
        </section>
      )}
      {complex && (
        <section class="card">
          <h2>The complex</h2>
          {complex.table && <FaceCounts table={complex.table} />}
          <Notes items={complex.notes} />
        </section>
      )}
    </>
  );
}

const STATES = {
  holds: ["✓", "Holds"],
  fails: ["✗", "Fails"],
  unasked: ["–", "Not claimed"],
  unreached: ["–", "Not settled"],
};

function Rule({ item, onPoint }: { item: ChecklistItem; onPoint?: (failure: number) => void }) {
  const { rule, says, state, failures, more } = item;
  const [sign, word] = STATES[state];
  return (
    <li class={state}>
      <span class="sign" role="img" aria-label={word}>
        {sign}
      </span>
      <div>
        {says} {rule !== "instance" && <code>{rule}</code>}
        {failures.map(({ index, message }) => (
          <p key={index}>
            {safe(sentence(message))}.{" "}
            {onPoint && (
              <Button kind="quiet" onClick={() => onPoint(index)}>
                Show where
              </Button>
            )}
          </p>
        ))}
        {more > 0 && <p>And {more} more.</p>}
      </div>
    </li>
  );
}
