import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { UnreadableError, verify } from "../src/index.ts";
import { LIMITS, Work } from "../src/topology/limits.ts";
import { determinant } from "../src/topology/sphere-map/determinant.ts";

const sample = (name) =>
  JSON.parse(readFileSync(`test/released/sphere-map-1-${name}.json`, "utf8"));
const list = (length, item) => Array.from({ length }, (_, i) => item(i));
/** "12 23" is [[1, 2], [2, 3]]. */
const lists = (text) => text.split(" ").map((word) => Array.from(word, Number));
const terms = (text, ...values) => lists(text).map((face, i) => [values[i] ?? 1, face]);
const acting = (...generators) => ({ action: { generators: generators.map(lists) } });

// The circle with its half turn has no map to two points: half of it joins a point to its opposite.
const circle = {
  format: "rookcut-sphere-map/1",
  complex: { facets: lists("12 23 34 14") },
  ...acting("13 24"),
  copies: 1,
  exists: false,
  proof: { vectors: [[1], [1]], modulus: 2, cycle: terms("12 23") },
};
// Two edges that are swapped have one. Each edge crosses 0, and the cochain moves one of its ends.
const edges = {
  ...circle,
  complex: { facets: lists("12 34") },
  exists: true,
  proof: { vectors: [[-1], [1]], cochain: terms("2") },
};
const withProof = (file, proof) => ({ ...file, proof: { ...file.proof, ...proof } });
const faults = (file) => verify(file).failures.map(({ rule, message }) => `${rule}: ${message}`);
const ruleOf = (file) => verify(file).failures[0]?.rule;
const NO_PROOF = { exists: true, proof: { vectors: [], cochain: [] } };

function expectUnreadable(file, message) {
  expect(() => verify(file)).toThrow(UnreadableError);
  expect(() => verify(file)).toThrow(message);
}

test("a verdict gives the claim, the group and the sphere", () => {
  expect(verify({ ...circle, author: "Ada" })).toEqual({
    format: "rookcut-sphere-map/1",
    ok: true,
    failures: [],
    unchecked: ["author"],
    complex: { board: null, vertices: 4, dimension: 1 },
    exists: false,
    copies: 1,
    groupOrder: 2,
    sphereDimension: 0,
  });
  expect(verify(edges)).toMatchObject({ ok: true, exists: true });
  expect(verify(sample("none"))).toMatchObject({
    ok: true,
    groupOrder: 4,
    complex: { dimension: 3 },
  });
  expect(verify(sample("map"))).toMatchObject({ ok: true, sphereDimension: 2 });
  expect(verify(sample("representation"))).toMatchObject({
    ok: true,
    copies: null,
    sphereDimension: 1,
  });
  expect(verify({ ...circle, ...acting("12") })).toMatchObject({
    ok: false,
    groupOrder: null,
    sphereDimension: null,
  });
});

describe("the action", () => {
  const board = { ...circle, complex: { rows: 3, cols: 2 }, ...NO_PROOF, copies: 2 };

  test.each([
    [circle, ["13 25"], "symmetry: Generator 0 names 5 twice, or it is not a vertex."],
    [circle, ["13 24", "13 14"], "symmetry: Generator 1 names 1 twice, or it is not a vertex."],
    [circle, ["12"], "symmetry: Generator 0 does not map {2, 3} to a face."],
    [board, ["01"], "symmetry: Generator 0 does not map {1, 2} to a face."],
    [board, ["45"], "symmetry: Generator 0 does not map {1, 4} to a face."],
    [board, ["06"], "symmetry: Generator 0 names 6 twice, or it is not a vertex."],
    [circle, ["21 43"], "free: An element other than the identity maps {1, 2} to itself."],
    [circle, ["24"], "free: An element other than the identity maps {1} to itself."],
    [circle, ["13"], "free: An element other than the identity maps {2} to itself."],
    [circle, ["1234", "13"], "free: An element other than the identity maps {1} to itself."],
    [board, ["03 12 45"], "free: An element other than the identity maps {0, 3} to itself."],
    [
      { ...circle, complex: { facets: lists("1234") } },
      ["321"],
      "free: An element other than the identity maps {1, 2, 3} to itself.",
    ],
  ])("fails with case %#", (file, generators, fault) => {
    expect(faults({ ...file, ...acting(...generators) })).toEqual([fault]);
  });

  test.each(["0", -1])("a board has no square %j", (name) => {
    expect(ruleOf({ ...board, action: { generators: [[[name]]] } })).toBe("symmetry");
  });

  test("may be given with spare generators, on faces that are not maximal", () => {
    const complex = { facets: [[], ...lists("12 2 23 34 14")] };
    expect(faults({ ...circle, complex, ...acting("1 2", "42 31", "13 24") })).toEqual([]);
    expect(verify({ ...board, ...acting("024 135", "01 23 45") }).groupOrder).toBe(6);
  });
});

