export { InputError } from "@rookcut/common";
export {
  cyclicGroup,
  elementaryAbelianGroup,
  type Group,
  groupOfOrder,
  primePower,
} from "./group.ts";
export { chooseFacet, type Point, type Rook, type Square, translate } from "./point.ts";
