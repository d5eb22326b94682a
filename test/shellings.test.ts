// Shellings: the library against the verifier, and both against the definition.
import { range } from "@rookcut/common";
import { Chessboard, certifyShelling, fromFacets } from "@rookcut/complex";
import { UnreadableError, verifyAny } from "@rookcut/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { presentationComplex, projectivePlane } from "../packages/complex/test/spaces.ts";
import { alterations, altered } from "./support/altered.ts";
import { respellings } from "./support/respell.ts";

/** The facet meets each earlier one within a side that it shares with some earlier one. */
function fits(facet, earlier) {
  const missed = earlier.map((other) => facet.filter((vertex) => !other.includes(vertex)));
  const singles = missed.filter(({ length }) => length === 1).flat();
  return missed.every((vertices) => vertices.some((vertex) => singles.includes(vertex)));
}

function isShellable(facets, earlier = [], seen = new Set()) {
  const key = `${earlier.toSorted()}`;
  if (earlier.length === facets.length) return true;
  if (seen.has(key)) return false;
  seen.add(key);
  return facets.some(
    (facet) => fits(facet, earlier) && isShellable(facets, [...earlier, facet], seen),
  );
}

const pure = (size) =>
  fc
    .array(fc.subarray(range(6), { minLength: size, maxLength: size }), {
      minLength: 1,
      maxLength: 8,
    })
    .map(fromFacets);
const small = fc.oneof(pure(1), pure(2), pure(3), pure(3), pure(4));

test.each([1, 2, 3, 4, 5])("Δ_{2q−1,q} is shellable for q = %i", (q) => {
  const certificate = certifyShelling(new Chessboard(2 * q - 1, q));
  expect(verifyAny(certificate)).toMatchObject({ ok: true, shellable: true });
});

test("small complexes are decided as a brute force decides them", () => {
  const answers = new Set();
  const property = fc.property(small, (complex) => {
    const shellable = isShellable([...complex.facets()]);
    expect(verifyAny(certifyShelling(complex))).toMatchObject({ ok: true, shellable });
    answers.add(shellable);
  });
  fc.assert(property);
  expect(answers.size).toBe(2);
});

test("the verifier accepts exactly the orders that are shellings", () => {
  const orders = small.chain((complex) => {
    const facets = [...complex.facets()];
    return fc.shuffledSubarray(facets, { minLength: facets.length });
  });
  const property = fc.property(orders, (order) => {
    const file = {
      format: "rookcut-shelling/1",
      complex: { facets: order },
      shellable: true,
      proof: { order },
    };
    expect(verifyAny(file).ok).toBe(order.every((facet, i) => fits(facet, order.slice(0, i))));
  });
  fc.assert(property, { numRuns: 300 });
});

test("the dunce hat is not decided, and a complex that is not pure is refused", () => {
  expect(
    certifyShelling(presentationComplex({ generators: 1, relators: [[1, 1, -1]] })),
  ).toBeNull();
  expect(() => certifyShelling(fromFacets([[1, 2], [3]]))).toThrow("facets of 1 and of 2 vertices");
});

const certificates = [
  new Chessboard(3, 2),
  projectivePlane,
  fromFacets([
    [0, 1, 2],
    [0, 3, 4],
  ]),
].map((each) => certifyShelling(each));

test("a certificate holds however it is written", () => {
  for (const certificate of certificates) {
    const verdict = verifyAny(certificate);
    const texts = respellings(JSON.stringify(certificate));
    fc.assert(
      fc.property(texts, (text) => void expect(verifyAny(text)).toEqual(verdict)),
      { numRuns: 5 },
    );
  }
});

test("no altered certificate proves what is false", () => {
  let rejected = 0;
  const property = fc.property(
    fc.constantFrom(...certificates),
    alterations,
    (certificate, changes) => {
      const file = changes.reduce(altered, certificate);
      try {
        if (!verifyAny(file).ok) return void rejected++;
      } catch (error) {
        return error instanceof UnreadableError;
      }
      const { rows, cols, facets } = file.complex;
      const complex = facets ? fromFacets(facets) : new Chessboard(rows, cols);
      expect(isShellable([...complex.facets()])).toBe(file.shellable);
    },
  );
  fc.assert(property, { numRuns: 400 });
  expect(rejected).toBeGreaterThan(100);
});
