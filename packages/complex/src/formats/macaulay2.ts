// What Macaulay2 prints of a complex or of its facets. script.ts reads the code that makes one.
import type { Vertex } from "../complexes/face.ts";
import { Scanner } from "./scanner.ts";
import type { Source } from "./source.ts";

/** `toString facets D`: a list, or in older versions a matrix of one row, with a product in it. */
const MONOMIALS = /matrix\s*\{\s*(?=\{)|(?=\{\s*\p{L}[^\n*]{0,9999}\*)/uy;
/** `toString D`. */
const HASH_TABLE = /new\s+SimplicialComplex\s+from\s*\{/y;

/** How to read the file, if it is such a printout from this offset on. */
export function macaulay2Printout(source: Source, start: number): (() => Vertex[][]) | undefined {
  const scanner = new Scanner(source, "macaulay2").moveTo(start);
  if (scanner.take(HASH_TABLE)) {
    return () => {
      scanner.take(/.*?\bfacets\s*=>\s*(?:matrix\s*\{)?/sy) ?? scanner.expected("the key facets");
      return scanner.facets("facets");
    };
  }
  const [opening] = scanner.take(MONOMIALS) ?? [];
  if (opening === undefined) return undefined;
  return () => {
    const facets = scanner.facets("facets");
    if (opening && !scanner.take(/\s*\}/y)) scanner.expected("a matrix of one row");
    if (scanner.peek() !== "") scanner.expected("the end of the file");
    return facets;
  };
}
