import { quote } from "@rookcut/common";
import type { Vertex } from "../complexes/face.ts";
import { LIMITS } from "../limits.ts";
import { addFacet, CLOSING, plainNumbers, type Source, vertexOf } from "./source.ts";

/**
 * One facet to a line: its vertices with spaces or commas between, and perhaps brackets around.
 * `faultOf` may give a reason to refuse a line.
 */
export function readLines(
  source: Source,
  faultOf?: (facet: Vertex[]) => string | undefined,
): Vertex[][] {
  const { text } = source;
  const facets: Vertex[][] = [];
  let first: number | undefined;
  for (let offset = 0, end = 0; offset < text.length; offset = end + 1) {
    end = source.endOfLine(offset);
    const facet = plainNumbers(text, offset, end) ?? words(source, offset, end);
    if (!facet) continue;
    first ??= offset;
    const fault = faultOf?.(facet);
    if (fault) source.refuse(offset, fault);
    addFacet(source, offset, facets, facet);
  }
  if (first === undefined) source.refuse(0, "the file has no facet; the void complex is []");
  if (facets.length === 1 && source.match(/\s*(?:\[|\{\s*\})/y, first)) {
    source.refuse(first, "expected a list of vertex lists, such as [[1,2],[2,3]]");
  }
  const doubt = !source.match(/\s*[[{(]/y, first) && otherReading(facets);
  if (doubt) source.refuse(first, `${doubt}; if this line is a facet, put it in braces`);
  return facets;
}

function words(source: Source, offset: number, end: number): Vertex[] | undefined {
  const whole = source.text.slice(offset, end);
  const comment = whole.search(/(?:^|\s)(?:#|%|\/\/|--\s)/);
  let line = (comment < 0 ? whole : whole.slice(0, comment)).trim();
  if (line === "") return undefined;
  line = line.replace(/[,;]$/, "");
  if (line.endsWith(CLOSING[line[0]] ?? "\n")) line = line.slice(1, -1).trim();
  const cells = line.split(line.includes(",") ? "," : /\s+/, 2 * LIMITS.shortSide);
  // A spreadsheet fills its shorter rows with commas.
  while (cells.at(-1)?.trim() === "") cells.pop();
  return cells.map((cell) => {
    const word = cell.trim();
    if (/^[-+]?(?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(word)) {
      source.refuse(offset, `expected a vertex, but found ${quote(word)}, a decimal number`);
    }
    if (word === "" || /[\s()[\]{}";=\p{Cc}]/u.test(word)) {
      source.refuse(offset, `expected a vertex, but found ${quote(word)}`);
    }
    return vertexOf(word);
  });
}

/** Other programs write counts or headings that would pass for facets. */
function otherReading(facets: Vertex[][]): string | undefined {
  const [head, next] = facets;
  if (!next) return undefined;
  const rest = (test: (facet: Vertex[]) => boolean) =>
    facets.every((facet) => facet === head || test(facet));
  const isNumeric = (facet: Vertex[]) => facet.every((vertex) => typeof vertex === "number");
  if (head.every((vertex) => typeof vertex === "string")) {
    return rest(isNumeric) ? "these words may be a heading" : undefined;
  }
  if (head.length === 1) {
    // A list of all faces starts with its vertices, and names them again.
    const isVertex = next.length === 1 && !rest((facet) => !facet.includes(head[0]));
    return head[0] === 0 || isVertex ? undefined : `${head[0]} may be a count or a vertex`;
  }
  const isCounts = head.length <= 3 && facets.length > 3 && head.includes(facets.length - 1);
  if (isCounts && rest(({ length }) => length === next.length && length !== head.length)) {
    return `${facets.length - 1} may count the lines that follow`;
  }
  const hasSize = (facet: Vertex[]) => facet[0] === facet.length - 1;
  if (hasSize(head) && rest(hasSize) && facets.some((facet) => facet[1] < facet[0])) {
    return "each line may start with its size";
  }
  return undefined;
}
