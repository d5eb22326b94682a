import { describe, expect, onTestFinished, test } from "vitest";
import { UnreadableError, verify } from "../src/index.ts";
import { readComplex } from "../src/topology/complex.ts";
import { Faces } from "../src/topology/faces.ts";
import { LIMITS } from "../src/topology/limits.ts";
import { Quotient } from "../src/topology/quotient.ts";

// Faces: 0 = ∅; 1, 2, 3 = the vertices; 4 = {1,2}, 5 = {1,3}, 6 = {2,3}; 7 = the triangle.
const circle = {
  facets: [
    [2, 3],
    [3, 1],
    [1, 2],
  ],
};
const disc = { facets: [[3, 1, 2]] };
const tree = [
  [0, 1],
  [2, 4],
  [3, 5],
];

const groups = (...ranks) =>
  ranks.map((each, dimension) => {
    const [rank, ...torsion] = [each].flat();
    return { dimension, rank, torsion };
  });
const homology = (complex, claim, steps) => ({
  format: "rookcut-homology/1",
  complex,
  homology: groups(...claim),
  proof: { steps },
});
const connectivity = (complex, k, proof) => ({
  format: "rookcut-connectivity/1",
  complex,
  connectivity: k,
  proof,
});
const faults = (file) => verify(file).failures.map(({ rule, message }) => `${rule}: ${message}`);

function expectUnreadable(file, message) {
  expect(() => verify(file)).toThrow(UnreadableError);
  expect(() => verify(file)).toThrow(message);
}

/** Copies of RP², which share no vertex, with the steps that leave one Z/2 for each. */
function planes(copies) {
  const plane = ["124", "126", "134", "135", "156", "235", "236", "245", "346", "456"];
  const each = (item) => Array.from({ length: copies }, (_, copy) => item(copy)).flat();
  const facets = each((copy) => plane.map((text) => [...text].map((v) => 6 * copy + +v)));
  const steps = each((copy) => {
    const [vertex, edge, triangle] = [6 * copy, 6 * copies + 15 * copy, 21 * copies + 10 * copy];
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
    return [
      ...[1, 2, 3, 4, 5].map((i) => [vertex + i + 1, edge + i]),
      ...pairs.map(([e, t]) => [edge + e, triangle + t]),
    ];
  });
  return { complex: { facets }, steps: [[0, 1], ...steps] };
}

