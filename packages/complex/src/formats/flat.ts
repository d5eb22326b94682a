// The quick way to read the commonest large file: a JSON list of facets of one size, whose vertices
// are small numbers. It makes no array for a facet, and leaves any other file to the scanner.
import type { SimplicialComplex } from "../complexes/complex.ts";
import { fromNumbers } from "../complexes/facets.ts";
import { LIMITS } from "../limits.ts";

const [OPEN, CLOSE, COMMA, ZERO] = Array.from("[],0", (char) => char.charCodeAt(0));
const MOST_VERTEX = 2 ** 24;

export function readFlatList(text: string): SimplicialComplex | undefined {
  if (!/^\s*\[\s*\[\s*\d/.test(text)) return undefined;
  const numbers = new Int32Array(text.length >> 1);
  let [count, size, depth, facets] = [0, 0, 0, 0];
  // Whether the last token ended an item, so that a comma or a closing bracket must follow.
  let isAfterItem = false;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code === 32 || code === 10) continue;
    const isEnd = code === COMMA || code === CLOSE;
    if (isEnd !== isAfterItem || (depth === 0 && count > 0)) return undefined;
    isAfterItem = code !== COMMA && code !== OPEN;
    if (code === OPEN) depth++;
    else if (code === CLOSE && --depth === 1) {
      size ||= count;
      if (count !== size * ++facets) return undefined;
    } else if (!isEnd) {
      const start = at;
      let value = 0;
      for (; code >= ZERO && code < ZERO + 10; code = text.charCodeAt(++at))
        value = 10 * value + code - ZERO;
      if (at-- === start || depth !== 2 || value > MOST_VERTEX) return undefined;
      numbers[count++] = value;
    }
  }
  if (depth > 0 || size > LIMITS.shortSide || facets > LIMITS.facets) return undefined;
  return fromNumbers(size, numbers.subarray(0, count));
}
