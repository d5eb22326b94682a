import { list, range } from "@rookcut/common";
import fc from "fast-check";
import { cyclicGroup, fromFacets, groupAction, homology } from "../src/index.ts";

/** Half an icosahedron. */
export const projectivePlane = fromFacets(
  range(5).flatMap((i) => [
    [5, i, (i + 1) % 5],
    [i, (i + 1) % 5, (i + 3) % 5],
  ]),
);

/** A 3×3 grid with its sides glued: the torus, or with a twist the Klein bottle. */
export function gluedSquare(twist) {
  const at = (x, y) => 3 * (x % 3) + ((x === 3 && twist ? 3 - y : y) % 3);
  return fromFacets(
    list(9, (k) => [Math.floor(k / 3), k % 3]).flatMap(([x, y]) => [
      [at(x, y), at(x + 1, y), at(x + 1, y + 1)],
      [at(x, y), at(x, y + 1), at(x + 1, y + 1)],
    ]),
  );
}

/** A disc, then circles of which each winds round the next: H_1 is cyclic of the degrees' product. */
export function mooreSpace(...degrees) {
  const circle = (k, i) => `circle ${k}.${i % 3}`;
  const cylinders = degrees.flatMap((n, k) => {
    const ring = (i) => `ring ${k}.${i % (3 * n)}`;
    return [
      ...range(3).map((j) => [circle(k, j), circle(k, j + 1), ring((j + 1) * n)]),
      ...range(3 * n).flatMap((i) => [
        [circle(k, Math.floor(i / n)), ring(i), ring(i + 1)],
        [circle(k + 1, i), circle(k + 1, i + 1), ring(i)],
        [circle(k + 1, i + 1), ring(i), ring(i + 1)],
      ]),
    ];
  });
  return fromFacets([range(3).map((i) => circle(0, i)), ...cylinders]);
}

/** The matchings of the complete graph on n points. */
export function matchingComplex(n) {
  const matchings = (points) => {
    const [first, ...rest] = points;
    if (rest.length === 0) return [[]];
    const paired = rest.flatMap((other) =>
      matchings(rest.filter((p) => p !== other)).map((m) => [`${first}-${other}`, ...m]),
    );
    return points.length % 2 ? [...paired, ...matchings(rest)] : paired;
  };
  return fromFacets(matchings(range(n)));
}

export const octahedron = fromFacets(
  list(8, (bits) => range(3).map((axis) => 2 * axis + ((bits >> axis) & 1))),
);

export const antipodal = groupAction(octahedron, cyclicGroup(2), (g, vertex) => vertex ^ g);

/** Small complexes, often not pure, and half of them with torsion to start from. */
export const complexes = fc
  .tuple(fc.array(fc.subarray(range(8), { maxLength: 4 }), { maxLength: 9 }), fc.boolean())
  .map(([facets, twisted]) =>
    fromFacets([...facets, ...(twisted ? projectivePlane.facets() : [])]),
  );

export const allFaces = (complex) =>
  list(complex.dimension + 2, (size) => [...complex.faces(size - 1)]).flat();

/** The groups that are not 0, as `{ dimension: [rank, ...torsion] }`. */
export const groupsOf = (complex) =>
  Object.fromEntries(
    homology(complex)
      .filter(({ rank, torsion }) => rank + torsion.length > 0)
      .map(({ dimension, rank, torsion }) => [dimension, [rank, ...torsion]]),
  );

/** A complex with this fundamental group: a circle for each generator, and a disc for each relator. */
export function presentationComplex({ generators, relators }) {
  const circle = (k) => (k > 0 ? ["base", `${k}a`, `${k}b`] : ["base", `${-k}b`, `${-k}a`]);
  const edges = (loop) => loop.map((vertex, i) => [vertex, loop[(i + 1) % loop.length]]);
  const discs = relators.flatMap((word, name) => {
    const rim = edges(word.flatMap(circle));
    return rim.flatMap(([from, to], i) => {
      const [here, there] = [`${name}.${i}`, `${name}.${(i + 1) % rim.length}`];
      return [
        [from, to, here],
        [to, here, there],
        [here, there, `${name}.centre`],
      ];
    });
  });
  return fromFacets([["base"], ...list(generators, (k) => edges(circle(k + 1))).flat(), ...discs]);
}

export const abelianised = (group) =>
  homology(presentationComplex(group))[1] ?? { rank: 0, torsion: [] };

/** A complex with H_1 = Z/order: each of its circles is twice the last, and a disc adds some up. */
export function cyclicSpace(order) {
  const bits = [...order.toString(2)].reverse();
  const doublings = bits.slice(1).map((_, k) => [k + 1, k + 1, -k - 2]);
  const sum = bits.flatMap((bit, k) => (bit === "1" ? k + 1 : []));
  return presentationComplex({ generators: bits.length, relators: [...doublings, sum] });
}
