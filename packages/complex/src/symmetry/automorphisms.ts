import { withinLimit } from "@rookcut/common";
import { cyclesOf } from "../action/permutation-group.ts";
import type { SimplicialComplex } from "../complexes/complex.ts";
import type { Vertex } from "../complexes/face.ts";
import { LIMITS } from "../limits.ts";
import { type Controls, stagesFor } from "../progress.ts";
import type { Spend } from "./colouring.ts";
import { FaceSet, listedFacets, spanningFaces } from "./face-set.ts";
import { ColouredComplex, findAutomorphisms, findIsomorphism } from "./search.ts";

/** The group of all permutations of the vertices that map faces to faces. */
export interface Automorphisms {
  readonly order: bigint;
  /** Each as its cycles, in the form that `permutationAction` takes. */
  readonly generators: Vertex[][][];
}

/**
 * The whole group of symmetries of a complex.
 *
 * @example
 * automorphisms(new Chessboard(3, 2)).order; // 12n: the symmetries of a hexagon
 */
export function automorphisms(complex: SimplicialComplex, controls: Controls = {}): Automorphisms {
  const faces = faceSet(complex, spanningFaces("automorphisms", complex));
  const { order, generators } = findAutomorphisms(new ColouredComplex(faces, budget(controls)));
  const named = (cycle: number[]) => cycle.map((place) => faces.vertices[place]);
  return { order, generators: generators.map((map) => cyclesOf(map).map(named)) };
}

/**
 * A bijection of the vertices that maps the faces of one complex onto those of the other, or null if
 * there is none.
 *
 * @example
 * isomorphism(fromFacets([[1, 2], [3]]), fromFacets([["a"], ["b", "c"]]))?.get(3); // "a"
 */
export function isomorphism(
  from: SimplicialComplex,
  to: SimplicialComplex,
  controls: Controls = {},
): Map<Vertex, Vertex> | null {
  if (`${from.facetsBySize()}` !== `${to.facetsBySize()}`) return null;
  const [source, target] = [from, to].map((each) =>
    faceSet(each, listedFacets("isomorphism", each)),
  );
  if (source.vertices.length !== target.vertices.length) return null;
  const spend = budget(controls);
  const map = findIsomorphism(
    new ColouredComplex(source, spend),
    new ColouredComplex(target, spend),
  );
  return map
    ? new Map(source.vertices.map((vertex, v) => [vertex, target.vertices[map[v]]]))
    : null;
}

function faceSet(complex: SimplicialComplex, faces: Iterable<readonly Vertex[]>): FaceSet {
  const set = new FaceSet(complex, faces);
  // A colour and a hash of 32 bits must fit in one float.
  withinLimit("symmetry", set.vertices.length, "vertices", LIMITS.facets);
  return set;
}

/** The work is not known beforehand, so progress is shown in millions, against the limit. */
function budget(controls: Controls): Spend {
  const step = stagesFor(controls)("refining colours", LIMITS.refinements / MILLION);
  let spent = 0;
  return (work) => {
    for (let done = Math.ceil(spent / MILLION); done * MILLION < spent + work; done++) step();
    spent += work;
    withinLimit("symmetry", spent, "steps of refinement or more", LIMITS.refinements);
  };
}

const MILLION = 1_000_000;