describe("homology", () => {
  test("a proof that holds gives the claim and the counts of faces", () => {
    expect(verify({ ...homology(circle, [0, 1], tree), author: "Ada" })).toEqual({
      format: "rookcut-homology/1",
      ok: true,
      failures: [],
      unchecked: ["author"],
      complex: { board: null, fVector: [3, 3] },
      homology: groups(0, 1),
    });
    expect(faults(homology(disc, [0, 0, 0], [[6, 7], ...tree]))).toEqual([]);
    expect(faults(homology({ facets: [] }, [], []))).toEqual([]);
    expect(faults(homology({ facets: [[]] }, [], []))).toEqual([]);
  });

  test("an add changes a column, and a row of the next boundary", () => {
    // With face 6 as the cycle 6 − 5 + 4, ∂7 is face 6 alone, and 6 has no boundary.
    const adds = [
      [6, 5, "-1"],
      [6, 4, 1n],
    ];
    expect(faults(homology(disc, [0, 0, 0], [...adds, [6, 7], ...tree]))).toEqual([]);
    for (const split of [
      [4, 7],
      [5, 7],
      [2, 6],
      [3, 6],
    ]) {
      expect(faults(homology(disc, [0, 0, 0], [...adds, split]))).toEqual([
        "split: Step 2 splits at the entry 0, which does not divide its row and column.",
      ]);
    }
  });

  test("an add multiplies the entries of the row that it takes away", () => {
    const steps = [
      [6, 4, -2],
      [4, 5, 1],
      [5, 7],
    ];
    expect(faults(homology(disc, [0, 0, 0], steps))[0]).toContain("splits at the entry -4,");
  });

  test("a split at an entry that is no unit clears its row by quotients", () => {
    const { complex, steps } = planes(2);
    const [first, second] = [steps[15], steps.at(-1)];
    const units = steps.filter((step) => step !== first && step !== second);
    // The two columns become 2x + 2y and 2x + 4y.
    const mix = [
      [first[1], second[1], 1],
      [second[1], first[1], 1],
    ];
    expect(faults(homology(complex, [1, [0, 2, 2], 0], [...units, ...mix, first, second]))).toEqual(
      [],
    );
  });

  test("a split clears its row", () => {
    // Face 5 becomes 5 − 4, whose boundary holds the vertex 2.
    expect(
      faults(
        homology(
          circle,
          [0, 1],
          [
            [1, 4],
            [2, 5],
            [0, 3],
          ],
        ),
      ),
    ).toEqual([]);
  });

  test.each([
    [
      "its row",
      [[1], [2]],
      [
        [1, 2, 1],
        [0, 1],
      ],
      2,
    ],
    [
      "its column",
      [[1, 2]],
      [
        [2, 1, 1],
        [1, 3],
      ],
      -2,
    ],
  ])("a split must divide %s", (_, facets, steps, entry) => {
    expect(faults(homology({ facets }, [1], steps))[0]).toContain(`splits at the entry ${entry},`);
  });

  test.each([
    [
      [
        [0, 1],
        [1, 4],
      ],
      "split: Step 1 names face 1, which does not exist or is split off.",
    ],
    [
      [
        [0, 1],
        [0, 2],
      ],
      "split: Step 1 names face 0, which does not exist or is split off.",
    ],
    [[[4, 7, 1]], "add: Step 0 names face 7, which does not exist or is split off."],
    [[[4, 4, 1]], "add: Step 0 does not name two different faces of one dimension."],
    [[[4, 1, 1]], "add: Step 0 does not name two different faces of one dimension."],
    [[[0, 4]], "split: Step 0 splits at the entry 0, which does not divide its row and column."],
    [tree.slice(0, 2), "complete: After the last step, face 5 = {1, 3} still has a boundary."],
  ])("the steps %j fail", (steps, fault) => {
    const verdict = verify(homology(circle, [0, 1], steps));
    expect([verdict.ok, ...faults(homology(circle, [0, 1], steps))]).toEqual([false, fault]);
  });

  test.each([
    [[0], "The claim ends at dimension 0, and the complex at 1."],
    [[0, 1, 0], "The claim ends at dimension 2, and the complex at 1."],
    [[1, 1], "In dimension 0 the steps give 0, and not Z^1."],
    [[0, [1, 4, 6, 2]], "In dimension 1 the steps give Z^1, and not Z^1 ⊕ (Z/2)^2 ⊕ Z/12."],
    [[0, [0, 3, 2]], "In dimension 1 the steps give Z^1, and not Z/6."],
  ])("the claim %j fails", (claim, message) => {
    expect(faults(homology(circle, claim, tree))).toEqual([`homology: ${message}`]);
  });

  test("torsion is compared as a group, whatever the sign of a pivot", () => {
    const { complex, steps } = planes(2);
    const holds = (torsion, all = steps) => verify(homology(complex, [1, [0, ...torsion], 0], all));
    expect(holds([2, "2"])).toMatchObject({ ok: true, homology: groups(1, [0, "2", "2"], 0) });
    expect([[], [2], [4], [2, 4], [2, 2, 2]].filter((torsion) => holds(torsion).ok)).toEqual([]);
    // Three adds turn the signs of two triangles.
    const [a, b] = [steps[15][1], steps.at(-1)[1]];
    const turn = [
      [a, b, 1],
      [b, a, -1],
      [a, b, 1],
    ];
    const late = [
      ...steps.slice(0, 15),
      ...steps.slice(16, -1),
      ...turn,
      ...turn,
      steps[15],
      steps.at(-1),
    ];
    expect(holds([2, 2], late).ok).toBe(true);
  });

  test.each([
    [{ proof: { steps: tree, trust: true } }, "proof.trust: unknown key"],
    [{ rank: 1 }, "rank: not read here; did you mean homology[i].rank?"],
    [{ torsion: [] }, "did you mean homology[i].torsion?"],
    [{ generators: [] }, "did you mean homology[i].generators?"],
    [{ homology: [{ ...groups(0)[0], generators: [] }] }, "homology[0].generators: unknown key"],
    [{ homology: groups(0, 1).reverse() }, "homology[0].dimension: expected 0"],
    [{ homology: groups(-1) }, "homology[0].rank: expected a whole number"],
    [{ homology: groups([0, 1]) }, "homology[0].torsion[0]: expected 2 or more"],
    [{ homology: groups([0, "2/1"]) }, "homology[0].torsion[0]: expected a whole number"],
    [{ homology: 0 }, "homology: expected a list"],
    [{ proof: { steps: [[0]] } }, "proof.steps[0]: expected 2 or 3 numbers"],
    [{ proof: { steps: [[4, 5, 1, 1]] } }, "proof.steps[0]: expected 2 or 3 numbers"],
    [{ proof: { steps: [[0, -1]] } }, "proof.steps[0][1]: expected a whole number"],
    ...[0.5, "x1", "1x", "", null, ["1"]].map((multiple) => [
      { proof: { steps: [[4, 5, multiple]] } },
      "proof.steps[0][2]: expected a whole number",
    ]),
    [{ complex: { ...circle, rows: 1 } }, "complex.rows: unknown key"],
    [{ complex: { rows: 1, cols: 1, perRow: 2 } }, "complex.perRow: unknown key"],
    [{ complex: { rows: 1 } }, "complex.cols: expected a whole number"],
    [{ complex: { facets: [[1, 1]] } }, "complex.facets[0]: a vertex appears twice"],
    [
      { complex: { facets: [[1, 0.5]] } },
      "complex.facets[0][1]: expected a whole number or a text",
    ],
  ])("is unreadable with change %#", (change, message) => {
    expectUnreadable({ ...homology(circle, [0, 1], tree), ...change }, message);
  });
});

