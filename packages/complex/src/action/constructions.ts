import { InputError, lcm, quote, range, withinLimit } from "@rookcut/common";
import type { SimplicialComplex } from "../complexes/complex.ts";
import type { DeletedJoin } from "../complexes/deleted-join.ts";
import type { Vertex } from "../complexes/face.ts";
import type { MatchingComplex } from "../complexes/matching-complex.ts";
import { join, skeleton } from "../complexes/operations.ts";
import { LIMITS } from "../limits.ts";
import { Action, checkOrder, groupAction } from "./action.ts";
import { cyclicGroup, type Group } from "./group.ts";

/**
 * The action that translates the copies of a deleted join. For a prime number of copies, and `wise`
 * no greater, it is free (Matoušek, *Using the Borsuk–Ulam Theorem*, section 6.3).
 *
 * @example
 * actionIndex(copyAction(deletedJoin(fromFacets([[0, 1, 2]]), 2))); // 2: the antipodal 2-sphere
 */
export function copyAction(complex: DeletedJoin, group = cyclicGroup(complex.copies)): Action {
  checkOrder(group, complex.copies, "copies");
  return new Action(complex, group, (g, name) => {
    const { vertex, copy } = complex.source(name);
    return complex.vertex(vertex, group.add(g, copy));
  });
}

/**
 * The action that translates the points of a matching complex. For an odd prime, it is free.
 *
 * @example
 * pointAction(new MatchingComplex(5)).isFree(); // true
 */
export function pointAction(complex: MatchingComplex, group = cyclicGroup(complex.points)): Action {
  checkOrder(group, complex.points, "points");
  return new Action(complex, group, (g, vertex) => {
    const [a, b] = complex.edge(vertex);
    return complex.vertex(group.add(g, a), group.add(g, b));
  });
}

/**
 * The same action on the faces of at most this dimension.
 *
 * @example
 * skeletonAction(columnAction(new Chessboard(5, 3)), 1).complex.fVector(); // [15n, 60n]
 */
export function skeletonAction(action: Action, dimension: number): Action {
  const part = skeleton(action.complex, dimension);
  return part === action.complex ? action : new Action(part, action.group, action.move);
}

/**
 * The diagonal action of one group on the join of two complexes, which is named as by `join`.
 *
 * @example
 * const circle = columnAction(new Chessboard(3, 2));
 * actionIndex(joinAction(circle, circle)); // 3: the antipodal 3-sphere
 */
export function joinAction(left: Action, right: Action): Action {
  const { group } = left;
  if (!isSameGroup(group, right.group)) {
    throw new InputError(
      `join: expected one group, but found ${group.name} and ${right.group.name}`,
    );
  }
  const complex = join(left.complex, right.complex);
  const [lefts, rights] = [left, right].map((each) => [...each.complex.faces(0)].flat());
  const taken = new Set(lefts.map(String));
  const isRenamed = rights.some((vertex) => taken.has(`${vertex}`));
  const movers = new Map<Vertex, (g: number) => Vertex>();
  const enter = ({ move }: Action, vertices: Vertex[], prefix: string) => {
    const name = (vertex: Vertex) => (isRenamed ? `${prefix}${vertex}` : vertex);
    for (const vertex of vertices) movers.set(name(vertex), (g) => name(move(g, vertex)));
  };
  enter(left, lefts, "L");
  enter(right, rights, "R");
  return new Action(complex, group, (g, vertex) => movers.get(vertex)?.(g) ?? vertex);
}

function isSameGroup(a: Group, b: Group): boolean {
  if (a === b || a.order !== b.order) return a === b;
  const elements = range(a.order);
  return elements.every((g) => elements.every((h) => a.add(g, h) === b.add(g, h)));
}

/**
 * The action of the cyclic group that one symmetry generates, given by its cycles of vertices.
 *
 * @example
 * const square = fromFacets([[1, 2], [2, 3], [3, 4], [1, 4]]);
 * permutationAction(square, [[1, 3], [2, 4]]).group.name; // "Z_2"
 */
export function permutationAction(
  complex: SimplicialComplex,
  cycles: readonly (readonly Vertex[])[],
): Action {
  const places = new Map<Vertex, { cycle: readonly Vertex[]; at: number }>();
  let order = 1n;
  for (const cycle of cycles) {
    for (const [at, vertex] of cycle.entries()) {
      if (places.has(vertex)) throw new InputError(`permutation: ${quote(vertex)} appears twice`);
      if (!complex.has([vertex])) {
        throw new InputError(`permutation: ${quote(vertex)} is not a vertex`);
      }
      places.set(vertex, { cycle, at });
    }
    order = lcm(order, BigInt(cycle.length || 1));
  }
  withinLimit("permutation", order, "distinct powers", LIMITS.shortSide);
  return groupAction(complex, cyclicGroup(Number(order)), (g, vertex) => {
    const place = places.get(vertex);
    return place ? place.cycle[(place.at + g) % place.cycle.length] : vertex;
  });
}
