// What the command and the page say of each kind of certificate about a complex.
import type { TopologyFormat, TopologyVerdict } from "@rookcut/verify";
import { showGroup, showHomotopyType, showLink, showSphere } from "./notation.ts";
import { type FaceTable, faceTable } from "./table.ts";

export interface Wording<Verdict extends TopologyVerdict> {
  /** What such a file is. */
  kind: string;
  /** What each rule requires. */
  rules: Record<Verdict["failures"][number]["rule"], string>;
  /** The rules that belong to another claim than this file makes. */
  unasked?(verdict: Verdict): Verdict["failures"][number]["rule"][];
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
      symmetry: "Each generator is a symmetry",
      quotient: "No face is folded onto itself",
    },
    unasked: ({ complex }) => (complex.quotient ? [] : ["symmetry", "quotient"]),
    claim: ({ complex }, name) => ({
      what: `the reduced homology of ${complex.quotient ? `${name} modulo its given symmetries,` : name} over Z`,
    }),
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
  "rookcut-sphere-map/1": {
    kind: "A proof about maps to a sphere",
    rules: {
      symmetry: "Each generator is a symmetry",
      free: "The group acts freely",
      representation: "The group acts linearly on the sphere",
      dimension: "One obstruction is enough to give a map",
      faces: "Each term is on a face",
      generic: "The linear map is in general position",
      coboundary: "The obstruction is the coboundary of the cochain",
      cycle: "The chain is a cycle",
      pairing: "The obstruction is not 0 on the cycle",
    },
    unasked: ({ exists }) => (exists ? ["cycle", "pairing"] : ["dimension", "coboundary"]),
    claim: ({ exists, copies, sphereDimension }, name) => ({
      statement: `${name} has ${exists ? "an" : "no"} equivariant map to ${showSphere(copies, sphereDimension)}`,
    }),
    consequences: ({ complex: { vertices, dimension }, groupOrder, exists, sphereDimension }) => [
      `It has ${vertices} ${vertices === 1 ? "vertex" : "vertices"} and dimension ${dimension}, and a group of order ${groupOrder} acts freely on it.`,
      exists && dimension <= (sphereDimension as number)
        ? "Its dimension is at most that of the sphere, so nothing obstructs a map."
        : `The obstruction class in dimension ${(sphereDimension as number) + 1} is ${exists ? "0, and there is no other" : "not 0"}.`,
    ],
  },
  "rookcut-shelling/1": {
    kind: "A proof about shellings",
    rules: {
      pure: "All facets have the same size",
      facets: "The order lists each facet once",
      shelling: "Each facet meets the earlier ones in a union of its sides",
      link: "The link is that of a face",
      homology: "The link has the claimed homology",
      obstruction: "Some of that lies below the link's dimension",
    },
    unasked: ({ shellable }) =>
      shellable ? ["link", "homology", "obstruction"] : ["facets", "shelling"],
    claim: ({ shellable }, name) => ({
      statement: `${name} is ${shellable ? "" : "not "}shellable`,
    }),
    consequences: ({ link }) =>
      link ? [`It is not even Cohen–Macaulay over Z: ${showLink(link)}.`] : [],
    table: ({ complex }) => faceTable(complex.fVector, true),
  },
};
