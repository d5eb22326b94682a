// Files of graphs: edge lists, DIMACS, and graphology's JSON.
import { quote, refuse, withinLimit } from "@rookcut/common";
import { UndirectedGraph } from "graphology";
import type { Face } from "../complexes/face.ts";
import { LIMITS } from "../limits.ts";
import { readLines } from "./lines.ts";
import { Scanner } from "./scanner.ts";
import { type Line, Source } from "./source.ts";

/**
 * The graph in a file, given as text or bytes. The format is told from the content. Directions,
 * repeated edges and attributes are dropped, and a loop is refused.
 *
 * @example
 * readGraph("p edge 3 2\ne 1 2\ne 2 3").degree(2); // 2
 */
export function readGraph(data: string | Uint8Array): UndirectedGraph {
  const graph = new UndirectedGraph({ allowSelfLoops: false });
  for (const ends of partsOf(new Source(data))) {
    for (const end of ends) graph.mergeNode(end);
    const [from, to] = ends;
    if (ends.length === 2 && !graph.hasEdge(from, to)) graph.addEdgeWithKey(graph.size, from, to);
    withinLimit("graph", graph.order + graph.size, "nodes and edges or more", LIMITS.graph);
  }
  return graph;
}

/** The edges, and vertices that may have none. */
function partsOf(source: Source): Iterable<Face> {
  if (/^\s*\{\s*["}]/.test(source.text)) return readObject(source);
  if (/^\s*\[\s*[[\]]/.test(source.text)) return readList(source);
  if (/^p[ \t]+\S+[ \t]+\d+|^e[ \t]+\d+[ \t]+\d+/m.test(source.text)) return readDimacs(source);
  return readEdgeList(source);
}

function faultOf(ends: Face): string | undefined {
  if (ends.length > 2) return `expected the 2 ends of an edge, but found ${ends.length} entries`;
  const isLoop = ends.length === 2 && `${ends[0]}` === `${ends[1]}`;
  return isLoop ? `${quote(ends[0])} appears twice` : undefined;
}

function readEdgeList({ text }: Source): Face[] {
  // NetworkX writes the attributes of an edge after it, and Gephi names the two columns.
  const bare = text.replace(/^(\S+ \S+) \{.*\}$/gm, "$1").replace(/^source[,\t ]target$/im, "");
  const source = new Source(bare);
  const parts = readLines(source, { faultOf });
  const [[vertices, edges], ...rest] = parts;
  const fits = (end: unknown) => typeof end === "number" && end <= +vertices;
  const first = bare.search(/^[ \t]*[^\s#%]/m);
  if (
    rest.length > 0 &&
    edges === rest.length &&
    rest.flat().every(fits) &&
    source.match(/\s*\d/y, first)
  ) {
    source.refuse(
      first,
      "this may count the vertices and the edges; if it is an edge, put it in braces",
    );
  }
  return parts;
}

function readList(source: Source): Face[] {
  const scanner = new Scanner(source, "json");
  const parts = scanner.facets("edges");
  if (scanner.peek() !== "") scanner.expected("the end of the file");
  return parts.map((ends, i) => checked(`edges[${i}]`, ends));
}

/** What graphology's `export` gives. NetworkX's node-link data has `id` and `links` instead. */
function readObject(source: Source): Face[] {
  let file: Record<string, unknown>;
  try {
    file = JSON.parse(source.text);
  } catch {
    // The scanner names the line of most faults.
    new Scanner(source, "json").object();
    return refuse("graph", "malformed JSON");
  }
  const entries = (key: string, ...fields: string[][]) => {
    const items = file[key];
    if (!Array.isArray(items)) return refuse(key, `expected a list, but found ${quote(items)}`);
    return items.map((item, i) => {
      const place = `${key}[${i}]`;
      const ends = fields.map((names) => {
        const name = names.map((each) => item?.[each]).find((each) => each !== undefined);
        if (typeof name === "string" || Number.isSafeInteger(name)) return name;
        return refuse(`${place}.${names[0]}`, `expected a vertex, but found ${quote(name)}`);
      });
      return checked(place, ends);
    });
  };
  const edges = entries("links" in file ? "links" : "edges", ["source"], ["target"]);
  return [...("nodes" in file ? entries("nodes", ["key", "id"]) : []), ...edges];
}

function checked(place: string, ends: Face): Face {
  const fault = faultOf(ends);
  return fault ? refuse(place, fault) : ends;
}

/** `p edge VERTICES EDGES`, and then `e FROM TO` for each edge. Vertices count from 1. */
function* readDimacs(source: Source): Iterable<Face> {
  let head: (Line & { vertices: number; edges: number }) | undefined;
  let edges = 0;
  for (const line of source.lines()) {
    const { text, offset } = line;
    // Comments, and the weights of vertices.
    if (text === "" || /^c\b|^n\s/.test(text)) continue;
    const [, first, second] =
      (head ? /^e\s+(\d+)\s+(\d+)$/ : /^p\s+(?:edges?|col)\s+(\d+)\s+(\d+)$/).exec(text) ??
      source.refuse(
        offset,
        `expected ${head ? '"e FROM TO"' : '"p edge VERTICES EDGES"'}, but found ${quote(text)}`,
      );
    const ends = [Number(first), Number(second)];
    if (head) {
      const { vertices } = head;
      const isKnown = ends.every((end) => end >= 1 && end <= vertices);
      const fault = isKnown ? faultOf(ends) : `the vertices are 1 to ${vertices}`;
      if (fault) source.refuse(offset, fault);
      edges++;
      yield ends;
      continue;
    }
    head = { ...line, vertices: ends[0], edges: ends[1] };
    source.checkCount(offset, head.vertices, "vertices", LIMITS.graph);
    for (let vertex = 1; vertex <= head.vertices; vertex++) yield [vertex];
  }
  // Published files count or list each edge once, or once in each direction.
  if (head && ![edges, 2 * edges, edges / 2].includes(head.edges)) {
    source.refuse(head.offset, `${head.edges} edges are announced, but ${edges} follow`);
  }
}