describe("the complex", () => {
  const firstLeft = (complex, order) => faults(connectivity(complex, 9, { order }))[0];

  test.each([
    [3, 2, [6, 6]],
    [2, 3, [6, 6]],
    [3, 3, [9, 18, 6]],
    [0, 4, []],
  ])("a %i×%i board has its faces", (rows, cols, fVector) => {
    const { complex } = verify(connectivity({ rows, cols }, -1, { order: [] }));
    expect(complex).toEqual({ board: { rows, cols }, fVector });
  });

  test("squares are numbered row by row", () => {
    expect(firstLeft({ rows: 2, cols: 3 }, [0, 1, 2, 3, 4, 5])).toContain("face 12 = {2, 4}");
    expect(firstLeft({ rows: 3, cols: 2 }, [0, 2, 4, 1, 3, 5])).toContain("face 12 = {3, 4}");
    expect(firstLeft({ rows: 2, cols: 2 }, [0])).toContain("face 2 = {1}");
  });

  test("numbers come first, and each kind is sorted", () => {
    const names = [-3, 9, 10, "B", "a", "b"];
    const complex = { facets: [["b"], [10], ["a"], [-3], ["B"], [9]] };
    const steps = (count) => Array.from({ length: count }, (_, i) => [i + 1, 6, -1]);
    for (const [i, name] of names.slice(0, 5).entries()) {
      expect(faults(homology(complex, [5], steps(i)))[0]).toContain(`{${JSON.stringify(name)}}`);
    }
  });
});

