import { InputError, noticeOf, withinLimit } from "@rookcut/common";
import {
  type Action,
  askForName,
  barycentric,
  boxAction,
  type CellComplex,
  Chessboard,
  cliqueComplex,
  columnAction,
  complexNames,
  copyAction,
  deletedJoin,
  deletedJoinAction,
  edgewise,
  independenceComplex,
  injectiveWords,
  join,
  joinAction,
  link,
  MatchingComplex,
  MultipleChessboard,
  neighbourhoodComplex,
  permutationAction,
  pointAction,
  quotient,
  readComplex,
  readGraph,
  type SimplicialComplex,
  type Subdivision,
  skeleton,
  skeletonAction,
  star,
} from "@rookcut/complex";
import { nameOf, readBytes, within } from "../files.ts";
import { note } from "../terminal.ts";
import { type Flags, OF_GRAPH } from "./flags.ts";
import { controls } from "./progress.ts";
import { cyclesOf, verticesOf } from "./vertices.ts";

/** The complex that the flags describe. */
export interface Subject {
  name: string;
  complex: CellComplex;
  /** The same complex, unless it is a quotient or a complex of words. */
  simplicial?: SimplicialComplex;
  /** The same again, before any subdivision. */
  base?: SimplicialComplex;
  subdivision?: Subdivision;
  /** The action before any subdivision or quotient. */
  symmetry?: Symmetry;
  /** If the complex is that of a graph with a vertex, and no operation has changed the space. */
  ofGraph?: "neighbourhood" | "box";
}

interface Symmetry {
  action: Action;
  /** What the group moves, such as "the columns". */
  on: string;
}

/** A complex after some of the operations. */
interface Stage {
  steps: string[];
  complex: SimplicialComplex;
  symmetry?: Symmetry;
  ofGraph?: Subject["ofGraph"];
}

/** `join` has a limit of its own, but would reach it only after building the smaller powers. */
const JOIN_POWER = { copies: 100, facets: 2_000_000 };

export async function build(q: number | undefined, flags: Flags): Promise<Subject> {
  if (q && flags.words) {
    return { name: `injective words on ${q} letters`, complex: injectiveWords(q) };
  }
  const { steps, complex: base, symmetry, ofGraph } = await operate(await start(q, flags), flags);
  const { subdivide: times, edgewise: parts } = flags;
  let subdivision: Subdivision | undefined;
  if (times) {
    subdivision = barycentric(base, times);
    steps.push(`barycentric subdivision ×${times}`);
  }
  if (parts) {
    subdivision = edgewise(subdivision ?? base, parts);
    steps.push(`edgewise subdivision into ${parts}`);
  }
  if (!flags.quotient) {
    const complex = subdivision ?? base;
    const name = steps.join(", ");
    return { name, complex, simplicial: complex, base, subdivision, symmetry, ofGraph };
  }
  const action = actionFor("--quotient", symmetry);
  return {
    name: [...steps, `modulo ${action.group.name}`].join(", "),
    complex: quotient(subdivision?.induced(action) ?? action, controls),
    symmetry,
  };
}

export function actionFor(flag: string, symmetry: Symmetry | undefined): Action {
  if (symmetry) return symmetry.action;
  throw new InputError(
    `${flag}: no group acts here; one does on a board with a column, a matching complex, a ` +
      "deleted join and a box complex, or by --permutation",
  );
}

async function start(q: number | undefined, flags: Flags): Promise<Stage> {
  const { facets: path, matching: points, perRow = 1, perCol: perColumn = 1 } = flags;
  if (path !== undefined) {
    return { steps: [titleOf(path, flags.name)], complex: await read(path, flags.name, "--name") };
  }
  if (flags.graph !== undefined) return startFromGraph(flags.graph, flags);
  if (points !== undefined) {
    const complex = new MatchingComplex(points);
    const symmetry = points > 0 ? { action: pointAction(complex), on: "the points" } : undefined;
    return { steps: [`M_${points}`], complex, symmetry };
  }
  const [rows = 0, columns = 0] = q ? [2 * q - 1, q] : [flags.rows, flags.cols];
  const isPlain = perRow === 1 && perColumn === 1;
  const complex = isPlain
    ? new Chessboard(rows, columns)
    : new MultipleChessboard(rows, columns, { perRow, perColumn });
  const bounds = isPlain ? "" : ` with up to ${perRow} in a row and ${perColumn} in a column`;
  const symmetry = columns > 0 ? { action: columnAction(complex), on: "the columns" } : undefined;
  return { steps: [`Δ_{${rows},${columns}}${bounds}`], complex, symmetry };
}

