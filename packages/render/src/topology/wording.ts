// What the command and the page say of each kind of certificate about a complex.
import type { TopologyFormat, TopologyVerdict } from "@rookcut/verify";
import { showGroup, showHomotopyType } from "./notation.ts";
import { type FaceTable, faceTable } from "./table.ts";

export interface Wording<Verdict extends TopologyVerdict> {
  /** What such a file is. */
  kind: string;
  /** What each rule requires. */
  rules: Record<Verdict["failures"][number]["rule"], string>;
  /** What is claimed of the complex of this name. A `statement` is a sentence, and `what` a noun. */
  claim(verdict: Verdict, name: string): { statement: string } | { what: string };
  /** What follows from a proof that holds, a sentence each. */
  consequences(verdict: Verdict): string[];
  table?(verdict: Verdict): FaceTable;
}

export const WORDINGS: { [Format in TopologyFormat]: Wording<TopologyVerdict<Format>> } = {
  "rookcut-homology/1": {
    kind: "A proof of homology",
    rules: {
      add: "Each addition is a change of basis",
      split: "Each pair that is split off is a summand",
      complete: "The steps leave no boundary over",
      homology: "What is left is the claimed homology",
    },
    claim: (_, name) => ({ what: `the reduced homology of ${name} over Z` }),
    consequences: ({ complex, bettiMinusOne }) =>
      complex.fVector.length > 0 || bettiMinusOne
        ? []
        : ["It is the void complex, which has no face, so every group is 0."],
    table: ({ ok, complex, homology, bettiMinusOne }) =>
      faceTable(complex.fVector, !bettiMinusOne, {
        heading: ok ? "Homology" : "Claimed homology",
        entries: homology.map(showGroup),
        empty: "Z",
      }),
  },
  "rookcut-connectivity/1": {
    kind: "A proof of connectivity",
    rules: {
      matching: "The pairs are a matching of faces",
      acyclic: "The matching has no cycle",
      connectivity: "No face of low dimension is unmatched",
    },
    claim: ({ connectivity }, name) => ({ statement: `${name} is ${connectivity}-connected` }),
    consequences: ({ critical }) => [
      `It has the homotopy type of ${showHomotopyType(critical ?? [])}.`,
    ],
    table: ({ complex, critical }) =>
      faceTable(
        complex.fVector,
        true,
        critical ? { heading: "Critical", entries: critical } : undefined,
      ),
  },
};
