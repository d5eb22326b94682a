import { counted, magnitude, quote } from "@rookcut/common";
import type { Chain, FundamentalGroup, Summand, Vertex } from "@rookcut/complex";
import {
  alignColumns,
  faceTable,
  showGroup,
  showHomotopyType,
  showLink,
  showPower,
  showSphere,
  tableLines,
} from "@rookcut/render";
import type { Subject } from "./build.ts";
import type { Summary } from "./summary.ts";

/** Of each dimension's generators or summands, and of a cycle's terms. `--json` has them all. */
const MOST_SHOWN = 10;
const LONGEST_CYCLES = 200;
const LONGEST_PRESENTATION = 2_000;

/** The summary as lines for a terminal. */
export function describe(summary: Summary, { symmetry, ofGraph }: Subject): string[] {
  const { name, dimension, action, mesh, meshBound, modulus, critical, certificate } = summary;
  const empty = dimension === null ? "none: the void complex has no face" : "-1: the complex {∅}";
  const facts = Object.entries({
    Dimension: summary.fVector.length > 0 ? dimension : empty,
    Facets: summary.facetCount,
    "Euler characteristic": summary.eulerCharacteristic,
    "h-vector": summary.hVector.join(", ") || undefined,
    Connectivity: connectivityOf(summary),
    "Homotopy type": critical && showHomotopyType(critical),
    Action: action && `${action.group} on ${symmetry?.on}, ${action.free ? "free" : "not free"}`,
    Index: summary.index,
    "Equivariant map": summary.sphereMap && showSphereMap(summary.sphereMap),
    "Chromatic number": ofGraph && showColours(summary, ofGraph),
    Automorphisms: summary.automorphisms?.order,
    Shellable: summary.shellable === undefined ? undefined : showShellable(summary),
    "Fundamental group": summary.fundamentalGroup && showPresentation(summary.fundamentalGroup),
    "Cup length":
      summary.cupLength === undefined ? undefined : `${summary.cupLength} over Z/${modulus}`,
    Mesh: mesh ?? (meshBound && `at most ${meshBound}`),
    Certificate: certificate && `verified, and saved in ${certificate}`,
  }).filter(([, value]) => value !== undefined);
  const blocks = [
    facts.map(([label, value]) => `${label.padEnd(22)}${value}`),
    table(summary),
    ...(summary.homology ?? []).map(({ dimension, generators = [] }) =>
      section(`Generators in dimension ${dimension}`, generators, ({ order, chain }) => [
        order ? `Z/${order}` : "Z",
        showChain(chain),
      ]),
    ),
    ...(summary.representation ?? []).map((summands, dimension) =>
      section(`Irreducible summands in dimension ${dimension}`, summands, showSummand),
    ),
    section(
      "Generators of the automorphisms",
      summary.automorphisms?.generators ?? [],
      (cycles) => [showCycles(cycles)],
    ),
    section(
      "The fundamental group, for GAP",
      summary.fundamentalGroup ? [summary.fundamentalGroup] : [],
      ({ gap }) => [
        gap.length > LONGEST_PRESENTATION ? `${gap.length} characters; see --json` : gap,
      ],
    ),
    sources(summary),
  ];
  return [name, ...blocks.flatMap((block) => (block.length > 0 ? ["", ...block] : []))];
}

function connectivityOf({ connectivity: proved, connectivityBound: bound = -1 }: Summary) {
  if (proved === undefined) return bound < 0 ? undefined : `${bound}-connected`;
  const shown = `${proved < 0 ? "not empty" : `${proved}-connected`}, by a verified Morse matching`;
  return bound > proved ? `${shown}; ${bound}-connected by theorem` : shown;
}

function showSphereMap({ exists, copies, sphereDimension }: NonNullable<Summary["sphereMap"]>) {
  const sphere = showSphere(copies, sphereDimension);
  if (exists !== null) return `${exists ? "exists" : "none"} to ${sphere}, by a verified proof`;
  return `not decided: the ${sphereDimension + 1}-skeleton maps to ${sphere}, and larger faces may not`;
}