async function startFromGraph(path: string, flags: Flags): Promise<Stage> {
  const bytes = await readBytes(path);
  const graph = await within(path, () => readGraph(bytes));
  const kind = OF_GRAPH.find((key) => flags[key]) ?? "box";
  const steps = [`${kind} complex of ${nameOf(path)}`];
  const boundsColours = graph.order > 0 && (kind === "box" || kind === "neighbourhood");
  const ofGraph = boundsColours ? kind : undefined;
  if (kind !== "box") return { steps, complex: COMPLEXES[kind](graph, controls), ofGraph };
  const action = boxAction(graph, controls);
  return { steps, complex: action.complex, symmetry: { action, on: "the sides" }, ofGraph };
}

const COMPLEXES = {
  clique: cliqueComplex,
  independence: independenceComplex,
  neighbourhood: neighbourhoodComplex,
};

async function operate(first: Stage, flags: Flags): Promise<Stage> {
  let { steps, complex, symmetry } = first;
  const then = (step: string, result: SimplicialComplex, kept?: Symmetry) => {
    steps.push(step);
    [complex, symmetry] = [result, result === complex ? symmetry : kept];
  };
  const { skeleton: top, join: other, deletedJoin: copies, wise = 2, joinPower: power } = flags;
  if (flags.link !== undefined) {
    then(`link of ${flags.link}`, link(complex, verticesOf(complex, flags.link)));
  }
  if (flags.star !== undefined) {
    then(`star of ${flags.star}`, star(complex, verticesOf(complex, flags.star)));
  }
  if (top !== undefined) {
    const kept = symmetry && { ...symmetry, action: skeletonAction(symmetry.action, top) };
    // Telling whether the action is free takes time here, so it is kept only if it is used.
    const isUsed = flags.index || flags.quotient || flags.sphereMap;
    then(
      `${top}-skeleton`,
      kept?.action.complex ?? skeleton(complex, top),
      isUsed ? kept : undefined,
    );
  }
  if (other) {
    const right = await read(other, flags.joinName, "--join-name");
    then(`joined with ${titleOf(other, flags.joinName)}`, join(complex, right));
  }
  if (flags.permutation) {
    const generators = flags.permutation.map((text) => cyclesOf(complex, text));
    symmetry = { action: permutationAction(complex, ...generators), on: "the vertices" };
  }
  if (copies) {
    const step = `${copies}-fold ${wise}-wise deleted join`;
    if (flags.permutation && symmetry) {
      const action = deletedJoinAction(symmetry.action, copies, wise);
      then(step, action.complex, { action, on: "the vertices of each copy" });
    } else {
      const result = deletedJoin(complex, copies, wise);
      then(step, result, { action: copyAction(result), on: "the copies" });
    }
  }
  if (power) {
    withinLimit("--join-power", power, "copies", JOIN_POWER.copies);
    withinLimit("--join-power", complex.facetCount() ** BigInt(power), "facets", JOIN_POWER.facets);
    let [result, kept] = [complex, symmetry];
    for (let count = 1; count < power; count++) {
      kept = kept && symmetry && { ...kept, action: joinAction(kept.action, symmetry.action) };
      result = kept?.action.complex ?? join(result, complex);
    }
    then(`${power}-fold join`, result, kept);
  }
  const isSame = complex === first.complex && symmetry === first.symmetry;
  return { steps, complex, symmetry, ofGraph: isSame ? first.ofGraph : undefined };
}

const titleOf = (path: string, name?: string) =>
  name ? `${name} in ${nameOf(path)}` : nameOf(path);

async function read(path: string, name: string | undefined, nameFlag: string) {
  const bytes = await readBytes(path);
  const onNote = (text: string) => note(`note: ${nameOf(path)}: ${text}`);
  return within(path, () => {
    try {
      return readComplex(bytes, { name, onNote });
    } catch (error) {
      if (noticeOf(error)?.remedy?.option !== "name") throw error;
      throw new InputError(askForName(complexNames(bytes), `with ${nameFlag}`));
    }
  });
}
