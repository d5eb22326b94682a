import fc from "fast-check";
import { expect, test } from "vitest";
import { parseJson, verify } from "../src/index.ts";
import { example, plan } from "./example.ts";

test.each([
  [{ format: "rookcut-certificate/2" }, /^format: expected "rookcut-certificate\/1"/],
  [{ claim: { epsilon: "-1" } }, /^claim.epsilon: must not be negative/],
  [{ claim: { epsilon: "1e-999999999" } }, /^claim.epsilon: .* limit of 20000 digits/],
  [{ claim: { fairness: "nice" } }, /^claim.fairness: /],
  [{ claim: { birthday: "Cy" } }, /^claim.birthday: no agent is named "Cy"/],
  [{ claim: { sizes: [2] } }, /^claim.sizes: expected 2 entries/],
  [{ assignment: [0, 2] }, /^assignment\[1\]: expected a whole number from 0 to 1/],
  [{ birthdayAssignments: [] }, /^birthdayAssignments: .* names nobody/],
  [{ division: [[[], []]] }, /^division: expected 2 entries, one for each group/],
  [
    {
      division: [
        [[["1:3", 5]], []],
        [[], []],
      ],
    },
    /^division\[0\]\[0\]\[0\]\[0\]: expected a number/,
  ],
  [
    {
      division: [
        [[[5, 1]], []],
        [[], []],
      ],
    },
    /^division\[0\]\[0\]\[0\]: times out of order/,
  ],
])("%j is unreadable", (change, message) => {
  expect(() => verify(example(change))).toThrow(message);
});

test("parseJson agrees with JSON.parse, but for long numbers", () => {
  const loosened = (value) =>
    JSON.parse(JSON.stringify(value), (_, v) =>
      typeof v === "string" && v !== "" && Number.isFinite(+v) ? +v : v,
    );
  fc.assert(
    fc.property(fc.json({ maxDepth: 4 }), (text) => {
      expect(loosened(parseJson(text))).toEqual(loosened(JSON.parse(text)));
    }),
  );
  expect(parseJson("\uFEFF[0.1, 12, 1e400, 0.10000000000000001]")).toEqual([
    0.1,
    12,
    "1e400",
    "0.10000000000000001",
  ]);
});

test.each([
  ['{\n  "a": [1,, 2]\n}', /^line 2, column 11: malformed JSON/],
  ['{"a": "b', /^line 1, column 9: malformed JSON/],
  ["", /^line 1, column 1: malformed JSON/],
  ['{"a": 1,\n "\\u0061": 1}', /^line 2, column 2: the key "a" appears twice/],
  ['{"a/b": 1, "a\\/b": 2}', /^line 1, column 12: the key "a\/b" appears twice/],
  ['{"\\x": 1}', /^line 1, column 2: malformed JSON/],
  ["{1e400: 1}", /^line 1, column 2: malformed JSON/],
  [`${" ".repeat(2 ** 22)}\n[1 2]`, /^line 2, column 4: malformed JSON/],
  ["[".repeat(100_000), /limit of 32 levels of nesting/],
])("bad JSON %# is refused with its place", (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});

test("keys differ if they differ once their escapes are decoded", () => {
  expect(parseJson(String.raw`{"\\u006e": 1, "\n": 2}`)).toEqual({ "\\u006e": 1, "\n": 2 });
});

test("a long number is restored at its own place, whatever the keys are", () => {
  const text = '{"b:": [[], ",", 1e400], "1": {"__proto__": -1e400}, "0": 2e400}';
  expect(JSON.stringify(parseJson(text))).toBe(
    '{"0":"2e400","1":{"__proto__":"-1e400"},"b:":[[],",","1e400"]}',
  );
  expect(parseJson("1e400")).toBe("1e400");
});

test("an error has its place and its cause as fields, and says which input is at fault", () => {
  const errorOf = (file, instance) => {
    try {
      return verify(file, { instance });
    } catch (error) {
      return error;
    }
  };
  const notice = { place: "claim.epsilon", cause: "must not be negative" };
  const own = errorOf(example({ claim: { epsilon: -1 } }), example().instance);
  expect(own).toMatchObject({ ...notice, notice, inGivenInstance: false });
  const given = errorOf(example(), "{]");
  expect(given).toMatchObject({ place: "line 1, column 2", inGivenInstance: true });
});

test("denominators that would grow without bound are refused", () => {
  const values = Array.from({ length: 20 }, (_, t) => `1/${10n ** 300n + BigInt(t)}`);
  const time = Array.from({ length: 21 }, (_, t) => t);
  const instance = { layers: ["L"], time, agents: [{ name: "A", values: [values] }] };
  expect(() => verify(example({ instance }))).toThrow(/agents\[0\].values: the common denominator/);
});

