// Equivariant maps to spheres: the library against the verifier, theorems and brute forces.
import { list, range } from "@rookcut/common";
import {
  actionIndex,
  boxAction,
  Chessboard,
  certifySphereMap,
  columnAction,
  copyAction,
  cyclicGroup,
  deletedJoin,
  fromFacets,
  joinAction,
  permutationAction,
  skeleton,
} from "@rookcut/complex";
import { UnreadableError, verifyAny } from "@rookcut/verify";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  chromaticNumber,
  completeGraph,
  graphOf,
  graphs,
  isPlanar,
} from "../packages/complex/test/small-graphs.ts";
import { alterations, altered } from "./support/altered.ts";
import { respellings } from "./support/respell.ts";

/** True or false once the verifier has accepted the proof, and null if there is none. */
function hasMap(action, options) {
  const certificate = certifySphereMap(action, options);
  if (!certificate) return null;
  const { failures, exists } = verifyAny(JSON.stringify(certificate));
  expect(failures).toEqual([]);
  return exists;
}

const board = (rows, columns, group) => columnAction(new Chessboard(rows, columns), group);
const points = (n) => fromFacets(list(n, (i) => [i]));
const joinPower = (action, k) => (k === 1 ? action : joinAction(joinPower(action, k - 1), action));
const rotation = (n, step) => {
  const polygon = fromFacets(list(n, (i) => [i, (i + 1) % n]));
  return permutationAction(
    polygon,
    list(step, (first) => list(n / step, (k) => first + k * step)),
  );
};

describe("Lemma 1", () => {
  test.each([1, 2, 3, 4, 5])("holds for q = %i, and needs all its rows", (q) => {
    expect(hasMap(board(2 * q - 1, q))).toBe(false);
    for (let rows = 1; rows < Math.min(2 * q - 1, 8); rows++)
      expect(hasMap(board(rows, q))).toBe(true);
  });

  test("is found by elimination too, and for other groups", () => {
    const { complex, move } = board(5, 3);
    const cycles = list(5, (row) => range(3).map((g) => move(g, 3 * row)));
    expect(hasMap(permutationAction(fromFacets(complex.facets()), cycles))).toBe(false);
    expect(hasMap(board(7, 4, cyclicGroup(4)))).toBe(false);
    expect(hasMap(board(8, 3))).toBe(false);
    // Here Z_3 moves the rows.
    const rows = list(3, (column) => [column, 3 + column, 6 + column]);
    expect(hasMap(permutationAction(new Chessboard(3, 3), rows))).toBe(true);
  });

  test("has no analogue for a group whose order is no prime power", () => {
    const symmetric = permutationAction(
      points(6),
      [
        [0, 1, 2],
        [3, 4, 5],
      ],
      [
        [0, 3],
        [1, 5],
        [2, 4],
      ],
    );
    expect(hasMap(board(6, 6))).toBe(true);
    expect(hasMap(joinPower(symmetric, 6))).toBe(true);
  });
});

test("the Borsuk–Ulam theorem, in each dimension", () => {
  const sphere = (d) => joinPower(permutationAction(points(2), [[0, 1]]), d + 1);
  for (const d of range(5)) {
    for (const copies of [1, 2, 3, 4, 5]) expect(hasMap(sphere(d), { copies })).toBe(copies > d);
  }
  expect(hasMap(sphere(2), { copies: 1e9 })).toBe(true);
});

test("past the first obstruction the answer is open, unless the sphere has no higher homotopy", () => {
  const twoSimplices = fromFacets([range(5), range(5).map((v) => v + 5)]);
  const swap = permutationAction(
    twoSimplices,
    list(5, (v) => [v, v + 5]),
  );
  expect(range(5).map((d) => hasMap(swap, { copies: d + 1 }))).toEqual([
    true,
    true,
    null,
    true,
    true,
  ]);
});