describe("the representation", () => {
  const given = (...representation) => ({ copies: null, representation });

  test("must satisfy the relations, even where no proof is needed", () => {
    const fault = "representation: The matrices break a relation that the generators satisfy.";
    expect(faults({ ...circle, ...given([[-1]]) })).toEqual([]);
    expect(faults({ ...circle, ...given([[0]]) })).toEqual([fault]);
    expect(faults({ ...circle, ...acting("13 24", "13 24"), ...given([[-1]], [[1]]) })).toEqual([
      fault,
    ]);
    expect(faults({ ...circle, ...NO_PROOF, ...given(lists("11 01")) })).toEqual([fault]);
    expect(
      faults({
        ...circle,
        ...NO_PROOF,
        ...given([
          [1, 1],
          [0, -1],
        ]),
      }),
    ).toEqual([]);
  });

  test("of a group that is not abelian is not its opposite", () => {
    const points = { ...circle, ...NO_PROOF, complex: { facets: lists("0 1 2 3 4 5") } };
    const [turn, flip] = [
      [
        [0, -1],
        [1, -1],
      ],
      lists("01 10"),
    ];
    const generators = acting("012 345", "03 15 24", "04 13 25");
    expect(
      ruleOf({
        ...points,
        ...generators,
        ...given(turn, flip, [
          [-1, 0],
          [-1, 1],
        ]),
      }),
    ).toBe(undefined);
    expect(
      ruleOf({
        ...points,
        ...generators,
        ...given(turn, flip, [
          [1, -1],
          [0, -1],
        ]),
      }),
    ).toBe("representation");
  });

  test("decides the signs: the circle maps to a point that is fixed", () => {
    expect(ruleOf({ ...circle, ...given([[1]]) })).toBe("pairing");
    const proof = { vectors: [[1], [-1]], cochain: terms("3") };
    expect(faults({ ...circle, ...given([[1]]), exists: true, proof })).toEqual([]);
  });
});

describe("a proof that there is no map", () => {
  test.each([
    [{ cycle: terms("21 14") }],
    [{ cycle: terms("34 41", 3, "-1") }],
    [{ cycle: terms("12 12 12 23") }],
    [{ vectors: [[-5], [7]] }],
  ])("holds with %j", (proof) => {
    expect(faults(withProof(circle, proof))).toEqual([]);
  });

  test.each([
    [{ cycle: terms("12 13") }, "faces: The term cycle[1] is not on a face of dimension 1."],
    [{ cycle: terms("1") }, "faces: The term cycle[0] is not on a face of dimension 1."],
    [{ cycle: terms("11") }, "faces: The term cycle[0] is not on a face of dimension 1."],
    [{ cycle: terms("15") }, "faces: The term cycle[0] is not on a face of dimension 1."],
    [{ vectors: [[0], [1]] }, "generic: The images of {1, 2} are not in general position."],
    [{ cycle: terms("23") }, "cycle: The boundary is -1 on the orbit of {1}, not 0 mod 2."],
    [{ modulus: 3 }, "cycle: The boundary is -2 on the orbit of {1}, not 0 mod 3."],
    [{ cycle: [] }, "pairing: The obstruction is 0 on the cycle, mod 2."],
    [
      { cycle: terms("12 23", 2, 2), modulus: 2 },
      "pairing: The obstruction is 0 on the cycle, mod 2.",
    ],
  ])("fails with %j", (proof, fault) => {
    expect(faults(withProof(circle, proof))).toEqual([fault]);
  });

  test("needs all the rows of its board, and every term", () => {
    const file = sample("none");
    const outside = withProof(file, { cycle: [[1, [0, 1, 10, 15]]] });
    expect([ruleOf(outside), ruleOf(withProof(file, { cycle: [[1, [0, 4, 10, 15]]] }))]).toEqual([
      "faces",
      "faces",
    ]);
    expect(ruleOf(withProof(file, { cycle: file.proof.cycle.slice(1) }))).toBe("cycle");
  });

  test("holds for any generic vectors, and with its faces in any orientation", () => {
    for (const file of [sample("none"), sample("representation")]) {
      const { vectors, cycle } = file.proof;
      const others = vectors.map((vector, i) =>
        vector.map((_, j) => (((i + 2) ** 3 * (j + 5) ** 2 + j) % 1009) - 500),
      );
      const turned = cycle.map(([value, [a, b, ...rest]], i) =>
        i % 2 ? [-value, [b, a, ...rest]] : [value, [a, b, ...rest]],
      );
      expect(faults(withProof(file, { vectors: others, cycle: turned }))).toEqual([]);
    }
  });

  test("holds where a side has two vertices in one orbit, in either order", () => {
    const facets = lists("01 12 23 03").flatMap((edge) => list(4, (i) => [...edge, 4 + i]));
    const file = {
      ...circle,
      complex: { facets },
      ...acting("0123 4567"),
      copies: null,
      representation: [
        [
          [0, -1],
          [1, 0],
        ],
      ],
    };
    const proof = {
      vectors: [
        [-4, -6],
        [2, 1],
      ],
      modulus: 4,
      cycle: terms("014 105 126 017", 1, -1),
    };
    expect(ruleOf({ ...file, proof })).toBe("cycle");
    expect(
      faults({ ...file, proof: { ...proof, cycle: terms("014 105 127 017", 1, -1) } }),
    ).toEqual([]);
  });

  test("is one vertex where the sphere is empty", () => {
    const point = { ...circle, complex: { facets: [[1]] }, action: { generators: [] } };
    expect(verify(withProof(point, { vectors: [[]], cycle: terms("1") }))).toMatchObject({
      ok: true,
      sphereDimension: -1,
    });
    const claim = (cochain) =>
      ruleOf({ ...point, exists: true, proof: { vectors: [[]], cochain } });
    expect([claim([]), claim([[1, []]])]).toEqual(["coboundary", "faces"]);
  });

  test("cannot be empty where the complex is too small for one", () => {
    const proof = { vectors: [], cycle: [] };
    expectUnreadable(
      withProof({ ...circle, copies: 2 }, proof),
      "proof.vectors: expected 2 entries",
    );
  });
});

