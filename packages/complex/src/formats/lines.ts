import { quote } from "@rookcut/common";
import type { Vertex } from "../complexes/face.ts";
import { LIMITS } from "../limits.ts";
import { addFacet, CLOSING, plainNumbers, type Source, vertexOf } from "./source.ts";

interface LineOptions {
  /** May give a reason to refuse a line. */
  faultOf?: (facet: Vertex[]) => string | undefined;
  note?: (text: string) => void;
}

/** polymake's `rows_numbered` starts each line so. */
const ROW_NUMBER = /[ \t]*(\d+):/y;
/** A product, a power, a range, an arrow, a heading or a rule: notation, and no name. */
const NOTATION = /\w\*\p{L}|\^\d|[<>|\\]|\.\.|^:|:$|^[^\p{L}\p{N}\p{So}]{2,}$/u;
const PLAIN_NAME = /^[\p{L}\p{N}\p{M}_][\p{L}\p{N}\p{M}_.'-]*$/u;

/** One facet to a line: its vertices with spaces or commas between, and perhaps brackets around. */
export function readLines(source: Source, { faultOf, note }: LineOptions): Vertex[][] {
  const { text } = source;
  const facets: Vertex[][] = [];
  const isNumbered = hasRowNumbers(source);
  let first: number | undefined;
  for (let offset = 0, end = 0; offset < text.length; offset = end + 1) {
    end = source.endOfLine(offset);
    const row = isNumbered ? source.match(ROW_NUMBER, offset)?.[0] : undefined;
    const start = offset + (row?.length ?? 0);
    const facet = plainNumbers(text, start, end) ?? words(source, start, end);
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
  const doubt = !isNumbered && !source.match(/\s*[[{(]/y, first) && otherReading(facets);
  if (doubt) source.refuse(first, `${doubt}; if this line is a facet, put it in braces`);
  const odd = note && oddName(facets);
  if (odd) note(`took ${quote(odd)} for the name of a vertex; to say so plainly, use a JSON list`);
  return facets;
}

/**
 * Whether each line starts with the next number and a colon. Names such as `0:1` in a deleted join
 * look the same, but they stand later in a line too.
 */
function hasRowNumbers(source: Source): boolean {
  let next: number | undefined;
  for (const { text } of source.lines()) {
    if (text === "") continue;
    const number = Number(/^(\d+):[^:]*$/.exec(text)?.[1]);
    if (!(number === next || (next === undefined && number <= 1))) return false;
    next = number + 1;
  }
  return true;
}

/** A word that may be something else: it has unusual signs, or most vertices are numbers. */
function oddName(facets: Vertex[][]): string | undefined {
  const names = new Set<string>();
  let numbers = 0;
  for (const facet of facets) {
    for (const vertex of facet) {
      if (typeof vertex === "string") names.add(vertex);
      numbers += typeof vertex === "string" ? -1 : 1;
    }
  }
  return [...names].find((name) => numbers > 0 || !PLAIN_NAME.test(name));
}

function words(source: Source, offset: number, end: number): Vertex[] | undefined {
  const whole = source.text.slice(offset, end);
  const comment = whole.search(/(?:^|\s)(?:#|%|\/\/|--\s)/);
  let line = (comment < 0 ? whole : whole.slice(0, comment)).trim();
  if (line === "") return undefined;
  line = line.replace(/[,;]$/, "");
  if (line.endsWith(CLOSING[line[0]] ?? "\n")) line = line.slice(1, -1).trim();
  if (/^\d+:[^:]*\s[^:]*$/.test(line)) {
    source.refuse(
      offset,
      "this line starts with a number and a colon, but the lines are not numbered in order",
    );
  }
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
    if (NOTATION.test(word)) {
      source.refuse(offset, `${quote(word)} is not understood; if it is a vertex, use a JSON list`);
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
