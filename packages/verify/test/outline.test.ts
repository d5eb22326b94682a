import { expect, test } from "vitest";
import { checkOutline, parseChecked, sizeIn } from "../src/index.ts";
import { scan } from "../src/read/json-scan.ts";

test("an outline has the top two levels of objects, and nothing inside a list", () => {
  const { lengths, numbers } = scan(`{
    "a": [1, [2, 3], {"b": [4], "c": 5}, "x,]\\",y"], "n" : 12 , "half": 1.5, "text": "7",
    "in": {"list": [[], []], "m":304, "deep": {"list": [1, 2, 3], "k": 1}, "\\u0067": 9},
    "last": 8}`).outline;
  expect(Object.fromEntries(lengths)).toEqual({ a: 4, "in.list": 2 });
  const whole = [...numbers].filter(([, number]) => !Number.isNaN(number));
  expect(Object.fromEntries(whole)).toEqual({ n: 12, "in.m": 304, "in.g": 9, last: 8 });
  expect([...numbers.keys()]).toEqual(expect.arrayContaining(["half", "text", "in.deep"]));
  expect(scan("[[1, 2], [3]]").outline.lengths.size).toBe(0);
  expect(scan('{"a": [1, 2]').outline).toBeUndefined();
});

test.each([
  ["[123456789012345, 1.2345678901234, true, false]", true],
  ["[1234567890123456]", false],
  ["[1.23456789012345]", false],
  ["[1e1]", false],
  ["[0E1]", false],
  ['["1234567890123456", "1e1"]', true],
])("a float holds every number of %s: %s", (text, expected) => {
  expect(scan(text).onlyShortNumbers).toBe(expected);
});

test("only a long text is checked by its outline", () => {
  const seen = [];
  const check = ({ lengths }) => seen.push(lengths.get("a"));
  expect(parseChecked('{"a": [1]}', check)).toEqual({ a: [1] });
  expect(parseChecked(`{"a": [1, 2]}${" ".repeat(2 ** 22)}`, check)).toEqual({ a: [1, 2] });
  expect(seen).toEqual([2]);
});

const outlineOf = (agents, layers, cells, groups) => ({
  lengths: new Map(
    Object.entries({ agents, layers, time: cells + 1 }).map(([key, n]) => [`instance.${key}`, n]),
  ),
  numbers: new Map(groups ? [["instance.groups", groups]] : []),
});

test("the size of an instance has one group for each agent by default, and NaN for what is missing", () => {
  const size = { agents: 5, layers: 2, cells: 3 };
  expect(sizeIn(outlineOf(5, 2, 3), "instance.")).toEqual({ ...size, groups: 5 });
  expect(sizeIn(outlineOf(5, 2, 3, 4), "instance.")).toEqual({ ...size, groups: 4 });
  expect(Object.values(sizeIn(outlineOf(5, 2, 3)))).toEqual(Array(4).fill(Number.NaN));
  expect(() => checkOutline(outlineOf(100_000, 4, 20, 20))).not.toThrow();
});

test.each([
  [[100_001, 1, 1, 2], "instance.agents: 100001 agents, but the limit is 100000"],
  [[2, 1, 100_001, 2], "instance.time: 100001 cells, but the limit is 100000"],
  [[1000, 9, 1000, 2], "instance: 9000000 values, but the limit is 8000000"],
  [[300, 1, 1, 257], "instance.groups: 257 groups, but the limit is 256"],
  [[100_000, 1, 1, 21], "2100000 agent–group pairs, but the limit is 2000000"],
])("the size %j is refused", (size, message) => {
  expect(() => checkOutline(outlineOf(...size))).toThrow(message);
});