describe("connectivity", () => {
  test("a proof that holds gives the critical faces", () => {
    expect(verify({ ...connectivity(circle, 0, { order: [1, 2, 3] }), note: "" })).toEqual({
      format: "rookcut-connectivity/1",
      ok: true,
      failures: [],
      unchecked: ["note"],
      complex: { board: null, fVector: [3, 3] },
      connectivity: 0,
      critical: [0, 1],
    });
    expect(verify(connectivity(circle, 0, { pairs: tree }))).toMatchObject({
      ok: true,
      critical: [0, 1],
    });
    expect(verify(connectivity(disc, 99, { order: [2] }))).toMatchObject({
      ok: true,
      critical: [0, 0, 0],
    });
    expect(faults(connectivity(circle, -1, { pairs: [[0, 3]] }))).toEqual([]);
  });

  test.each([
    [
      1,
      { order: [1, 2, 3] },
      "connectivity: The matching leaves out face 6 = {2, 3}, of dimension 1.",
    ],
    [-1, { order: [] }, "connectivity: The matching leaves out face 0 = {}, of dimension -1."],
    [0, { order: [1, 1] }, "matching: The order names 1 twice, or it is not a vertex."],
    [0, { order: ["1"] }, 'matching: The order names "1" twice, or it is not a vertex.'],
    [0, { pairs: [[3, 4]] }, "matching: Pair 0 is not a side of a face, and that face."],
    [0, { pairs: [[3, 9]] }, "matching: Pair 0 is not a side of a face, and that face."],
    [
      0,
      {
        pairs: [
          [0, 1],
          [1, 4],
        ],
      },
      "matching: Pair 1 has a face that is already matched.",
    ],
    [
      0,
      {
        pairs: [
          [2, 4],
          [0, 2],
        ],
      },
      "matching: Pair 1 has a face that is already matched.",
    ],
    [
      0,
      {
        pairs: [
          [1, 4],
          [2, 6],
          [3, 5],
        ],
      },
      "acyclic: Pair 1 starts from a side of an earlier pair's larger face.",
    ],
  ])("k = %i fails with %j", (k, proof, fault) => {
    const { ok, critical } = verify(connectivity(circle, k, proof));
    expect([ok, ...faults(connectivity(circle, k, proof))]).toEqual([false, fault]);
    expect(critical === null).toBe(!fault.startsWith("connectivity"));
  });

  test("the void complex is not even (−1)-connected", () => {
    expect(faults(connectivity({ facets: [] }, -1, { order: [] }))).toEqual([
      "connectivity: The complex has no face.",
    ]);
  });

  test.each([
    [{ proof: {} }, "proof: expected either order or pairs"],
    [{ proof: { order: [], pairs: [] } }, "proof: expected either order or pairs"],
    [{ proof: { order: [1], spheres: 1 } }, "proof.spheres: unknown key"],
    [{ proof: { pairs: [[0, 1, 2]] } }, "proof.pairs[0]: expected 2 entries"],
    [{ proof: { pairs: [[0, "1"]] } }, "proof.pairs[0][1]: expected a whole number"],
    [{ connectivity: -2 }, "connectivity: expected a whole number"],
    [{ order: [] }, "did you mean proof.order?"],
    [{ pairs: [] }, "did you mean proof.pairs?"],
  ])("is unreadable with %j", (change, message) => {
    expectUnreadable({ ...connectivity(circle, 0, { order: [1] }), ...change }, message);
  });
});

describe("a quotient", () => {
  const polygon = (n) => Array.from({ length: n }, (_, i) => [i, (i + 1) % n]);
  const modulo = (facets, ...generators) => ({ facets, modulo: generators });

  test("has a cell for each orbit, in the order of their first faces", () => {
    // The cells are ∅, the orbits of 0 and of 1, and those of {0, 1} and of {0, 3}.
    const circle = homology(
      modulo(polygon(4), [
        [0, 2],
        [1, 3],
      ]),
      [0, 1],
      [
        [0, 1],
        [2, 4],
      ],
    );
    expect(verify(circle)).toMatchObject({
      ok: true,
      complex: { fVector: [2, 2], quotient: true },
    });
    expect(faults({ ...circle, proof: { steps: [[0, 1]] } })).toEqual([
      "complete: After the last step, cell 3, the orbit of face 5 = {0, 1}, still has a boundary.",
    ]);
  });

  test("may have sides that cancel or add up", () => {
    expect(faults(homology(modulo(polygon(3), [[0, 1, 2]]), [0, 1], [[0, 1]]))).toEqual([]);
    // The cone over a triangle, modulo its turns, is a disc.
    const cone = modulo(
      polygon(3).map((edge) => [...edge, 3]),
      [[0, 1, 2]],
    );
    expect(
      faults(
        homology(
          cone,
          [0, 0, 0],
          [
            [0, 1],
            [2, 4],
            [3, 5],
          ],
        ),
      ),
    ).toEqual([]);
  });

  test("lists no side that cancels, which the bound on the length of a proof would count", () => {
    const triangle = readComplex({ facets: polygon(3) });
    const loop = new Quotient(triangle, new Faces(triangle), [[[0, 1, 2]]]);
    expect([loop.sides(1), loop.sides(2)]).toEqual([[0], []]);
  });

  test("keeps the orientations: the octahedron modulo its antipodal map is RP²", () => {
    const facets = [0, 1].flatMap((a) => [2, 3].flatMap((b) => [4, 5].map((c) => [a, b, c])));
    const plane = modulo(facets, [
      [0, 1],
      [2, 3],
      [4, 5],
    ]);
    const steps = [
      [0, 1],
      [2, 4],
      [3, 6],
      [8, 10],
      [9, 11],
      [5, 12],
      [7, 13],
    ];
    expect(faults(homology(plane, [0, [0, 2], 0], steps))).toEqual([]);
  });

  test("needs symmetries that fold no face, even in a product", () => {
    const folded = homology(modulo(polygon(4), [[0, 1, 2, 3]], [[1, 3]]), [0, 0], []);
    expect(faults(folded)).toEqual([
      "quotient: An element maps face 5 = {0, 1} to itself, and moves its vertices.",
    ]);
    expect(verify(folded).complex).toEqual({ board: null, fVector: [4, 4], quotient: true });
    expectUnreadable(
      connectivity(modulo(polygon(4)), 0, { order: [] }),
      "complex.modulo: unknown key",
    );
  });
});