function showShellable({ shellable, badLink }: Summary): string {
  if (badLink) return `no, by a verified proof: ${showLink(badLink)}`;
  return shellable
    ? "yes, by a verified order"
    : "not decided: no order was found, and no link rules one out";
}

function showPresentation({ name, generators, relators, components, basePoint }: FundamentalGroup) {
  const group =
    name ?? `${counted(generators, "generator")} and ${counted(relators.length, "relator")}`;
  return components === 1
    ? group
    : `${group}, at the vertex ${quote(basePoint)} in one of ${components} components`;
}

function showColours({ chromaticBound }: Summary, kind: NonNullable<Subject["ofGraph"]>): string {
  if (chromaticBound !== undefined) return `at least ${chromaticBound}`;
  return kind === "box"
    ? "at least 2 more than the index, which --index computes"
    : "at least 3 more than the connectivity, which --connectivity proves";
}

/** As `--permutation` takes it, unless it is too long to read. */
function showCycles(cycles: Vertex[][]): string {
  const isPlain = cycles.flat().every((name) => /^[^\s,()]+$/.test(`${name}`));
  const text = isPlain ? cycles.map((cycle) => `(${cycle})`).join("") : JSON.stringify(cycles);
  return text.length > LONGEST_CYCLES ? `${text.slice(0, LONGEST_CYCLES)} … (see --json)` : text;
}

function table({ dimension, fVector, homology, betti, modulus }: Summary): string[] {
  const ring = homology ? "Z" : modulus ? `Z/${modulus}` : "Q";
  const groups = homology?.map(showGroup) ?? betti?.map((rank) => showPower(ring, rank));
  const column = groups && {
    heading: `Reduced homology over ${ring}`,
    entries: groups,
    empty: ring,
  };
  return tableLines(faceTable(fVector, dimension === null, column));
}

function section<T>(title: string, items: readonly T[], cells: (item: T) => string[]): string[] {
  if (items.length === 0) return [];
  const rows = alignColumns(items.slice(0, MOST_SHOWN).map(cells));
  const more =
    items.length > MOST_SHOWN ? [`and ${items.length - MOST_SHOWN} more; see --json`] : [];
  return [title, ...[...rows, ...more].map((row) => `  ${row}`)];
}

function showChain(chain: Chain): string {
  const terms = chain.slice(0, MOST_SHOWN).map(([coefficient, face]) => {
    const factor = magnitude(coefficient) === 1n ? "" : magnitude(coefficient);
    return `${coefficient < 0n ? "−" : "+"} ${factor}[${face.join(" ")}]`;
  });
  const more = chain.length > MOST_SHOWN ? ` … (${counted(chain.length, "term")}; see --json)` : "";
  return terms.join(" ").replace(/^\+ /, "") + more;
}

/** A shape with its repeated parts as powers: (4, 2^3, 1). */
function showSummand({ shapes, dimension }: Summand): string[] {
  const show = (shape: readonly number[]) =>
    [...new Set(shape)].map((part) => {
      const times = shape.lastIndexOf(part) - shape.indexOf(part) + 1;
      return times > 1 ? `${part}^${times}` : part;
    });
  return [
    shapes.map((shape) => `(${show(shape).join(", ")})`).join(" ⊗ "),
    `dimension ${dimension}`,
  ];
}

function sources({
  formula,
  homologyOf,
  betti,
  modulus,
  representation,
  homology,
}: Summary): string[] {
  const given = [betti && !modulus && "homology over Q", representation && "summands"];
  return [
    formula && `The ${formula} formula gave the ${given.filter(Boolean).join(" and the ")}.`,
    ...(homology ?? []).map(
      ({ dimension, unfactored }) =>
        unfactored &&
        `In dimension ${dimension}, ${unfactored.map((order) => `an order of ${`${order}`.length} digits`).join(" and ")} resisted factoring.`,
    ),
    homologyOf &&
      "Invariants are those of the base; --on-subdivision computes them on this complex.",
  ].filter((line) => line !== undefined);
}
