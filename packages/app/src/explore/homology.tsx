import type { FaceTable } from "@rookcut/render";
import { useMemo, useState } from "preact/hooks";
import type { Subject } from "../jobs/homology.ts";
import {
  Button,
  Field,
  Formula,
  Name,
  Notes,
  Problem,
  Scroller,
  Select,
} from "../shell/controls.tsx";
import { chooseFile } from "../shell/opening.tsx";
import { bad, busy, idle, useStatus } from "../shell/status.tsx";
import { useComputed } from "../shell/use-job.ts";
import { Delta, grouped } from "./figures.tsx";

const MOST_NAMES = 1000;

export function Homology({
  subject,
  onSubject,
}: {
  subject: Subject;
  onSubject: (subject: Subject) => void;
}) {
  const board = "rows" in subject ? subject : { rows: 5, columns: 3 };
  const [rows, setRows] = useState(`${board.rows}`);
  const [columns, setColumns] = useState(`${board.columns}`);
  const [cancelled, setCancelled] = useState<Subject>();
  const isWanted = cancelled !== subject;
  const counts = useComputed(
    "homology",
    useMemo(() => ({ subject, counts: true as const }), [subject]),
  );
  const whole = useComputed(
    "homology",
    useMemo(() => (isWanted ? { subject } : undefined), [subject, isWanted]),
  );
  const problem = whole.pending ? undefined : whole.problem;
  const found = [whole, counts].find(({ pending, output }) => !pending && output)?.output;

  let status = idle("Computed exactly, over the integers.");
  if (!isWanted) status = idle("Cancelled. Only the faces are counted.");
  if (problem) status = bad("The homology was not computed.");
  if (whole.pending)
    status = busy("Computing…", { progress: whole.progress, cancel: () => setCancelled(subject) });
  useStatus(status, subject);
  return (
    <section class="card">
      <h2>Faces and homology</h2>
      <p class="muted intro">
        Of a chessboard complex, or of a file of facets: JSON, one facet to a line, lex, polymake,
        OFF, Macaulay2, Sage or GAP. Drop it anywhere on this page.
      </p>
      <form
        class="row ends sizes"
        onSubmit={(event) => {
          event.preventDefault();
          onSubject({ rows: Number(rows), columns: Number(columns) });
        }}
      >
        <Field label="Rows" numeric value={rows} onChange={setRows} />
        <Field label="Columns" numeric value={columns} onChange={setColumns} />
        <button type="submit" class="primary">
          Compute
        </button>
        <Button onClick={chooseFile}>Choose a file of facets</Button>
      </form>
      <Problem notice={problem} />
      {found && (
        <>
          <h3>{"rows" in subject ? <Delta {...subject} /> : <Name text={subject.file.name} />}</h3>
          {"file" in subject && found.names.length > 1 && (
            <Select
              label="Which complex"
              value={subject.name ?? found.names[0]}
              options={found.names.slice(0, MOST_NAMES).map((name) => [name, name])}
              onChange={(name) => onSubject({ ...subject, name })}
            />
          )}
          <FaceCounts table={found.table} />
          <p class="muted">
            Facets: {grouped(found.facets)}. Euler characteristic: {grouped(found.euler)}.
          </p>
          <Notes items={found.notes} />
        </>
      )}
    </section>
  );
}

export function FaceCounts({ table: { headings, rows, counts } }: { table: FaceTable }) {
  if (rows.length === 0) return null;
  return (
    <Scroller label="Faces in each dimension">
      <table class="figures">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([dimension, ...cells]) => (
            <tr key={dimension}>
              <th scope="row">{dimension}</th>
              {cells.map((cell, k) => (
                <td key={k}>{k + 1 < counts ? grouped(cell) : <Formula text={cell} />}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
