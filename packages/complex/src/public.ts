export { InputError } from "@rookcut/common";
export { type Action, columnAction, groupAction } from "./action/action.ts";
export {
  copyAction,
  deletedJoinAction,
  joinAction,
  pointAction,
  skeletonAction,
} from "./action/constructions.ts";
export {
  cyclicGroup,
  elementaryAbelianGroup,
  type Group,
  groupOfOrder,
  primePower,
} from "./action/group.ts";
export { type Cycles, permutationAction } from "./action/permutations.ts";
export { chooseFacet, type Point, type Rook, type Square, translate } from "./action/point.ts";
export { quotient } from "./action/quotient.ts";
export { type ConnectivityCertificate, certifyConnectivity } from "./certificates/connectivity.ts";
export { certifyHomology, type HomologyCertificate } from "./certificates/homology.ts";
export { certifyShelling, type ShellingCertificate } from "./certificates/shelling.ts";
export {
  certifySphereMap,
  type SphereMapCertificate,
  type SphereMapOptions,
} from "./certificates/sphere-map.ts";
export { Chessboard } from "./complexes/chessboard.ts";
export type { CellComplex, SimplicialComplex } from "./complexes/complex.ts";
export { type DeletedJoin, deletedJoin } from "./complexes/deleted-join.ts";
export type { Coordinates, Face, Vertex } from "./complexes/face.ts";
export { fromFacets } from "./complexes/facets.ts";
export {
  boxAction,
  cliqueComplex,
  type GraphLike,
  independenceComplex,
  neighbourhoodComplex,
} from "./complexes/graph-complexes.ts";
export { facetGraph, oneSkeleton } from "./complexes/graphs.ts";
export { MatchingComplex } from "./complexes/matching-complex.ts";
export { MultipleChessboard } from "./complexes/multiple-chessboard.ts";
export { join, link, skeleton, star } from "./complexes/operations.ts";
export { injectiveWords } from "./complexes/words.ts";
export { readGraph } from "./formats/graph.ts";
export { complexNames, type ReadOptions, readComplex } from "./formats/read.ts";
export { writeRipser } from "./formats/ripser.ts";
export { type FacetFormat, writeComplex } from "./formats/write.ts";
export { type FundamentalGroup, fundamentalGroup } from "./fundamental-group/index.ts";
export * from "./homology/index.ts";
export {
  type CohomologyClass,
  type CohomologyRing,
  cohomology,
  cupLength,
} from "./invariants/cohomology.ts";
export { type Chain, type HomologyGenerator, homologyGenerators } from "./invariants/generators.ts";
export { actionIndex } from "./invariants/index-of-action.ts";
export type { Controls, Progress } from "./progress.ts";
export { barycentric, edgewise, type Subdivision } from "./subdivision/subdivision.ts";
export { type Triangulation, triangulation } from "./subdivision/triangulation.ts";
export { type Automorphisms, automorphisms, isomorphism } from "./symmetry/automorphisms.ts";
