import { InputError } from "@rookcut/common";
import {
  barycentric,
  type CellComplex,
  Chessboard,
  columnAction,
  edgewise,
  type Face,
  fromFacets,
  injectiveWords,
  join,
  link,
  quotient,
  type SimplicialComplex,
  type Subdivision,
  skeleton,
  star,
} from "@rookcut/complex";
import { nameOf, within } from "../files.ts";
import type { Flags } from "./flags.ts";

/** The complex that the flags describe. */
export interface Subject {
  name: string;
  complex: CellComplex;
  /** The same complex, unless it is a quotient. */
  simplicial?: SimplicialComplex;
  /** The board, if the complex is that board or a subdivision of it. */
  board?: Chessboard;
  subdivision?: Subdivision;
}

export async function build(q: number | undefined, flags: Flags): Promise<Subject> {
  if (q && flags.words) {
    return { name: `injective words on ${q} letters`, complex: injectiveWords(q) };
  }
  const [rows = 0, columns = 0] = q ? [2 * q - 1, q] : [flags.rows, flags.cols];
  const path = flags.facets;
  let complex = path === undefined ? new Chessboard(rows, columns) : await readFacets(path);
  const steps = [path === undefined ? `Δ_{${rows},${columns}}` : nameOf(path)];
  const then = <C extends SimplicialComplex>(step: string, result: C) => {
    steps.push(step);
    complex = result;
    return result;
  };

  for (const [flag, operation] of [
    ["link", link],
    ["star", star],
  ] as const) {
    const text = flags[flag];
    if (text !== undefined) then(`${flag} of ${text}`, operation(complex, faceOf(complex, text)));
  }
  const { skeleton: top, join: other, subdivide: times, edgewise: parts } = flags;
  if (top !== undefined) then(`${top}-skeleton`, skeleton(complex, top));
  if (other) then(`joined with ${nameOf(other)}`, join(complex, await readFacets(other)));
  const board = complex instanceof Chessboard ? complex : undefined;

  let subdivision: Subdivision | undefined;
  if (times) subdivision = then(`barycentric subdivision ×${times}`, barycentric(complex, times));
  if (parts) subdivision = then(`edgewise subdivision into ${parts}`, edgewise(complex, parts));
  if (!flags.quotient) {
    return { name: steps.join(", "), complex, simplicial: complex, board, subdivision };
  }

  if (!board?.columns) throw new InputError("--quotient: the board has no column to translate");
  const action = columnAction(board);
  return {
    name: [...steps, `modulo ${action.group.name}`].join(", "),
    complex: quotient(subdivision?.induced(action) ?? action),
  };
}

async function readFacets(path: string): Promise<SimplicialComplex> {
  const { readJson } = await import("../input/json.ts");
  const facets = await readJson(path);
  return within(path, () => fromFacets(facets as Face[]));
}

/** A name that looks like a number means that number, unless the complex has it as a text. */
function faceOf(complex: SimplicialComplex, text: string): Face {
  const names = text === "" ? [] : text.split(",").map((name) => name.trim());
  return names.map((name) => (/^-?\d+$/.test(name) && !complex.has([name]) ? Number(name) : name));
}
