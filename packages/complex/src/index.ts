export { InputError } from "@rookcut/common";
export { type Action, columnAction, groupAction } from "./action/action.ts";
export {
  cyclicGroup,
  elementaryAbelianGroup,
  type Group,
  groupOfOrder,
  primePower,
} from "./action/group.ts";
export { chooseFacet, type Point, type Rook, type Square, translate } from "./action/point.ts";
export { Chessboard } from "./complexes/chessboard.ts";
export type { CellComplex, SimplicialComplex } from "./complexes/complex.ts";
export type { Coordinates, Face, Vertex } from "./complexes/face.ts";
export { barycentric, edgewise, type Subdivision } from "./subdivision/subdivision.ts";
export { type Triangulation, triangulation } from "./subdivision/triangulation.ts";
