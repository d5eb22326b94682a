import { describe, expect, test } from "vitest";
import { UnreadableError, verify } from "../src/index.ts";

/** "12 23" is [[1, 2], [2, 3]]. */
const lists = (text) => text.split(" ").map((word) => Array.from(word, Number));
const claim = (facets, proof) => ({
  format: "rookcut-shelling/1",
  complex: { facets: lists(facets) },
  shellable: "order" in proof,
  proof,
});
const ordered = (facets, order = facets) => claim(facets, { order: lists(order) });
const groups = (...ranks) => ranks.map((rank, dimension) => ({ dimension, rank, torsion: [] }));
const faults = (file) => verify(file).failures.map(({ rule, message }) => `${rule}: ${message}`);

describe("an order", () => {
  test("that holds gives the counts of faces", () => {
    expect(verify({ ...ordered("123 234"), author: "Ada" })).toEqual({
      format: "rookcut-shelling/1",
      ok: true,
      failures: [],
      unchecked: ["author"],
      complex: { board: null, fVector: [4, 5, 2] },
      shellable: true,
      link: null,
    });
  });

  test.each([["0 1 2"], ["012 013 023 123"], ["12 2 23 12", "32 21"]])(
    "of %s holds",
    (facets, order) => {
      expect(faults(ordered(facets, order))).toEqual([]);
    },
  );

  const meets = (index, face) =>
    `shelling: Entry ${index} of the order meets the earlier ones in ${face}, which lies in no side that it shares with them.`;
  const noFacet = "facets: Entry 1 of the order is no facet, or is repeated.";
  test.each([
    ["12 34", "12 34", meets(1, "face 0 = {}")],
    ["123 345", "123 345", meets(1, "face 0 = {}")],
    ["123 234 345 451", "123 234 345 451", meets(3, "face 1 = {1}")],
    ["12 23", "12 12", noFacet],
    ["12 23", "12 3", noFacet],
    ["12 23", "12 13", noFacet],
    ["12 23", "12 33", noFacet],
    ["12 23", "12 39", noFacet],
    ["12 23", "12", "facets: The order leaves out face 5 = {2, 3}."],
    ["12 3", "12", "pure: The complex has larger facets than face 3 = {3}."],
  ])("of %s fails as %s", (facets, order, fault) => {
    expect(faults(ordered(facets, order))).toEqual([fault]);
  });
});

describe("a link", () => {
  // The link of the vertex that two triangles share is two edges.
  const steps = [
    [0, 1],
    [2, 5],
    [4, 6],
  ];
  const bowTie = (change) =>
    claim("012 034", { face: [0], homology: groups(1, 0), steps, ...change });

  test("with homology below its dimension rules out a shelling", () => {
    const link = { face: [0], dimension: 1, group: groups(1)[0] };
    expect(verify(bowTie())).toMatchObject({ ok: true, shellable: false, link });
    expect(faults(claim("12 34", { face: [], homology: groups(1, 0), steps }))).toEqual([]);
    const coned = claim("0125 0345 0167", { face: [5, 0], homology: groups(1, 0), steps });
    expect(faults(coned)).toEqual([]);
  });

  test("may have nothing but torsion", () => {
    const pairs = [
      [7, 1],
      [9, 2],
      [10, 3],
      [11, 4],
      [15, 5],
      [6, 7],
      [8, 6],
      [13, 8],
      [12, 9],
      [14, 10],
    ];
    const tree = [1, 2, 3, 4, 5].map((i) => [i + 1, 6 + i]);
    const homology = groups(0, 0, 0).with(1, { dimension: 1, rank: 0, torsion: [2] });
    const proof = {
      face: [],
      homology,
      steps: [[0, 1], ...tree, ...pairs.map(([e, t]) => [6 + e, 21 + t])],
    };
    const { link } = verify(claim("124 126 134 135 156 235 236 245 346 456", proof));
    expect(link).toEqual({
      face: [],
      dimension: 2,
      group: { dimension: 1, rank: 0, torsion: ["2"] },
    });
  });

  const noFace = "link: The face whose link is taken is not in the complex.";
  test.each([
    [{ face: [1, 3] }, noFace],
    [{ face: [9] }, noFace],
    [{ face: [0, 0] }, noFace],
    [
      { homology: groups(2, 0) },
      "homology: In the link, by the rule homology: In dimension 0 the steps give Z^1, and not Z^2.",
    ],
    [
      { face: [0, 1, 2], homology: [], steps: [] },
      "obstruction: The link has no homology below its dimension.",
    ],
  ])("fails with %j", (change, fault) => {
    expect(faults(bowTie(change))).toEqual([fault]);
    expect(verify(bowTie(change)).link).toBeNull();
  });

  test("shows nothing in a complex that is not pure", () => {
    const file = claim("12 3", {
      face: [],
      homology: groups(1, 0),
      steps: [
        [0, 1],
        [2, 4],
      ],
    });
    expect(faults(file)).toEqual([expect.stringMatching(/^pure/)]);
  });
});

test.each([
  [{ shellable: null }, "shellable: expected true or false"],
  [{ shellable: false }, "proof.order: unknown key"],
  [{ proof: { order: [], face: [] } }, "proof.face: unknown key"],
  [{ proof: { order: [[null]] } }, "proof.order[0][0]: expected a whole number or a text"],
  [
    { shellable: false, proof: { face: [], homology: [0], steps: [] } },
    "proof.homology[0]: expected an object",
  ],
  [{ complex: { facets: [[]] } }, "expected a complex with a vertex"],
  [{ order: [] }, "did you mean proof.order?"],
])("is unreadable with %j", (change, message) => {
  expect(() => verify({ ...ordered("12"), ...change })).toThrow(UnreadableError);
  expect(() => verify({ ...ordered("12"), ...change })).toThrow(message);
});