describe("any integer representation", () => {
  const quarterTurn = [
    [0, -1],
    [1, 0],
  ];

  test("may be the target", () => {
    const circle = rotation(8, 2);
    expect(hasMap(circle, { representation: [quarterTurn] })).toBe(true);
    expect(hasMap(joinPower(circle, 2), { representation: [quarterTurn] })).toBe(false);
    // A connected complex has no map to two points that are swapped, but one to a fixed point.
    expect(hasMap(circle, { representation: [[[-1]]] })).toBe(false);
    expect(hasMap(circle, { representation: [[[1]]] })).toBe(true);
  });

  test("needs a modulus that is no prime where the obstruction is divisible", () => {
    // The Euler class of a half turn is twice the generator of H²(Z_4) = Z/4.
    const certificate = certifySphereMap(joinPower(rotation(8, 2), 2), {
      representation: [
        [
          [-1, 0],
          [0, -1],
        ],
      ],
    });
    expect(certificate).toMatchObject({ exists: false, copies: null, proof: { modulus: 4 } });
    expect(verifyAny(certificate).ok).toBe(true);
  });

  test("may need the subdivision, where an edge would go through the origin", () => {
    const certificate = certifySphereMap(joinPower(rotation(4, 1), 2), {
      representation: [
        [
          [-1, 0],
          [0, -1],
        ],
      ],
    });
    expect(certificate.complex.facets).toHaveLength(16 * 24);
    expect(verifyAny(certificate)).toMatchObject({ ok: true, exists: false });
  });

  test.each([
    [{ representation: [] }, "a matrix for each of the action's 1 generators"],
    [{ representation: [[[1, 0]]] }, "representation[0]: expected 1 rows of 1 entries"],
    [{ representation: [[[0.5]]] }, "expected whole numbers"],
    [{ representation: [[[2]]] }, "break a relation"],
    [{ representation: [quarterTurn], copies: 1 }, "only one of them"],
    [{ copies: 0 }, "copies: expected a whole number"],
  ])("%j is refused", (options, message) => {
    expect(() => certifySphereMap(rotation(8, 2), options)).toThrow(message);
  });
});

test("an action that is not free is refused, with a face that shows it", () => {
  const flip = permutationAction(fromFacets([[0, 1]]), [[0, 1]]);
  expect(() => certifySphereMap(flip)).toThrow("maps the face [0, 1] to itself");
  expect(() => certifySphereMap(board(0, 2))).toThrow("no vertex");
});

describe("on seeded graphs", () => {
  test("the deleted join maps to S² exactly when the graph is planar", () => {
    const answers = [];
    const property = fc.property(graphs(7), (edges) => {
      fc.pre(edges.length > 0);
      const answer = hasMap(copyAction(deletedJoin(fromFacets(edges), 2)), { copies: 3 });
      expect(answer).toBe(isPlanar(edges));
      answers.push(answer);
    });
    fc.assert(property, { numRuns: 60, examples: [[completeGraph(5)], [completeGraph(4)]] });
    expect(new Set(answers)).toEqual(new Set([true, false]));
  });

  test("the box complex maps to S⁰ exactly when two colours do, and never refutes a colouring", () => {
    const property = fc.property(fc.oneof(graphs(7, 3), graphs(6)), (edges) => {
      fc.pre(edges.length > 0);
      const [action, colours] = [boxAction(graphOf(7, edges)), chromaticNumber(7, edges)];
      expect(hasMap(action)).toBe(colours <= 2);
      expect(hasMap(action, { copies: colours - 1 })).not.toBe(false);
      const index = actionIndex(action);
      if (index > 0) expect(hasMap(action, { copies: index })).toBe(false);
    });
    fc.assert(property, { numRuns: 40 });
  });
});

describe("a certificate", () => {
  const graph = (n) => copyAction(deletedJoin(skeleton(fromFacets([range(n)]), 1), 2));
  const certificates = [
    certifySphereMap(board(3, 2)),
    certifySphereMap(board(5, 3)),
    certifySphereMap(board(4, 3)),
    certifySphereMap(board(4, 4)),
    certifySphereMap(graph(4), { copies: 3 }),
    certifySphereMap(rotation(6, 3)),
    certifySphereMap(rotation(8, 2), { representation: [[[-1]]] }),
  ];

  test("holds however it is written", () => {
    for (const certificate of certificates) {
      const [text, verdict] = [JSON.stringify(certificate), verifyAny(certificate)];
      const property = fc.property(
        respellings(text),
        (other) => void expect(verifyAny(other)).toEqual(verdict),
      );
      fc.assert(property, { numRuns: 5 });
    }
  });

  test("proves nothing false once it is altered", () => {
    const counts = { rejected: 0, accepted: 0 };
    const property = fc.property(
      fc.constantFrom(...certificates),
      alterations,
      (certificate, changes) => {
        const file = changes.reduce(altered, certificate);
        try {
          if (!verifyAny(file).ok) return void counts.rejected++;
        } catch (error) {
          return error instanceof UnreadableError;
        }
        const { rows, cols, facets } = file.complex;
        const complex = facets ? fromFacets(facets) : new Chessboard(rows, cols);
        const target = file.copies
          ? { copies: file.copies }
          : { representation: file.representation };
        const truth = certifySphereMap(
          permutationAction(complex, ...file.action.generators),
          target,
        );
        expect(file.exists).toBe(truth.exists);
        counts.accepted++;
      },
    );
    fc.assert(property, { numRuns: 800 });
    expect(Math.min(counts.rejected / 200, counts.accepted / 20)).toBeGreaterThan(1);
  });
});
