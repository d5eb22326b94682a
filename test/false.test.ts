// false/KIND/RULE.json, or RULE.variant.json, is a small file that breaks that rule and no other.
import { readdirSync, readFileSync } from "node:fs";
import { RULES, verify } from "@rookcut/verify";
import { describe, expect, test } from "vitest";

const folder = new URL("false/", import.meta.url);
const read = (path) => readFileSync(new URL(path, folder), "utf8");
const ruleOf = (name) => name.split(".")[0];

const kindOf = (format) => /^rookcut-(.+)\//.exec(format)[1];

describe.each([...new Set(Object.keys(RULES).map(kindOf))])("%s", (kind) => {
  const names = readdirSync(new URL(kind, folder));
  const versions = Object.keys(RULES).filter((format) => kindOf(format) === kind);

  test("has a false sample for each rule", () => {
    expect(new Set(names.map(ruleOf))).toEqual(
      new Set(versions.flatMap((format) => RULES[format])),
    );
  });

  test.each(names)("%s fails by exactly its rule", (name) => {
    const instance = ruleOf(name) === "instance" ? read("given.json") : undefined;
    const verdict = verify(read(`${kind}/${name}`), { instance });
    expect(versions).toContain(verdict.format);
    expect(RULES[verdict.format]).toContain(ruleOf(name));
    expect(verdict.ok).toBe(false);
    expect(new Set(verdict.failures.map(({ rule }) => rule))).toEqual(new Set([ruleOf(name)]));
  });
});

test.each(readdirSync(new URL("plan", folder)))(
  "the plan %s is false in the second format too",
  (name) => {
    const instance = ruleOf(name) === "instance" ? read("given.json") : undefined;
    const file = { ...JSON.parse(read(`plan/${name}`)), format: "rookcut-plan/2" };
    expect(verify(file, { instance }).ok).toBe(false);
  },
);
