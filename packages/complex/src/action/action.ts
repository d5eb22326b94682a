import { checkWhole, InputError, quote, range, refuse, withinLimit } from "@rookcut/common";
import type { Chessboard } from "../complexes/chessboard.ts";
import type { SimplicialComplex } from "../complexes/complex.ts";
import {
  checkFace,
  compareFaces,
  type Face,
  isAscending,
  showFace,
  sorted,
  type Vertex,
} from "../complexes/face.ts";
import type { MultipleChessboard } from "../complexes/multiple-chessboard.ts";
import { LIMITS } from "../limits.ts";
import { type Group, groupOfOrder } from "./group.ts";

/** g · v for an element of the group and a vertex of the complex. */
export type Move = (g: number, vertex: Vertex) => Vertex;

/** A simplicial action of a finite group. */
export class Action {
  readonly complex: SimplicialComplex;
  readonly group: Group;
  readonly move: Move;
  /** The same action on the same space, with fewer faces. */
  readonly #coarser?: Action;

  constructor(complex: SimplicialComplex, group: Group, move: Move, coarser?: Action) {
    this.#coarser = coarser;
    this.complex = complex;
    this.group = group;
    this.move = move;
  }

  /**
   * The elements by which the group was given. Otherwise, each least element that the earlier ones
   * do not generate: 1 for Z_n, and the unit vectors for (Z_p)^k.
   */
  generators(): readonly number[] {
    const { group } = this;
    if (group.generators) return group.generators;
    const [generators, reached] = [[] as number[], new Set([0])];
    for (const g of this.#elements()) {
      if (reached.has(g)) continue;
      generators.push(g);
      for (const h of reached) for (const each of generators) reached.add(group.add(each, h));
    }
    return generators;
  }

  /** g · face. */
  apply(g: number, face: Face): Face {
    checkWhole("g", g, 0, this.group.order - 1);
    checkFace(this.complex, face);
    return this.#image(g, face);
  }

  /** The distinct images of a face, in lexicographic order. The first represents the orbit. */
  orbit(face: Face): Face[] {
    const images = this.#images(face).sort(compareFaces);
    return images.filter((image, i) => i === 0 || compareFaces(images[i - 1], image) !== 0);
  }

  /** The elements that map a face to itself, as a set. */
  stabiliser(face: Face): number[] {
    const images = this.#images(face);
    return this.#elements().filter((g) => compareFaces(images[g], images[0]) === 0);
  }

  /** The first face of each orbit in one dimension, one at a time. */
  *representatives(dimension: number): Iterable<Face> {
    const others = this.#elements().slice(1);
    for (const face of this.complex.faces(dimension)) {
      if (others.every((g) => compareFaces(face, this.#image(g, face)) <= 0)) yield face;
    }
  }

  /** An element other than 0 and a face that it maps to itself. Without one, the action is free. */
  fixedFace(): { element: number; face: Face } | undefined {
    const [vertices = 0n] = this.complex.fVector();
    if (vertices < this.group.order) return this.#fixedVertex();
    this.#checkImages("freeness", 0);
    // A face that g fixes holds a whole cycle of g, and that cycle is then a fixed face too.
    for (const [start] of this.representatives(0)) {
      for (let g = 1; g < this.group.order; g++) {
        const cycle = [start];
        for (let next = this.move(g, start); next !== start; next = this.move(g, next)) {
          cycle.push(next);
        }
        if (this.complex.has(cycle)) return { element: g, face: sorted(cycle) };
      }
    }
    return undefined;
  }

  /** Whether no element but 0 fixes a point. It is computed, from the orbits of the vertices. */
  isFree(): boolean {
    return (this.#coarser ?? this).fixedFace() === undefined;
  }

  /** Whether every element keeps the order of the vertices within each face. */
  keepsOrder(): boolean {
    this.#checkImages("order", 1);
    const elements = this.generators();
    for (const edge of this.complex.faces(1)) {
      if (!elements.every((g) => isAscending(edge.map((end) => this.move(g, end))))) return false;
    }
    return true;
  }

  /** With more elements than vertices, two of the first few move a vertex to the same place. */
  #fixedVertex(): { element: number; face: Face } | undefined {
    const { group } = this;
    const [face] = this.complex.faces(0);
    const movers = new Map<Vertex, number>();
    for (let g = 0; face; g++) {
      const h = movers.get(this.move(g, face[0]));
      if (h !== undefined) return { element: group.add(group.subtract(0, h), g), face };
      movers.set(this.move(g, face[0]), g);
    }
    return undefined;
  }

  #elements(): number[] {
    withinLimit("group", this.group.order, "elements to list", LIMITS.images);
    return range(this.group.order);
  }

  #checkImages(place: string, dimension: number): void {
    const images = (this.complex.fVector()[dimension] ?? 0n) * BigInt(this.group.order);
    withinLimit(place, images, "images of faces to check", LIMITS.images);
  }

  #image(g: number, face: Face): Face {
    return sorted(face.map((vertex) => this.move(g, vertex)));
  }

  #images(face: Face): Face[] {
    checkFace(this.complex, face);
    return this.#elements().map((g) => this.#image(g, face));
  }
}

/** Refuses an action that is not free, with a face that shows it. */
export function checkFree(place: string, action: Action): void {
  const fixed = action.isFree() ? undefined : action.fixedFace();
  if (!fixed) return;
  const cause = `the element ${fixed.element} maps the face ${showFace(fixed.face)} to itself`;
  refuse(place, `the action is not free, since ${cause}`);
}

export function checkOrder(group: Group, count: number, things: string): void {
  if (group.order === count) return;
  throw new InputError(`group: ${group.name} cannot translate ${count} ${things}`);
}

/**
 * The action on a board of a group with one element for each column, which translates them
 * (Igarashi and Meunier, arXiv:2106.02262, section 3.1).
 *
 * @example
 * columnAction(new Chessboard(5, 3)).orbit([0]); // [[0], [1], [2]]
 */
export function columnAction(
  board: Chessboard | MultipleChessboard,
  group = groupOfOrder(board.columns),
): Action {
  const { columns } = board;
  checkOrder(group, columns, "columns");
  return new Action(board, group, (g, vertex) => {
    const column = +vertex % columns;
    return +vertex - column + group.add(g, column);
  });
}

/**
 * Any action, given on the vertices. It is refused unless it obeys the laws and keeps faces.
 *
 * @example
 * groupAction(fromFacets([[0], [1]]), cyclicGroup(2), (g, v) => +v ^ g).isFree(); // true
 */
export function groupAction(complex: SimplicialComplex, group: Group, move: Move): Action {
  withinLimit("action", complex.facetCount(), "facets to check", LIMITS.facets);
  const elements = range(group.order);
  for (const facet of complex.facets()) {
    const g = elements.find((g) => !complex.has(facet.map((vertex) => move(g, vertex))));
    if (g !== undefined) {
      throw new InputError(`action: ${g} does not map ${showFace(facet)} to a face`);
    }
  }
  for (const [v] of complex.faces(0)) {
    if (move(0, v) !== v) throw new InputError(`action: 0 moves the vertex ${quote(v)}`);
    for (const g of elements) {
      const h = elements.find((h) => move(g, move(h, v)) !== move(group.add(g, h), v));
      if (h !== undefined) {
        throw new InputError(`action: ${g} · (${h} · v) is not (${g} + ${h}) · v at ${quote(v)}`);
      }
    }
  }
  return new Action(complex, group, move);
}
