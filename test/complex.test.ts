import { readFileSync } from "node:fs";
import { join } from "node:path";
import Graph from "graphology";
import gexf from "graphology-gexf";
import { describe, expect, test } from "vitest";
import { rookcut, root, scratch } from "./support/command.ts";

const run = (line, options) => rookcut(["complex", ...line.split(" ")], options);
function output(line, facets) {
  const { status, stdout, stderr } = run(line, { input: JSON.stringify(facets) });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}
const summary = (line, facets) => JSON.parse(output(`${line} --json`, facets));

describe("the summary", () => {
  test("gives homology with torsion, or Betti numbers mod p", () => {
    const { homology, ...counts } = summary("--rows 5 --cols 5 --homology");
    expect(counts).toMatchObject({
      dimension: 4,
      fVector: [25, 200, 600, 600, 120],
      eulerCharacteristic: -55,
    });
    expect(homology).toHaveLength(5);
    expect(homology[2]).toEqual({ dimension: 2, rank: 0, torsion: [3] });
    expect(summary("--rows 5 --cols 5 --homology --mod 3").betti).toEqual([0, 0, 1, 57, 0]);
    expect(output("--rows 6 --cols 6 --homology")).toMatch(/^ +3 +5400 +Z\^25 ⊕ \(Z\/3\)\^10$/m);
  });

  test("keeps every digit of a count", () => {
    expect(output("16 --json")).toContain('"facetCount": 6288139352883548160000,');
  });

  test("tells the void complex from {∅}", () => {
    const [none, empty] = [[], [[]]].map((facets) => summary("--facets - --homology", facets));
    expect(none).toMatchObject({ dimension: null, homology: [], bettiMinusOne: 0 });
    expect(empty).toMatchObject({ dimension: -1, homology: [], bettiMinusOne: 1 });
  });

  test("follows subdivisions and quotients", () => {
    expect(summary("3 --subdivide 2")).toMatchObject({
      facetCount: 2160,
      mesh: "7/18",
      action: { group: "Z_3", free: true },
    });
    expect(summary("3 --edgewise 2 --quotient --homology --mod 3").betti).toEqual([0, 1, 5]);
    expect(summary("4 --words --homology --mod 2").betti).toEqual([0, 0, 0, 9]);
  });
});

describe("files", () => {
  const files = { "two.lex": "edge_#1=[[1,2]]\ncircle_#2=[[1,2],[2,3],[1,3]]\n" };

  test("with several complexes need a name", () => {
    const cwd = scratch(files);
    expect(run("--facets two.lex", { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(
        "two.lex: the file has 2 complexes, so choose one with --name",
      ),
    });
    const line = "--facets two.lex --name circle_#2 --join two.lex --join-name edge_#1 --json";
    expect(JSON.parse(run(line, { cwd }).stdout).facetCount).toBe(3);
  });

  test("have vertices that flags can name, even with commas", () => {
    expect(summary("--facets - --link x,y", [["x,y", "z"]]).fVector).toEqual([1]);
  });
});

describe("invariants", () => {
  test("say when a formula or the base gave them", () => {
    const line = "--matching 7 --subdivide 1 --homology --rational";
    expect(summary(`${line} --representation`)).toMatchObject({
      betti: [0, 0, 20],
      representation: [[], [], [{ shapes: [[4, 1, 1, 1]], dimension: 20 }]],
      formula: "Bouc",
      homologyOf: "base",
    });
    const computed = summary(`${line} --on-subdivision`);
    expect([computed.betti, computed.formula, computed.homologyOf]).toEqual([
      [0, 0, 20],
      undefined,
      undefined,
    ]);
  });

  test("list generators as terms", () => {
    const { homology } = summary("--facets - --homology --generators", [[1], ["z"]]);
    const chain = [
      [1, [1]],
      [-1, ["z"]],
    ];
    expect(homology).toEqual([
      { dimension: 0, rank: 1, torsion: [], generators: [{ order: 0, chain }] },
    ]);
  });

  test("follow the action through each construction", () => {
    const three = [[0], [1], [2]];
    expect(summary("--facets - --deleted-join 3 --wise 3 --index", three)).toMatchObject({
      fVector: [9, 27, 24],
      index: 2,
      action: { group: "Z_3", free: true },
    });
    expect(summary("--rows 5 --cols 2 --per-col 2 --skeleton 2 --index").index).toBe(2);
    const line = "--facets - --permutation (0,1) --join-power 3 --quotient --cup-length --mod 2";
    expect(summary(`${line} --index`, [[0], [1]])).toMatchObject({ cupLength: 2, index: 2 });
  });
});

describe("certificates", () => {
  test("are saved, verified, and rejected once altered", () => {
    const cwd = scratch();
    const { homology } = JSON.parse(
      run("--rows 5 --cols 5 --homology --certificate proof.json --json", { cwd }).stdout,
    );
    const text = readFileSync(join(cwd, "proof.json"), "utf8");
    expect(JSON.parse(text)).toMatchObject({ complex: { rows: 5, cols: 5 }, homology });
    const verdictOn = (input) => rookcut(["verify", "-"], { input });
    expect(verdictOn(text)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Verified/),
    });
    expect(verdictOn(text.replace('"torsion": [3]', '"torsion": [9]'))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("the steps give Z/3, and not Z/9"),
    });
  });

  test("can take the place of the summary", () => {
    expect(JSON.parse(output("3 --connectivity --certificate -"))).toMatchObject({
      format: "rookcut-connectivity/1",
      connectivity: 1,
    });
  });
});

