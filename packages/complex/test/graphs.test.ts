import { range } from "@rookcut/common";
import fc from "fast-check";
import { MultiDirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import {
  actionIndex,
  boxAction,
  cliqueComplex,
  homology,
  independenceComplex,
  neighbourhoodComplex,
  readGraph,
} from "../src/index.ts";
import { chromaticNumber, graphOf, graphs } from "./small-graphs.ts";

const subsets = (n) => range(2 ** n).map((bits) => range(n).filter((v) => (bits >> v) & 1));

test("each complex of a graph has the faces of its definition", () => {
  const property = fc.property(graphs(5), (edges) => {
    const graph = graphOf(5, edges);
    const pairs = (left, right, test) => left.every((a) => right.every((b) => test(a, b)));
    const joined = (a, b) => graph.hasEdge(a, b);
    const isShared = (set) => range(5).some((v) => pairs(set, [v], joined));
    const [clique, independence, neighbourhood] = [
      cliqueComplex,
      independenceComplex,
      neighbourhoodComplex,
    ].map((make) => make(graph));
    const box = boxAction(graph).complex;
    const holds = (set) => {
      const sides = (other) => [...set.map((v) => 2 * v), ...other.map((v) => 2 * v + 1)];
      const isBox = (other) => pairs(set, other, joined) && isShared(set) && isShared(other);
      return [
        clique.has(set) === pairs(set, set, (a, b) => a === b || joined(a, b)),
        independence.has(set) === pairs(set, set, (a, b) => !joined(a, b)),
        neighbourhood.has(set) === isShared(set),
        subsets(5).every((other) => box.has(sides(other)) === isBox(other)),
      ];
    };
    expect(subsets(5).filter((set) => holds(set).includes(false))).toEqual([]);
  });
  fc.assert(property, { numRuns: 40 });
});

test("the box complex has the homology of the neighbourhood complex, and bounds the colours", () => {
  let tight = 0;
  const nonzero = (complex) =>
    homology(complex).filter(({ rank, torsion }) => rank + torsion.length);
  const property = fc.property(graphs(6), (edges) => {
    const graph = graphOf(6, edges);
    const action = boxAction(graph);
    expect(nonzero(action.complex)).toEqual(nonzero(neighbourhoodComplex(graph)));
    const spare = chromaticNumber(6, edges) - actionIndex(action) - 2;
    expect(spare).toBeGreaterThanOrEqual(0);
    tight += spare === 0;
  });
  fc.assert(property, { numRuns: 40 });
  expect(tight).toBeGreaterThan(10);
});

test("directions and repeated edges are ignored, and a loop is refused", () => {
  const graph = new MultiDirectedGraph();
  for (const [from, to] of [
    ["007", "7"],
    ["7", "007"],
    ["7", "x"],
  ])
    graph.mergeEdge(from, to);
  expect([...cliqueComplex(graph).facets()].sort()).toEqual([
    [7, "007"],
    [7, "x"],
  ]);
  expect(boxAction(graph).apply(1, ["x:0"])).toEqual(["x:1"]);
  graph.mergeEdge("x", "x");
  expect(() => cliqueComplex(graph)).toThrow('the vertex "x" has a loop');
  expect(() => cliqueComplex([[1, 2]])).toThrow("expected a graphology graph");
});

describe("a file of a graph", () => {
  const expected = [[1, 2], [2, 3], [4]];
  test.each([
    "# a path and a point\n1 2\n2 3\n3 2\n4\n",
    "Source,Target\r\n1,2\r\n2,3\r\n4\r\n",
    "1 2 {}\n2 3 {'weight': 4}\n4\n",
    "c a path\np edge 4 2\nn 1 5\ne 1 2\ne 2 3\n",
    "p col 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
    "[[1,2],[2,3],[4]]",
    JSON.stringify(readGraph("1 2\n2 3\n4").export()),
    '{"nodes":[{"id":4}],"links":[{"source":1,"target":2},{"source":2,"target":3}]}',
  ])("is read from %j", (text) => {
    expect([...cliqueComplex(readGraph(text)).facets()].sort()).toEqual(expected);
  });

  test.each([
    ["1 2\n2 3 7\n", "line 2: expected the 2 ends of an edge, but found 3"],
    ["1 2\n3 3\n", "line 2: 3 appears twice"],
    ["3 2\n1 2\n2 3\n", "line 1: this may count the vertices and the edges"],
    ["p edge 3 1\ne 1 4\n", "line 2: the vertices are 1 to 3"],
    ["p edge 3 3\ne 1 2\n", "line 1: 3 edges are announced, but 1 follow"],
    ["e 1 2\n", 'line 1: expected "p edge VERTICES EDGES"'],
    ["p edge 99999999999 0\n", "past the limit of 1000000 vertices"],
    ["[[1,2,3]]", "edges[0]: expected the 2 ends"],
    ['{"edges":[{"source":1}]}', "edges[0].target: expected a vertex"],
    ['{"edges":[', "line 1"],
  ])("%j is refused", (text, message) => {
    expect(() => readGraph(text)).toThrow(message);
  });

  test("may have an edge in braces that looks like its counts", () => {
    expect(readGraph("{3 2}\n1 2\n1 3\n").size).toBe(3);
  });
});
