// The way in which a JSON file is written changes neither its complex nor its verdict.
import { certifyConnectivity, certifyHomology, fromFacets, readComplex } from "@rookcut/complex";
import { describeTopology } from "@rookcut/render";
import { verifyAny } from "@rookcut/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { respellings } from "./support/respell.ts";

const FACETS = '[[0,-7,"1e0"],[1,5000000000000000],[1,10,"é/"],[10,5000000000000000]]';
const facetsOf = (text) => [...readComplex(text).facets()];

test.each([
  FACETS,
  "[[1,2],[2,3],[1,3]]",
  "[[12345678901234567890,1],[12345678901234567890,12345678901234567891]]",
  `{"format":"any","complex":{"facets":${FACETS}}}`,
  '{"_type":"topaz::SimplicialComplex","VERTEX_LABELS":[20,"b",30],"FACETS":[[0,1],[1,2],{"cols":3}]}',
])("the complex in %s is read however it is written", (text) => {
  const facets = facetsOf(text);
  fc.assert(
    fc.property(respellings(text), (other) => void expect(facetsOf(other)).toEqual(facets)),
  );
});

test.each([
  ['[[1000000000000000],["1000000000000000"]]', "both as a number and as a text"],
  ['[[1e20],["100000000000000000000"]]', "both as a number and as a text"],
  ["[[1,1e0]]", "1 appears twice"],
  ["[[1.00000000000000000001]]", "expected a whole number"],
  ["[[1e999999999]]", "expected a whole number"],
])("%s is refused", (text, message) => {
  expect(() => readComplex(text)).toThrow(message);
});

test.each([certifyHomology, certifyConnectivity])(
  "a proof holds however it is written",
  (certify) => {
    const text = JSON.stringify(certify(readComplex(FACETS)));
    const verdict = verifyAny(text);
    expect(verdict.ok).toBe(true);
    fc.assert(
      fc.property(respellings(text), (other) => void expect(verifyAny(other)).toEqual(verdict)),
    );
  },
);

const contractible = (facets, order) =>
  `{"format":"rookcut-connectivity/1","complex":{"facets":${facets}},"connectivity":1,"proof":{"order":${order}}}`;

test("another spelling opens no circle, and a text of digits is not that number", () => {
  expect(verifyAny(contractible("[[1,2],[2,3],[3,1e0]]", "[2,1,3]")).ok).toBe(false);
  const points = contractible('[[1e15],["1000000000000000"]]', '["1000000000000000"]');
  expect(verifyAny(points)).toMatchObject({ ok: false, complex: { fVector: [2] } });
});

test.each(["9007199254740992", "-9007199254740993", "1e400"])("%s is no vertex", (number) => {
  expect(() => verifyAny(contractible(`[[${number}]]`, "[]"))).toThrow("write it as a text");
  expect(() => verifyAny(contractible("[[1]]", `[${number}]`))).toThrow("proof.order[0]");
});

test("a verdict tells {∅} from the void complex", () => {
  const lines = (facets) => describeTopology(verifyAny(certifyHomology(fromFacets(facets))));
  expect(lines([[]]).at(-1)).toMatch(/^ +-1 +1 +Z$/);
  expect(lines([]).at(-1)).toMatch(/void complex/);
});