describe("groups and maps", () => {
  const square = [
    [1, 2],
    [2, 3],
    [3, 4],
    [1, 4],
  ];

  test("every --permutation counts, and its action carries over", () => {
    const line = "--facets - --permutation (1,2,3,4) --permutation (1,3)";
    const action = { group: "a non-abelian group of order 8", free: false };
    expect(summary(line, square).action).toEqual(action);
    expect(summary(`${line} --deleted-join 2 --subdivide 1`, square).action).toEqual(action);
    expect(summary(`${line} --subdivide 1 --quotient`, square).fVector).toEqual([2, 1]);
  });

  test("the generators that --automorphisms prints can be given to --permutation", () => {
    expect(summary("3 --automorphisms").automorphisms.order).toBe("720");
    const flags = output("3 --automorphisms")
      .match(/^ {2}\(.*/gm)
      .map((text) => `--permutation${text.slice(1)}`);
    expect(summary(`3 ${flags.join(" ")}`).action.group).toMatch(/order 720$/);
  });

  test("--sphere-map saves a proof that verify accepts", () => {
    const cwd = scratch();
    const { sphereMap } = JSON.parse(
      run("4 --sphere-map --certificate proof.json --json", { cwd }).stdout,
    );
    expect(sphereMap).toEqual({ exists: false, copies: 1, sphereDimension: 2 });
    expect(rookcut(["verify", "proof.json"], { cwd }).stdout).toMatch(
      /^Verified: Δ_\{7,4\} has no equivariant map to the 2-sphere of W\./,
    );
    expect(summary("--rows 5 --cols 3 --skeleton 1 --sphere-map").sphereMap.exists).toBe(true);
  });

  test("--sphere-map saves nothing where it decides nothing", () => {
    const cwd = scratch({ "two.txt": "a b c d e\nf g h i j\n", "proof.json": "old" });
    const line = "--facets two.txt --permutation (a,f)(b,g)(c,h)(d,i)(e,j) --sphere-map --copies 3";
    const { status, stdout, stderr } = run(`${line} --certificate proof.json --json`, { cwd });
    expect([status, stderr]).toEqual([0, expect.stringContaining("no certificate was saved")]);
    expect(JSON.parse(stdout).sphereMap.exists).toBeNull();
    expect(JSON.parse(stdout)).not.toHaveProperty("certificate");
    expect(readFileSync(join(cwd, "proof.json"), "utf8")).toBe("old");
  });

  test("a graph gives its complexes, and only an unchanged one bounds the colours", () => {
    const pentagon = [...square.slice(0, 3), [4, 5], [1, 5]];
    expect(summary("--graph - --independence", pentagon).fVector).toEqual([5, 5]);
    expect(output("--graph - --box", pentagon)).toMatch(/^Chromatic number +at least 3$/m);
    expect(summary("--graph - --neighbourhood --connectivity", pentagon).chromaticBound).toBe(3);
    expect(summary("--graph - --box --join-power 2 --index", pentagon)).not.toHaveProperty(
      "chromaticBound",
    );
  });
});

describe("structure", () => {
  test("--shelling gives an order or a link", () => {
    expect(summary("3 --shelling").shellable).toBe(true);
    expect(output("--rows 5 --cols 4 --shelling")).toContain(
      "the link of {0} has dimension 2, but homology Z^2 in dimension 1",
    );
    const input = output("--rows 4 --cols 3 --shelling --certificate -");
    expect(rookcut(["verify", "-"], { input }).stdout).toMatch(
      /^Verified: Δ_\{4,3\} is not shellable/,
    );
  });

  test("--fundamental-group gives a presentation, of a quotient too", () => {
    const group = summary("3 --quotient --fundamental-group").fundamentalGroup;
    expect(group).toMatchObject({ generators: 1, relators: [[1, 1, 1]], name: "Z/3" });
    expect(output("--rows 2 --cols 2 --fundamental-group")).toContain(
      "trivial, at the vertex 0 in one of 2 components",
    );
  });

  test("the homology of a quotient has a certificate", () => {
    const input = output("3 --quotient --homology --certificate -");
    expect(rookcut(["verify", "-"], { input }).stdout).toMatch(/^Verified.* modulo .*Z\/3/s);
  });
});

describe("exports", () => {
  const path = [["a", "b"], ["b", "c"], ["z"]];

  test("keep the names in a link, and can be read back", () => {
    const facets = JSON.parse(output("3 --link 0,4 --export json"));
    expect(facets).toEqual([[8], [11], [14]]);
    const cwd = scratch({ "poles.json": [["N"], ["S"]], "link.json": facets });
    const joined = run("--facets link.json --join poles.json --json", { cwd });
    expect(JSON.parse(joined.stdout).fVector).toEqual([5, 6]);
  });

  test.each([
    ["sage", 'K=SimplicialComplex([["a","b"],["b","c"],["z"]])'],
    ["gap", "complex:=SCFromFacets([[1,2],[2,3],[4]]);"],
  ])("write %s", (format, text) => {
    expect(output(`--facets - --export ${format}`, path).replace(/\s/g, "")).toBe(text);
  });

  test("give Ripser its isolated vertices first", () => {
    expect(output("--facets - --export ripser", path)).toBe("2 1 1\n3 2 1\n");
  });

  test("write GEXF in which names stay text", () => {
    const graph = gexf.parse(
      Graph,
      output("--facets - --export gexf", [['<a href="&">', "\x1b[2J"]]),
    );
    expect(graph.nodes()).toEqual(["\\u001b[2J", '<a href="&">']);
    expect(gexf.parse(Graph, output("3 --export gexf-facets")).size).toBe(180);
  });

  test("draw a point on its chosen facet, with its coordinates", () => {
    const svg = output("3 --export svg --point 0:2:1,3:0:2 --layers 2");
    expect(svg.match(/class="rook"/g)).toHaveLength(3);
    expect(svg.match(/>(\d\/\d|layer \d)</g)).toEqual([">1/3<", ">2/3<", ">layer 0<", ">layer 1<"]);
  });

  test("draw the picture in the docs", () => {
    expect(output("2 --export svg")).toBe(readFileSync(join(root, "docs/complex.svg"), "utf8"));
  });
});

test.each([
  ["--json", "name one complex"],
  ["3 --rows 2 --cols 2", "name one complex"],
  ["--rows 2", "--rows and --cols go together"],
  ["3 --homology --mod 4", "expected a prime, but found 4"],
  ["3 --homology --export sage", "save the export with -o"],
  ["3 --link 0,1", "[0, 1] is not in the complex"],
  ["3 --export svg --point 0:0,0:1", "attacks"],
  ["3 --skeleton 1 --export ripser", "needs a flag complex"],
  ["--facets -", "standard input: facets[0][1]: expected a whole number or a text"],
  ["3 --homology --generators --mod 2", "--generators is for homology over Z"],
  ["4 --index", "--sphere-map decides"],
  ["3 --copies 2", "--copies needs --sphere-map"],
  ["--graph -", "--graph needs --clique or"],
  ["--matching 4 --sphere-map", "the action is not free"],
  ["3 --sphere-map --connectivity --certificate -", "choose --connectivity or --sphere-map"],
  ["16 --sphere-map", "faces of dimension 15, but the limit is"],
  ["3 --cup-length", "--cup-length needs --mod"],
  ["3 --link 0 --index", "--index: no group acts here"],
  ["3 --skeleton 1 --representation", "only a whole board or a matching complex"],
  ["16 --homology", "faces, but the limit is 20000000"],
  ["16 --export json", "6288139352883548160000 facets, but the limit is 10000000"],
  ["4 --subdivide 2 --export gexf-facets", "nodes and edges or more, but the limit is"],
  ["--rows 7 --cols 7 --homology --certificate - --representation --link 0", "has a formula"],
])("complex %s is refused", (line, message) => {
  const { status, stdout, stderr } = run(line, { input: "[[1, true]]" });
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
});

test("a refusal leaves the old export as it was", () => {
  const cwd = scratch({ "out.json": "old" });
  expect(run("3 --homology --mod 6 --export json -o out.json", { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, "out.json"), "utf8")).toBe("old");
});
