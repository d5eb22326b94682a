// How a file spells its numbers and texts, and orders its keys, never changes what is read.
import { readdirSync, readFileSync } from "node:fs";
import { normalizeInstance } from "@rookcut/solvers";
import { parseChecked, parseJson, verifyAny } from "@rookcut/verify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { respellings } from "./support/respell.ts";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const samples = ["released", "false"].flatMap((folder) =>
  readdirSync(new URL(folder, import.meta.url), { recursive: true })
    .filter((name) => name.endsWith(".json"))
    .map((name) => `${folder}/${name}`),
);

function outcome(run) {
  try {
    return run();
  } catch (error) {
    if (error.code !== "ROOKCUT_INPUT") throw error;
    return error.message;
  }
}

function expectSameOutcome(text, readers, numRuns) {
  const expected = outcome(() => readers[0](text));
  fc.assert(
    fc.property(respellings(text), (other) => {
      for (const reader of readers) expect(outcome(() => reader(other))).toEqual(expected);
    }),
    { numRuns },
  );
  return expected;
}

const verifiers = [verifyAny, (text) => verifyAny(parseJson(text))];

test.each(samples.filter((path) => !/instance-|given/.test(path)))("the verdict on %s", (path) => {
  expect(expectSameOutcome(read(path), verifiers, 4)).toHaveProperty("ok");
});

const connected = (facets, k, order) =>
  `{"format":"rookcut-connectivity/1","complex":{"facets":${facets}},"connectivity":${k},"proof":{"order":${order}}}`;

test.each([
  ["a circle is not simply connected", connected("[[1,2],[2,3],[3,1e0]]", 1, "[2,1,3]"), false],
  [
    "a number and its text are two points",
    connected('[[1e15],["1000000000000000"]]', 0, "[1e15]"),
    false,
  ],
  [
    "vertices of 16 digits are numbers",
    connected("[[7,5000000000000000],[5e15,8]]", 5, "[5e15]"),
    true,
  ],
])("%s", (_, text, ok) => {
  expect(expectSameOutcome(text, verifiers, 20)).toMatchObject({ ok });
});

test("a vertex that no float holds is refused, and not taken for its text", () => {
  const text = connected('[[9007199254740993],["9007199254740993"]]', 0, '["9007199254740993"]');
  expect(expectSameOutcome(text, verifiers, 20)).toMatch(/^complex\.facets\[0\]\[0\]: /);
});

const instance = (name = '"A/da"', groups = "1") =>
  `{"groups":${groups},"layers":["P"],"time":[0,0.1,123456789012345678901234567890.5],"closed":[[1,2e0]],
    "agents":[{"name":${name},"values":[[0.10000000000000001,-1e-40]]}]}`;
const plan = (own) =>
  `{"format":"rookcut-plan/1","instance":${own},"rules":{},"slots":[[0,0.05]],"rota":[[0]],"assignment":[-0]}`;
const solversReader = [(text) => normalizeInstance(parseChecked(text, () => {}))];

test("the solvers and the verifier read long numbers exactly", () => {
  expect(expectSameOutcome(instance(), solversReader, 50)).toMatchObject({
    time: ["0", "1/10", "246913578024691357802469135781/2"],
    agents: [{ name: "A/da", values: [[`${10n ** 16n + 1n}/${10n ** 17n}`, `-1/${10n ** 40n}`]] }],
  });
  expect(expectSameOutcome(plan(instance()), verifiers, 50)).toMatchObject({ ok: true });
  const released = read("released/instance-1.json");
  expect(expectSameOutcome(released, solversReader, 20)).toEqual(JSON.parse(released));
});

test.each([
  [instance("1e3"), /name: expected a name, but found 1000$/],
  [
    instance("12345678901234567890123"),
    /name: expected a name, but found 12345678901234567890123$/,
  ],
  [instance(undefined, '"1"'), /groups: expected a .*whole number/],
  [instance(undefined, "1.0000000000000000001"), /groups: .* but found 1.0000000000000000001$/],
  [
    instance().replace('"closed"', '"clock":1e400,"title"').replace("[0,", "[1e999,"),
    /limit of 400 digits/,
  ],
])("a number is no text, and a text no count: %#", (text, message) => {
  expect(expectSameOutcome(text, solversReader, 20)).toMatch(message);
  expect(expectSameOutcome(plan(text), verifiers, 20)).toMatch(message);
});
