import { InputError, range } from "@rookcut/common";
import { type DeletedJoin, deletedJoin } from "../complexes/deleted-join.ts";
import type { Vertex } from "../complexes/face.ts";
import type { MatchingComplex } from "../complexes/matching-complex.ts";
import { join, skeleton } from "../complexes/operations.ts";
import { Action, checkOrder } from "./action.ts";
import { cyclicGroup, type Group } from "./group.ts";
import { generatedAction } from "./permutations.ts";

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
 * Two groups that were given by permutations are one if their generators correspond in order.
 *
 * @example
 * const circle = columnAction(new Chessboard(3, 2));
 * actionIndex(joinAction(circle, circle)); // 3: the antipodal 3-sphere
 */
export function joinAction(left: Action, right: Action): Action {
  const { group } = left;
  const refusal = `join: expected one group, but found ${group.name} and ${right.group.name}`;
  const [ours, theirs] = [group.generators, right.group.generators];
  const byGenerators = group !== right.group && ours && ours.length === theirs?.length;
  const fits = byGenerators ? group.order === right.group.order : isSameGroup(group, right.group);
  if (!fits) throw new InputError(refusal);
  const complex = join(left.complex, right.complex);
  const [lefts, rights] = [left, right].map((each) => [...each.complex.faces(0)].flat());
  const taken = new Set(lefts.map(String));
  const isRenamed = rights.some((vertex) => taken.has(`${vertex}`));
  // Each vertex is moved by the element g of the left group, or by h of the right one.
  const movers = new Map<Vertex, (g: number, h: number) => Vertex>();
  const name = (prefix: string, vertex: Vertex) => (isRenamed ? `${prefix}${vertex}` : vertex);
  for (const v of lefts) movers.set(name("L", v), (g) => name("L", left.move(g, v)));
  for (const v of rights) movers.set(name("R", v), (_, h) => name("R", right.move(h, v)));
  if (!byGenerators || ours.length === 1) {
    return new Action(complex, group, (g, vertex) => movers.get(vertex)?.(g, g) ?? vertex);
  }
  // The pairs of generators give a larger group unless both sides satisfy the same relations.
  const maps = ours.map(
    (g, k) => new Map(Array.from(movers, ([vertex, mover]) => [vertex, mover(g, theirs[k])])),
  );
  const action = generatedAction(complex, maps);
  if (action.group.order === group.order) return action;
  throw new InputError(`${refusal}, whose generators satisfy different relations`);
}

function isSameGroup(a: Group, b: Group): boolean {
  if (a === b || a.order !== b.order) return a === b;
  const elements = range(a.order);
  return elements.every((g) => elements.every((h) => a.add(g, h) === b.add(g, h)));
}

/**
 * The action on a deleted join that moves each copy as its base is moved.
 *
 * @example
 * deletedJoinAction(columnAction(new Chessboard(2, 3)), 2).group.name; // "Z_3"
 */
export function deletedJoinAction(action: Action, copies: number, wise = 2): Action {
  const complex = deletedJoin(action.complex, copies, wise);
  return new Action(complex, action.group, (g, name) => {
    const { vertex, copy } = complex.source(name);
    return complex.vertex(action.move(g, vertex), copy);
  });
}
