import { expect, test } from "vitest";
import { parseJson, verify } from "../src/index.ts";

test.each([
  [() => `[${"[],".repeat(3_000_000)}[]]`, /limit of 3000000 lists/],
  [() => `[${"0,".repeat(12_000_001)}0]`, /limit of 12000000 items/],
  [() => " ".repeat(2 ** 27 + 1), /characters, but the limit is 134217728/],
])("JSON past a limit is refused: %#", (text, message) => {
  expect(() => parseJson(text())).toThrow(message);
});

/** Long, and malformed in a way that only parsing finds. */
const long = (fields) => `${" ".repeat(2 ** 22)}{"instance": {${fields}}, "witness": nonsense}`;
const listOf = (length) => `[${'"a,]",'.repeat(length - 1)}{"time": [0, 1], "groups": 999}]`;
const sized = (agents, layers, cells, groups) =>
  long(
    `"agents": ${listOf(agents)}, "layers": ${listOf(layers)}, "time": ${listOf(cells + 1)}${groups ? `, "groups": ${groups} ` : ""}`,
  );

test.each([
  [[100_001, 1, 1, 2], "instance.agents: 100001 agents, but the limit is 100000"],
  [[300, 1, 1], "instance.groups: 300 groups, but the limit is 256"],
  [[100_000, 4, 20, 20], "malformed JSON"],
  [[300, 1, 1, "2.0"], "malformed JSON"],
])("a long file of size %j is judged by its outline", (size, message) => {
  expect(() => verify(sized(...size))).toThrow(message);
});

test("a short or unbalanced file has its faults named in order", () => {
  expect(() => verify(sized(300, 1, 1).trim())).toThrow("malformed JSON");
  expect(() => verify(sized(300, 1, 1).slice(0, -1))).toThrow("malformed JSON");
});
