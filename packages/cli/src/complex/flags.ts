import { flagOf } from "@rookcut/common";
import type { Point } from "@rookcut/complex";
import { InvalidArgumentError } from "commander";

export const FORMATS = [
  "json",
  "facets",
  "polymake",
  "sage",
  "gap",
  "macaulay2",
  "ripser",
  "gexf",
  "gexf-facets",
  "svg",
] as const;

export interface Flags {
  rows?: number;
  cols?: number;
  perRow?: number;
  perCol?: number;
  matching?: number;
  facets?: string;
  name?: string;
  graph?: string;
  clique?: boolean;
  independence?: boolean;
  neighbourhood?: boolean;
  box?: boolean;
  words?: boolean;
  link?: string;
  star?: string;
  skeleton?: number;
  join?: string;
  joinName?: string;
  permutation?: string[];
  deletedJoin?: number;
  wise?: number;
  joinPower?: number;
  subdivide?: number;
  edgewise?: number;
  quotient?: boolean;
  homology?: boolean;
  mod?: number;
  rational?: boolean;
  generators?: boolean;
  onSubdivision?: boolean;
  representation?: boolean;
  cupLength?: boolean;
  index?: boolean;
  connectivity?: boolean;
  sphereMap?: boolean;
  copies?: number;
  automorphisms?: boolean;
  shelling?: boolean;
  fundamentalGroup?: boolean;
  certificate?: string;
  export?: (typeof FORMATS)[number];
  point?: Point;
  layers?: number;
  output?: string;
  json?: boolean;
}

export function rooks(text: string): Point {
  return text.split(",").map((rook) => {
    const [, row, column, weight = "1"] = /^\s*(\d+):(\d+)(?::(\d{1,15}))?\s*$/.exec(rook) ?? [];
    if (row) return { row: Number(row), column: Number(column), weight: BigInt(weight) };
    throw new InvalidArgumentError("Expected whole numbers row:column:weight, as in 0:1:2,2:0:3.");
  });
}

/** Whether an export or a certificate takes the place of the summary. */
export const replacesSummary = (flags: Flags) =>
  exportsToStdout(flags) || flags.certificate === "-";

const exportsToStdout = (flags: Flags) => !!flags.export && (flags.output ?? "-") === "-";

/** The flags whose answer `--certificate` can save. */
export const PROVED = ["homology", "connectivity", "sphereMap", "shelling"] as const;

/** The complexes that `--graph` gives. */
export const OF_GRAPH = ["clique", "independence", "neighbourhood", "box"] as const;

/** Homology alone is computed with no proof. */
export const needsVerifier = (flags: Flags) =>
  PROVED.some((key) => flags[key] && (key !== "homology" || flags.certificate));

/** Each flag that means something only beside one of some others. */
const NEEDS: [keyof Flags, ...(keyof Flags)[]][] = [
  ["perRow", "rows"],
  ["perCol", "rows"],
  ["name", "facets"],
  ["graph", ...OF_GRAPH],
  ["copies", "sphereMap"],
  ["joinName", "join"],
  ["wise", "deletedJoin"],
  ["mod", "homology", "cupLength"],
  ["rational", "homology"],
  ["generators", "homology"],
  ["cupLength", "mod"],
  ["onSubdivision", "subdivide", "edgewise"],
  ["certificate", ...PROVED],
  ["output", "export"],
];

const INVARIANTS = [
  ...PROVED,
  "representation",
  "cupLength",
  "index",
  "automorphisms",
  "fundamentalGroup",
] as const;

export function usageFault(q: number | undefined, flags: Flags): string | undefined {
  const { rows, cols, matching, facets, graph, export: format } = flags;
  const kinds = OF_GRAPH.filter((key) => flags[key]).map(flagOf);
  if (kinds.length > 0 && graph === undefined) return `${kinds[0]} needs --graph`;
  if (kinds.length > 1) return `choose one of ${kinds.join(" and ")}`;
  const sources = [q, rows ?? cols, matching, facets, graph];
  if (sources.filter((source) => source !== undefined).length !== 1) {
    return "name one complex: q, or --rows with --cols, or --matching, or --facets, or --graph";
  }
  if ((rows === undefined) !== (cols === undefined)) return "--rows and --cols go together";
  for (const [key, ...others] of NEEDS) {
    if (flags[key] === undefined || others.some((other) => flags[other] !== undefined)) continue;
    return `${flagOf(key)} needs ${others.map(flagOf).join(" or ")}`;
  }
  if ((flags.point || flags.layers) && format !== "svg") {
    return "--point and --layers need --export svg";
  }
  const integral = flags.generators ? "--generators" : flags.certificate && "--certificate";
  if (integral && flags.homology && (flags.mod || flags.rational)) {
    return `${integral} is for homology over Z; leave out ${flags.mod ? "--mod" : "--rational"}`;
  }
  const proved = PROVED.filter((key) => flags[key]);
  if (flags.certificate && proved.length > 1) {
    return `--certificate saves one proof; choose ${proved.map(flagOf).join(" or ")}`;
  }
  const isJson = format === "json" || format === "facets" || format === "polymake";
  const printed = INVARIANTS.find((key) => flags[key]) ?? (flags.json && !isJson && "json");
  if (exportsToStdout(flags) && printed) {
    return `${flagOf(printed)} and --export both need standard output; save the export with -o`;
  }
  return undefined;
}
