import { betti, columnAction, type HomologyGroup, homology, type Progress } from "@rookcut/complex";
import { showProgress } from "../terminal.ts";
import type { Subject } from "./build.ts";
import type { Flags } from "./flags.ts";

/** What `--json` prints; docs/complex.md explains the fields. */
export interface Summary {
  name: string;
  dimension: number | null;
  fVector: bigint[];
  hVector: bigint[];
  eulerCharacteristic: bigint;
  facetCount?: bigint;
  connectivityBound?: number;
  action?: { group: string; free: boolean };
  meshBound?: string;
  mesh?: string;
  homology?: HomologyGroup[];
  modulus?: number;
  betti?: number[];
  bettiMinusOne?: number;
}

// A summary comes at once, so what would take longer to check or measure is left out of it.
const QUICK_IMAGES = 2 ** 20;
const QUICK_PIECES = 20_000n;

export function summarise(subject: Subject, flags: Flags): Summary {
  const { name, complex, simplicial, board, subdivision } = subject;
  const fVector = complex.fVector();
  const images = board ? board.rows * board.columns ** 2 : 0;
  const action = board && images > 0 && images <= QUICK_IMAGES ? columnAction(board) : undefined;
  const [pieces, wholes] = [fVector.at(-1) ?? 0n, subdivision?.base.fVector().at(-1) ?? 1n];
  return {
    name,
    dimension: complex.dimension < -1 ? null : complex.dimension,
    fVector,
    hVector: complex.hVector(),
    eulerCharacteristic: complex.eulerCharacteristic(),
    facetCount: simplicial?.facetCount(),
    connectivityBound: board?.connectivityBound(),
    action: action && { group: action.group.name, free: action.isFree() },
    meshBound: subdivision?.meshBound(),
    mesh: pieces <= QUICK_PIECES * wholes ? subdivision?.mesh() : undefined,
    ...(flags.homology && homologyOf(subject, flags.mod)),
  };
}

function homologyOf({ complex }: Subject, modulus: number | undefined): Partial<Summary> {
  const onProgress = ({ stage, done, total }: Progress) =>
    showProgress(`${stage}: ${done} of ${total}`);
  // The lists start at dimension 0, so the one group of {∅} needs a field of its own.
  const bettiMinusOne = Number(complex.dimension === -1);
  if (modulus) return { modulus, betti: betti(complex, modulus, { onProgress }), bettiMinusOne };
  const groups = homology(complex, { onProgress }).filter(({ dimension }) => dimension >= 0);
  return { homology: groups, bettiMinusOne };
}

export function describe(summary: Summary): string[] {
  const { name, dimension, action, mesh, meshBound, connectivityBound: bound } = summary;
  const empty = dimension === null ? "none: the void complex has no face" : "-1: the complex {∅}";
  const facts = Object.entries({
    Dimension: summary.fVector.length > 0 ? dimension : empty,
    Facets: summary.facetCount,
    "Euler characteristic": summary.eulerCharacteristic,
    "h-vector": summary.hVector.join(", ") || undefined,
    Connectivity: bound === undefined || bound < 0 ? undefined : `${bound}-connected`,
    Action: action && `${action.group} on the columns, ${action.free ? "free" : "not free"}`,
    Mesh: mesh ?? (meshBound && `at most ${meshBound}`),
  }).filter(([, value]) => value !== undefined);
  const lines = facts.map(([label, value]) => `${label.padEnd(22)}${value}`);
  return [name, "", ...lines, ...(dimension === null ? [] : ["", ...table(summary)])];
}

function table({ fVector, homology, betti, modulus }: Summary): string[] {
  const ring = modulus ? `Z/${modulus}` : "Z";
  const groups = homology?.map(showGroup) ?? betti?.map((rank) => showPower(ring, rank) || "0");
  const rows = [
    ["Dimension", "Faces", groups ? `Reduced homology over ${ring}` : ""],
    ...fVector.map((count, dimension) => [`${dimension}`, `${count}`, groups?.[dimension] ?? ""]),
  ];
  if (fVector.length === 0) rows.push(["-1", "1", groups ? ring : ""]);
  const width = Math.max(...rows.map(([, count]) => count.length));
  return rows.map(([dimension, count, group]) =>
    `${dimension.padStart(9)}  ${count.padStart(width)}  ${group}`.trimEnd(),
  );
}

function showGroup({ rank, torsion }: HomologyGroup): string {
  const cyclic = [...new Set(torsion)].map((order) =>
    showPower(`Z/${order}`, torsion.filter((other) => other === order).length),
  );
  return [showPower("Z", rank), ...cyclic].filter(Boolean).join(" ⊕ ") || "0";
}

function showPower(group: string, exponent: number): string {
  if (exponent < 2) return group.repeat(exponent);
  return `${group === "Z" ? group : `(${group})`}^${exponent}`;
}
