export { checkShellable } from "./certificates/shelling.ts";
export { checkMappable } from "./certificates/sphere-map.ts";
export { askForName } from "./formats/read.ts";
export { checkPresentable } from "./fundamental-group/index.ts";
export { finished } from "./homology/groups.ts";
export { checkPrime, independentParts } from "./homology/homology.ts";
export { joinParts, type Part, partSolver } from "./homology/symmetry/parts.ts";
export { checkIndexable } from "./invariants/index-of-action.ts";
export * from "./public.ts";