describe("a proof that there is a map", () => {
  test.each([[terms("1", -1)], [terms("4", -1)], [terms("2 2", 3, -2)], [terms("1 2", 5, 6)]])(
    "holds with %j",
    (cochain) => {
      expect(faults(withProof(edges, { cochain }))).toEqual([]);
    },
  );

  test.each([
    [[], "coboundary: On {1, 2} the coboundary is 0, and the obstruction is 1."],
    [terms("4"), "coboundary: On {1, 2} the coboundary is -1, and the obstruction is 1."],
    [terms("2", 3), "coboundary: On {1, 2} the coboundary is 3, and the obstruction is 1."],
    [terms("2 12"), "faces: The term cochain[1] is not on a face of dimension 0."],
  ])("fails with %j", (cochain, fault) => {
    expect(faults(withProof(edges, { cochain }))).toEqual([fault]);
  });

  test("does not depend on how the group is generated", () => {
    const file = sample("map");
    const inverse = file.action.generators[0].map((cycle) => cycle.toReversed());
    expect(faults({ ...file, action: { generators: [inverse] } })).toEqual([]);
  });

  test("is checked on every orbit", () => {
    const file = sample("map");
    for (const k of file.proof.cochain.keys()) {
      expect(ruleOf(withProof(file, { cochain: file.proof.cochain.toSpliced(k, 1) }))).toBe(
        "coboundary",
      );
    }
  });

  test("is checked on an orbit whose edges have both ends in one orbit of vertices", () => {
    const triangle = { ...circle, complex: { facets: lists("12 23 13") }, ...acting("123") };
    const file = { ...triangle, copies: null, representation: [[[1]]], exists: true };
    expect(ruleOf({ ...file, proof: { vectors: [[1]], cochain: terms("1") } })).toBe(undefined);
    expect(ruleOf({ ...file, proof: { vectors: [[0]], cochain: [] } })).toBe("generic");
  });

  test("is empty only below the dimension of the representation", () => {
    expect(verify({ ...circle, ...NO_PROOF, copies: 1e9 })).toMatchObject({
      ok: true,
      sphereDimension: 1e9 - 1,
    });
    expectUnreadable({ ...circle, ...NO_PROOF }, "proof.vectors: expected 2 entries");
    const above = { ...circle, ...NO_PROOF, copies: 2 };
    expectUnreadable(withProof(above, { vectors: [[1]] }), "proof.vectors: expected 2 entries");
    expectUnreadable(withProof(above, { vectors: [[1]], cochain: terms("12") }), "proof.vectors");
    expect(ruleOf(withProof(above, { vectors: lists("10 01"), cochain: terms("13") }))).toBe(
      "faces",
    );
  });

  describe("on two simplices that are swapped", () => {
    const simplices = (copies, vector) => ({
      ...edges,
      complex: { facets: lists("01234 56789") },
      ...acting("05 16 27 38 49"),
      copies,
      proof: { vectors: list(5, (v) => list(copies, (j) => vector(v, j))), cochain: [] },
    });
    const momentCurve = (v, j) => (v + 1) ** j;

    test("settles larger faces only for the spheres of dimension 0 and 1", () => {
      expect([1, 2, 4].map((copies) => ruleOf(simplices(copies, momentCurve)))).toEqual(
        Array(3).fill(undefined),
      );
      expect(faults(simplices(3, momentCurve))).toEqual([
        "dimension: The proof reaches dimension 3, and the complex has 4.",
      ]);
    });

    test("is checked on faces that are no facets", () => {
      const lastTurned = (v, j) => (v === 4 ? -momentCurve(2.5, j) * 2 : momentCurve(v, j));
      expect(faults(simplices(2, lastTurned))).toEqual([
        expect.stringMatching(/^coboundary: On \{0, 3, 4\}/),
      ]);
    });
  });
});