const [ada, bo] = example().instance.agents;
const named = (count) => Array.from({ length: count }, (_, k) => ({ name: `${k}` }));
const counting = (count) => Array.from({ length: count }, (_, k) => k);

test.each([
  [{ format: "rookcut-instance/2" }, /^instance\.format: expected "rookcut-instance\/1"/],
  [{ groups: 1 }, /^instance\.groups: more layers \(2\) than groups \(1\)/],
  [{ layers: [] }, /^instance\.layers: expected at least one/],
  [{ layers: ["Sea", ""] }, /^instance\.layers\[1\]: expected a name, but found ""/],
  [{ layers: ["Sea", ["Hill"]] }, /^instance\.layers\[1\]: expected a name, but found a list/],
  [{ agents: [] }, /^instance\.agents: expected at least one/],
  [{ agents: [ada, ada] }, /^instance\.agents\[1\]\.name: "Ada" duplicates instance\.agents\[0\]/],
  [{ agents: [{}, bo] }, /^instance\.agents\[0\]\.name: expected a name, but found nothing/],
  [{ agents: [{ name: "Ada" }, bo] }, /^instance\.agents\[0\]\.values: only the birthday agent/],
  [
    {
      agents: [
        {
          ...ada,
          values: [
            [1, 2, 3],
            [1, 2],
          ],
        },
        bo,
      ],
    },
    /values\[0\]: expected 2 entries/,
  ],
  [{ agents: [{ ...ada, values: ["12", [1, 2]] }, bo] }, /values\[0\]: expected a list/],
  [{ time: [0] }, /^instance\.time: expected at least a start and an end/],
  [{ time: [0, 50, 50] }, /^instance\.time\[2\]: times must increase, but 50 follows 50/],
  [{ time: [0, {}, 50] }, /^instance\.time\[1\]: .* but found an object/],
  [{ time: counting(4002), agents: named(1000) }, /^instance: 8002000 values, but the limit/],
  [{ groups: 256, agents: named(7813) }, /^instance\.groups: 2000128 agent–group pairs/],
])("an unreadable instance is refused by its place: %#", (change, message) => {
  const instance = { ...example().instance, ...change };
  expect(() => verify(example({ instance }))).toThrow(message);
});

test.each([
  [{ claim: { birthday: 7 } }, /^claim\.birthday: expected a name or null/],
  [
    { claim: { birthday: "Bo" }, birthdayAssignments: [null, null, [0, 0]] },
    /3 cases for 2 groups/,
  ],
  [
    {
      division: [
        [Array(200_001), []],
        [[], []],
      ],
    },
    /^division: 200001 intervals, but the limit/,
  ],
])("an unreadable certificate is refused by its place: %#", (change, message) => {
  expect(() => verify(example(change))).toThrow(message);
});

test("a key may stand once in each object, however they nest", () => {
  expect(parseJson('{"a": [{"a": 1}], "b": {"a": "\uFEFF"}}')).toEqual({
    a: [{ a: 1 }],
    b: { a: "\uFEFF" },
  });
  expect(() => parseJson('{"a": [], "a": []}')).toThrow(/appears twice/);
  expect(() => parseJson('["a": 1]')).toThrow(/malformed JSON/);
  expect(parseJson("[".repeat(32) + "]".repeat(32))).toHaveLength(1);
});

test("a certificate about a complex has no instance to compare", () => {
  expect(() => verify({ format: "rookcut-homology/1" }, example())).toThrow(/has no instance/);
});

test("work past the limit is refused before it is done", () => {
  const instance = (groups, layers, agents) => ({
    groups,
    layers: counting(layers).map(String),
    time: [0, 1],
    agents: named(agents).map(({ name }) => ({ name, values: Array(layers).fill([0]) })),
  });
  const division = [[Array(10_001).fill([0, 1])]];
  expect(() => verify(example({ instance: instance(1, 1, 5000), division }))).toThrow(
    /^division: 50005000 agent–interval pairs/,
  );
  expect(() =>
    verify({ ...plan(), instance: instance(100, 101, 501), slots: Array(1000) }),
  ).toThrow(/^slots: 50100000 agent–interval pairs/);
  const empty = {
    division: Array(256).fill([[], [], []]),
    assignment: counting(256),
    witness: { method: "walk" },
  };
  expect(() => verify(example({ instance: instance(256, 3, 256), ...empty }))).toThrow(
    /^witness: 50135040 agent–interval pairs/,
  );
});