describe("past a limit, a claim is not checked", () => {
  const long = `1${"0".repeat(99)}`;
  const swollen = homology(circle, [0, 1], [[4, 5, long], [4, 5, `-${long}`], ...tree]);

  test.each([
    ["faces", 6, homology(circle, [0, 1], tree)],
    ["subsets", 12, homology(circle, [0, 1], tree)],
    ["subsets", 24, connectivity({ rows: 3, cols: 2 }, -1, { order: [0] })],
    ["entries", 9, homology(circle, [0, 1], tree)],
    ["entries", 10, swollen],
    ["entries", 10, homology(circle, [0, 1], [...[2, -2, 3, -3].map((m) => [4, 5, m]), ...tree])],
    ["digits", 101, swollen],
  ])("%s: %i suffice", (limit, needed, file) => {
    const old = LIMITS[limit];
    onTestFinished(() => Object.assign(LIMITS, { [limit]: old }));
    LIMITS[limit] = needed + (limit === "digits" ? 2 : 0);
    expect(verify(file).ok).toBe(true);
    LIMITS[limit] = needed - 1;
    expectUnreadable(file, `not checked: past the limit of ${needed - 1} `);
  });

  test("updates, of which a long number counts for more", () => {
    const old = LIMITS.updates;
    onTestFinished(() => Object.assign(LIMITS, { updates: old }));
    LIMITS.updates = 40;
    expect(verify(homology(circle, [0, 1], [[4, 5, 7], [4, 5, -7], ...tree])).ok).toBe(true);
    expectUnreadable(swollen, "not checked: past the limit of 40 updates");
    const idle = Array(20).fill([4, 5, 0]);
    expectUnreadable(homology(circle, [0, 1], [...idle, ...tree]), "not checked");
    expectUnreadable(homology(circle, [0, [1, ...Array(10).fill(2)]], tree), "not checked");
  });

  test("but splits at units leave no torsion to compare", () => {
    const old = LIMITS.updates;
    onTestFinished(() => Object.assign(LIMITS, { updates: old }));
    LIMITS.updates = 1000;
    const leaves = Array.from({ length: 99 }, (_, i) => i + 2);
    const star = { facets: leaves.map((leaf) => [1, leaf]) };
    const steps = [...leaves.map((leaf) => [leaf, 99 + leaf]), [0, 1]];
    expect(faults(homology(star, [0, 0], steps))).toEqual([]);
  });

  test("a proof too short for a large complex is false before any matrix is built", () => {
    const old = LIMITS.updates;
    onTestFinished(() => Object.assign(LIMITS, { updates: old }));
    LIMITS.updates = 0;
    const simplex = { facets: [Array.from({ length: 14 }, (_, i) => i)] };
    const splits = (count) => Array.from({ length: count }, (_, i) => [i, i + 1]);
    const padded = [...splits(2187), [0, 1], [5000, 5001, 1]];
    expect(faults(homology(simplex, [], padded))).toEqual([
      "complete: It takes at least 2188 splits to leave no boundary, and the proof has 2187.",
    ]);
    expectUnreadable(homology(simplex, [], splits(2188)), "past the limit of 0 updates");
  });

  test("a claim of far more torsion than is proved is false before it is normalised", () => {
    const orders = Array.from({ length: 50_000 }, (_, i) => i + 2);
    expect(faults(homology(circle, [0, [1, ...orders]], tree))).toEqual([
      "homology: In dimension 1 the steps give far fewer than 50000 summands of torsion.",
    ]);
  });

  test("at once, for a large board, a large facet or numbers that double in length", () => {
    const facet = Array.from({ length: 2000 }, (_, i) => i);
    for (const complex of [{ rows: 1e9, cols: 1e9 }, { rows: 13, cols: 7 }, { facets: [facet] }]) {
      expectUnreadable(connectivity(complex, 0, { order: [] }), "complex: not checked");
    }
    const steps = Array.from({ length: 200 }, (_, i) => [4 + (i % 2), 5 - (i % 2), long]);
    expectUnreadable(homology(circle, [0, 1], steps), "proof.steps: not checked");
  });
});
