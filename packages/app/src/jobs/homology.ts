import {
  Chessboard,
  complexNames,
  homology as homologyOf,
  readComplex,
  type SimplicialComplex,
} from "@rookcut/complex";
import { faceTable, showGroup } from "@rookcut/render";
import type { TableFile } from "@rookcut/tables";
import { reading } from "./notices.ts";
import type { Report } from "./protocol.ts";

export type Subject = { rows: number; columns: number } | { file: TableFile; name?: string };

/** Counts come at once, so the page asks for them before it asks for the homology too. */
export function homology({ subject, counts }: { subject: Subject; counts?: true }, report: Report) {
  const { complex, names, notes } = complexOf(subject);
  const groups = counts
    ? undefined
    : homologyOf(complex, {
        onProgress: ({ stage, done, total }) =>
          report(`${stage}, ${Math.floor((100 * done) / total)}%`),
      });
  const column = groups && {
    heading: "Reduced homology",
    entries: groups.map(showGroup),
    empty: "Z",
  };
  const table = faceTable(complex.fVector(), complex.dimension < -1, column);
  const euler = `${complex.eulerCharacteristic()}`;
  return { table, euler, facets: `${complex.facetCount()}`, names, notes };
}

function complexOf(subject: Subject): {
  complex: SimplicialComplex;
  names: string[];
  notes: string[];
} {
  if ("rows" in subject) {
    return { complex: new Chessboard(subject.rows, subject.columns), names: [], notes: [] };
  }
  const { name, content } = subject.file;
  return reading(name, () => {
    const [names, notes] = [complexNames(content), [] as string[]];
    const chosen = names.length > 1 ? (subject.name ?? names[0]) : undefined;
    const complex = readComplex(content, { name: chosen, onNote: (note) => notes.push(note) });
    return { complex, names, notes };
  });
}