test.each([
  [{ exists: "no" }, "exists: expected true or false"],
  [{ copies: 0 }, "copies: expected a whole number"],
  [{ representation: [[[-1]]] }, "copies: expected null"],
  [{ copies: null, representation: [] }, "representation: expected 1 entries"],
  [{ copies: null, representation: [[[1, 0]]] }, "representation[0][0]: expected 1 entries"],
  [{ copies: null, representation: [[[-1e9]]] }, "a product has an entry past"],
  [
    {
      copies: null,
      representation: [
        [
          [0, 1e9],
          [-1e9, 0],
        ],
      ],
    },
    "a product has an entry past",
  ],
  [{ action: { generators: [], free: true } }, "action.free: unknown key"],
  [
    { action: { generators: [[[1, null]]] } },
    "action.generators[0][0][1]: expected a whole number or",
  ],
  [{ complex: { facets: [[]] } }, "complex: expected a complex with a vertex"],
  [{ modulus: 2 }, "did you mean proof.modulus?"],
  [{ exists: true }, 'proof.cycle: not part of a proof that "exists" is true'],
  [withProof(edges, { modulus: 2 }), "proof.modulus: not part of"],
  [withProof(circle, { cochain: [] }), "proof.cochain: not part of"],
  [withProof(circle, { modulus: 1 }), "proof.modulus: expected 2 or more"],
  [withProof(circle, { cycle: [[1, [1, 2], 3]] }), "proof.cycle[0]: expected 2 entries"],
  [withProof(circle, { cycle: [[0.5, [1, 2]]] }), "proof.cycle[0][0]: expected a whole number"],
  [withProof(circle, { vectors: [[1], [1, 1]] }), "proof.vectors[1]: expected 1 entries"],
  [
    withProof(circle, { vectors: [[1], [-1e9 - 1]] }),
    "proof.vectors[1][0]: expected a whole number from",
  ],
])("is unreadable with change %#", (change, message) => {
  expectUnreadable({ ...circle, ...change }, message);
});

describe("past a limit, a claim is not checked", () => {
  const matrices = { ...circle, ...NO_PROOF, copies: null, representation: [lists("010 100 001")] };

  test.each([
    ["images", 8, circle],
    ["images", 12, { ...circle, ...acting("13 24", "1", "1") }],
    ["images", 18, matrices],
    ["dimension", 3, matrices],
    ["dimension", 3, sample("none")],
  ])("%s: %i suffice", (limit, needed, file) => {
    const old = LIMITS[limit];
    onTestFinished(() => Object.assign(LIMITS, { [limit]: old }));
    LIMITS[limit] = needed;
    expect(verify(file).ok).toBe(true);
    LIMITS[limit] = needed - 1;
    expectUnreadable(file, `not checked: past the limit of ${needed - 1} `);
  });

  test("at once, for a board whose edges are too many to check", () => {
    expectUnreadable({ ...circle, complex: { rows: 1000, cols: 1000 } }, "operations");
  });

  test("operations", () => {
    const old = LIMITS.operations;
    onTestFinished(() => Object.assign(LIMITS, { operations: old }));
    LIMITS.operations = 1000;
    expect(verify(circle).ok).toBe(true);
    expectUnreadable(withProof(circle, { cycle: Array(99).fill([0, [1, 2]]) }), "1000 operations");
  });
});

test.each([
  [[], 1n],
  [lists("01 10"), -1n],
  [lists("001 010 100"), -1n],
  [lists("010 001 100"), 1n],
  [lists("213 457 896"), -46n],
  [lists("123 246 011"), 0n],
])("the determinant of %j", (rows, value) => {
  expect(
    determinant(
      rows.map((row) => row.map(BigInt)),
      new Work(),
    ),
  ).toBe(value);
});
