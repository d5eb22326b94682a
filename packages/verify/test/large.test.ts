import { describe, expect, test } from "vitest";
import { checkOutline, parseJson, verify } from "../src/index.ts";
import { scan } from "../src/read/json-scan.ts";
import { personal } from "./example.ts";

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

describe("many personal timetables", () => {
  const many = (count) => {
    const values = Array.from({ length: count }, (_, i) => [[1 + (i % 2)], [2 - (i % 2)]]);
    return personal(values, { rota: values.map((_, i) => (i % 2 ? "0-" : "-1")).join(" ") });
  };

  test("have no share for each agent and group", () => {
    expect(verify(many(256)).agents[0].shares).toHaveLength(256);
    const verdict = verify(many(10_000));
    expect(verdict).toMatchObject({ ok: true, envy: "0", unwanted: "0", leastShare: "1/3" });
    expect(verdict.agents[9999]).toMatchObject({ share: "1/3", margin: "0", shares: null });
  });

  test("have a limit, which the outline of a file shows", () => {
    const outline = (count, format) => scan(JSON.stringify({ ...many(count), format })).outline;
    expect(() => verify(many(10_001))).toThrow("10001 groups, but the limit is 10000");
    expect(() => checkOutline(outline(300, "rookcut-plan/2"))).not.toThrow();
    expect(() => checkOutline(outline(300, "rookcut-plan/1"))).toThrow("the limit is 256");
  });
});
