// Groups that are given by permutations, through a chain of stabilisers (Schreier and Sims; Knuth,
// *Efficient representation of perm groups*, 1991). No list of all elements is ever made.
import { lcm, withinLimit } from "@rookcut/common";
import { LIMITS } from "../limits.ts";
import { elementaryAbelianGroup, type Group, primePower } from "./group.ts";

/** The image of each of the points 0, 1, .... */
export type Permutation = Int32Array;

/** First `b`, and then `a`. */
const compose = (a: Permutation, b: Permutation) => b.map((point) => a[point]);

export const identity = (points: number): Permutation => new Int32Array(points).map((_, i) => i);

function inverse(permutation: Permutation): Permutation {
  const result = new Int32Array(permutation.length);
  for (let point = 0; point < result.length; point++) result[permutation[point]] = point;
  return result;
}

/** The cycles of the points that move, each from its least point. */
export function cyclesOf(permutation: Permutation): number[][] {
  const seen = new Uint8Array(permutation.length);
  const cycles: number[][] = [];
  for (let start = 0; start < permutation.length; start++) {
    if (seen[start] || permutation[start] === start) continue;
    const cycle: number[] = [];
    for (let point = start; !seen[point]; point = permutation[point]) {
      seen[point] = 1;
      cycle.push(point);
    }
    cycles.push(cycle);
  }
  return cycles;
}

/** The subgroup that fixes the base points of all earlier levels. */
interface Level {
  readonly base: number;
  readonly generators: Permutation[];
  /** One element for each image of the base point, the identity first, and their inverses. */
  readonly transversal: Permutation[];
  readonly inverses: Permutation[];
  /** For each image of the base point, its place in `transversal`. */
  readonly places: Map<number, number>;
}

/**
 * Each element is a product of one from each level's transversal. Their places there are the digits
 * of its number, with the first level's as the lowest.
 */
export class PermutationGroup implements Group {
  readonly order: number;
  readonly name: string;
  readonly generators: readonly number[];
  readonly #levels: Level[] = [];
  #stored = 0;

  /** All the generators permute the same points. */
  constructor(generators: readonly Permutation[]) {
    for (const generator of generators) this.#extend(0, generator);
    this.order = Number(this.#order());
    this.generators = generators.map((generator) => this.#numberOf((point) => generator[point]));
    this.name = nameOf(this.#levels[0]?.generators ?? [], this.order);
  }

  image(g: number, point: number): number {
    const digits = this.#digits(g);
    return this.#levels.reduceRight((at, level, k) => level.transversal[digits[k]][at], point);
  }

  add(a: number, b: number): number {
    return this.#numberOf((point) => this.image(a, this.image(b, point)));
  }

  subtract(a: number, b: number): number {
    return this.#numberOf((point) => this.image(a, this.#preimage(this.#digits(b), point)));
  }

  /** Under the product of the first levels' elements, as many as there are digits. */
  #preimage(digits: number[], point: number): number {
    return digits.reduce((at, digit, k) => this.#levels[k].inverses[digit][at], point);
  }

  #digits(g: number): number[] {
    return this.#levels.map(({ places }) => {
      const digit = g % places.size;
      g = (g - digit) / places.size;
      return digit;
    });
  }

  /** An element is known by the images of the base points. */
  #numberOf(image: (point: number) => number): number {
    const digits: number[] = [];
    for (const { base, places } of this.#levels) {
      digits.push(places.get(this.#preimage(digits, image(base))) as number);
    }
    return digits.reduceRight((g, digit, k) => g * this.#levels[k].places.size + digit, 0);
  }

  #order(): bigint {
    return this.#levels.reduce((order, { places }) => order * BigInt(places.size), 1n);
  }

  #contains(depth: number, permutation: Permutation): boolean {
    for (const { base, places, inverses } of this.#levels.slice(depth)) {
      const place = places.get(permutation[base]);
      if (place === undefined) return false;
      if (place > 0) permutation = compose(inverses[place], permutation);
    }
    return permutation.every((image, point) => image === point);
  }

  /** Adds a generator to the subgroup at this depth. */
  #extend(depth: number, generator: Permutation): void {
    if (this.#contains(depth, generator)) return;
    if (depth === this.#levels.length) {
      const base = generator.findIndex((image, point) => image !== point);
      this.#levels.push({ base, generators: [], transversal: [], inverses: [], places: new Map() });
      this.#enter(this.#levels[depth], identity(generator.length));
    }
    const level = this.#levels[depth];
    level.generators.push(generator);
    const products = level.transversal.map((element) => [generator, element]);
    for (const [left, right] of products) {
      const product = compose(left, right);
      const place = level.places.get(product[level.base]);
      if (place === undefined) {
        this.#enter(level, product);
        for (const each of level.generators) products.push([each, product]);
      } else {
        // By Schreier's lemma, these elements generate the stabiliser of the base point.
        this.#extend(depth + 1, compose(level.inverses[place], product));
      }
    }
  }

  #enter(level: Level, element: Permutation): void {
    level.places.set(element[level.base], level.transversal.length);
    level.transversal.push(element);
    level.inverses.push(inverse(element));
    this.#stored += element.length;
    withinLimit("group", this.#stored, "images of vertices or more", LIMITS.images);
    withinLimit("group", this.#order(), "elements or more", Number.MAX_SAFE_INTEGER);
  }
}

function nameOf(generators: readonly Permutation[], order: number): string {
  const commute = (a: Permutation, b: Permutation) => a.every((_, v) => a[b[v]] === b[a[v]]);
  const isAbelian = generators.every((a) => generators.every((b) => commute(a, b)));
  if (!isAbelian) return `a non-abelian group of order ${order}`;
  const lengths = generators.flatMap(cyclesOf).map(({ length }) => BigInt(length));
  const exponent = Number(lengths.reduce(lcm, 1n));
  if (exponent === order) return `Z_${order}`;
  if (primePower(exponent)?.exponent !== 1) return `an abelian group of order ${order}`;
  return elementaryAbelianGroup(exponent, Math.round(Math.log(order) / Math.log(exponent))).name;
}
