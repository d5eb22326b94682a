import {
  type Action,
  actionIndex,
  barycentric,
  betti,
  bettiByFormula,
  type CellComplex,
  type Chain,
  Chessboard,
  type CohomologyClass,
  type CohomologyRing,
  type ConnectivityCertificate,
  type Controls,
  type Coordinates,
  certifyConnectivity,
  certifyHomology,
  chooseFacet,
  cohomology,
  columnAction,
  complexNames,
  copyAction,
  cupLength,
  cyclicGroup,
  type DeletedJoin,
  deletedJoin,
  edgewise,
  elementaryAbelianGroup,
  type Face,
  type FacetFormat,
  facetGraph,
  fromFacets,
  type Group,
  groupAction,
  groupOfOrder,
  type HomologyCertificate,
  type HomologyGenerator,
  type HomologyGroup,
  homology,
  homologyGenerators,
  injectiveWords,
  join,
  joinAction,
  link,
  MatchingComplex,
  MultipleChessboard,
  oneSkeleton,
  type Point,
  type Progress,
  permutationAction,
  pointAction,
  primePower,
  quotient,
  type ReadOptions,
  type Rook,
  rationalBetti,
  readComplex,
  representation,
  type SimplicialComplex,
  type Square,
  type Subdivision,
  type Summand,
  skeleton,
  star,
  type Triangulation,
  translate,
  triangulation,
  type Vertex,
  writeComplex,
  writeRipser,
} from "rookcut/complex";

const board = new Chessboard(5, 3);
const square: Square = board.square(0);
const vertex: Vertex = board.vertex(square);
const face: Face = [vertex, "a"];
const matching = new MatchingComplex(5);
const multiple = new MultipleChessboard(4, 2, { perRow: 1, perColumn: 2 });
const deleted: DeletedJoin = deletedJoin(fromFacets([face]), 2, 2);
const subdivision: Subdivision = barycentric(board, 2);
const complexes: SimplicialComplex[] = [
  board,
  matching,
  multiple,
  deleted,
  subdivision,
  edgewise(board, 2),
  join(board, board),
  link(board, face),
  star(board, face),
  skeleton(board, 1),
];
const [complex] = complexes;
export const counts: bigint[] = [
  ...complex.fVector(),
  ...complex.hVector(),
  ...complex.facetsBySize(),
  complex.facetCount(),
  complex.eulerCharacteristic(),
  board.rank(face),
];
export const faces: Face[] = [
  ...complex.faces(complex.dimension),
  ...complex.facets(),
  ...complex.facetsThrough(face),
  complex.boundary(face)[0].face,
  subdivision.carrier(face),
];
export const numbered: number[][] = [
  ...board.facets(),
  board.unrank(1, 0n),
  matching.edge(matching.vertex(0, 1)),
];
export const source: { vertex: Vertex; copy: number } = deleted.source(deleted.vertex("a", 0));
export const attributes: [Vertex, Face] = [
  oneSkeleton(board).getNodeAttribute("0", "vertex"),
  facetGraph(board).getNodeAttribute("0", "facet"),
];

// A group of the caller's own has only the released members.
const ownGroup: Group = { order: 2, name: "Z/2", add: (a, b) => a ^ b, subtract: (a, b) => a ^ b };
const groups: Group[] = [ownGroup, cyclicGroup(3), elementaryAbelianGroup(2, 2), groupOfOrder(3)];
const action: Action = columnAction(board, groups[1]);
export const actions: Action[] = [
  columnAction(multiple),
  groupAction(complex, ownGroup, (g, moved) => (g ? vertex : moved)),
  copyAction(deleted, ownGroup),
  pointAction(matching),
  joinAction(action, action),
  permutationAction(complex, [[0, "a"]]),
  subdivision.induced(action),
];
export const facts: [boolean, boolean, number[], Face[], Face | undefined, number, Vertex] = [
  action.isFree(),
  action.keepsOrder(),
  action.stabiliser(face),
  action.orbit(action.apply(1, face)),
  action.fixedFace()?.face,
  action.group.subtract(action.group.add(1, 1), 1),
  action.move(1, vertex),
];
export const power: { prime: number; exponent: number } | undefined = primePower(4);
const coordinates: Coordinates = subdivision.coordinates(vertex);
const point: Point = chooseFacet(action.group, board.point(coordinates));
export const rooks: Rook[] = translate(action.group, 1, point);
const pieces: Triangulation = triangulation(3, 1);
export const simplices: Point[][] = [...pieces.representatives()];
export const meshes: string[] = [pieces.meshBound, subdivision.mesh(), subdivision.meshBound()];

const controls: Controls = {
  onProgress: ({ stage, done, total }: Progress) => stage.repeat(total - done),
};
const cells: CellComplex[] = [complex, quotient(action), injectiveWords(3)];
export const found: HomologyGroup[] = [
  ...homology(cells[1], controls),
  { dimension: 0, rank: 0, torsion: [2n] },
];
export const ranks: number[] = [
  ...betti(complex, 2, controls),
  ...rationalBetti(complex),
  cupLength(complex, 2),
  actionIndex(action, controls),
  board.connectivityBound(),
];
export const exactRanks: bigint[] = bettiByFormula(matching);
export const summands: Summand[][] = representation(board);
const [generator]: HomologyGenerator[] = homologyGenerators(complex, controls)[1].generators;
const ring: CohomologyRing = cohomology(complex, 2, controls);
const product: CohomologyClass = ring.cup(ring.basis(1)[0], { degree: 1, coordinates: [1] });
export const chains: Chain[] = [generator.chain, ring.cocycle(product), [[1n, face]]];
export const homologyCertificate: HomologyCertificate = certifyHomology(complex, controls);
export const connectivityCertificate: ConnectivityCertificate = certifyConnectivity(
  complex,
  controls,
);
export const named: { rows: number; cols: number } | { facets: Face[] } =
  homologyCertificate.complex;

const formats: FacetFormat[] = ["json", "polymake", "sage", "gap", "macaulay2"];
const texts: string[] = [
  ...writeComplex(complex, formats[0], controls),
  writeRipser(complex, { onNote: (note) => note.trim() }),
];
const readOptions: ReadOptions = { name: complexNames(texts[0])[0], onNote: (note) => note.trim() };
export const read: SimplicialComplex = readComplex(new Uint8Array(), readOptions);
