// Large lists of facets for homology.js.
import { Chessboard } from "../dist/complex.js";

const range = (length) => Array.from({ length }, (_, i) => i);

const crossPolytope = (axes) =>
  range(2 ** axes).map((signs) => range(axes).map((axis) => 2 * axis + ((signs >> axis) & 1)));

const projectivePlane = range(5).flatMap((i) => [
  [5, i, (i + 1) % 5],
  [i, (i + 1) % 5, (i + 3) % 5],
]);

const orders = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

function barycentric(facets, times) {
  if (times === 0) return facets;
  const names = new Map();
  const nameOf = (face) => {
    const key = `${face.sort((a, b) => a - b)}`;
    if (!names.has(key)) names.set(key, names.size);
    return names.get(key);
  };
  const chains = facets.flatMap(orders).map((order) => order.map((_, i) => nameOf(order.slice(i))));
  return barycentric(chains, times - 1);
}

/** A grid of cubes with opposite sides glued, each cut into one simplex for each order of the axes. */
function torus(dimension, side) {
  const step = (at, axis) => {
    const unit = side ** axis;
    return Math.floor(at / unit) % side === side - 1 ? at - (side - 1) * unit : at + unit;
  };
  const paths = orders(range(dimension));
  return range(side ** dimension).flatMap((corner) =>
    paths.map((axes) => range(dimension + 1).map((k) => axes.slice(0, k).reduce(step, corner))),
  );
}

/** Lehmer's generator: whole numbers below a bound. */
function seeded() {
  let state = 1;
  return (bound) => {
    state = (state * 48271) % (2 ** 31 - 1);
    return state % bound;
  };
}

function randomFaces(vertices, sizes) {
  const below = seeded();
  return range(200_000).map((i) => {
    const face = new Set();
    while (face.size < sizes[i % sizes.length]) face.add(below(vertices));
    return [...face];
  });
}

/** The same complex with its vertices and facets in a seeded shuffle. */
export function shuffled(facets) {
  const below = seeded();
  const shuffle = (items) => {
    for (let i = items.length - 1; i > 0; i--) {
      const other = below(i + 1);
      [items[i], items[other]] = [items[other], items[i]];
    }
    return items;
  };
  const names = shuffle(range(facets.flat().reduce((a, b) => Math.max(a, b)) + 1));
  return shuffle(facets.map((facet) => shuffle(facet.map((v) => names[v]))));
}

/** Distinct random triangles. With this many, the torsion has 122 digits. */
export function torsionBurst() {
  const below = seeded();
  const triangles = new Map();
  while (triangles.size < 6947) {
    const face = new Set();
    while (face.size < 3) face.add(below(125));
    const triangle = [...face].sort((a, b) => a - b);
    triangles.set(`${triangle}`, triangle);
  }
  return [...triangles.values()];
}

/** Ripser can take only those that are `flag`. */
export const COMPLEXES = [
  ["S³, subdivided", () => barycentric(crossPolytope(4), 3), { flag: true }],
  ["RP², subdivided", () => barycentric(projectivePlane, 6), { flag: true }],
  ["3-torus", () => torus(3, 32), { flag: true }],
  ["4-torus", () => torus(4, 10), { flag: true }],
  ["S⁵, subdivided", () => barycentric(crossPolytope(6), 1), { flag: true }],
  ["10×6 board", () => [...new Chessboard(10, 6).facets()]],
  ["Random triangles on 200 vertices", () => randomFaces(200, [3])],
  ["Random triangles on 650 vertices", () => randomFaces(650, [3])],
  ["Random triangles on 5,000 vertices", () => randomFaces(5000, [3])],
  ["Random tetrahedra on 80 vertices", () => randomFaces(80, [4])],
  ["Random faces of 2 to 6 of 300 vertices", () => randomFaces(300, [2, 3, 4, 5, 6])],
].map(([name, facets, options]) => ({ name, facets, ...options }));
