// Files that a release has saved must open, whole, in every later one.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { normalizeInstance } from "@rookcut/solvers";
import { verify } from "@rookcut/verify";
import { expect, test } from "vitest";
import { root } from "./support/command.ts";

const folder = join(root, "test/released");

test.each(readdirSync(folder))("%s still holds, and its instance reads back whole", (name) => {
  const text = readFileSync(join(folder, name), "utf8");
  const { instance, claim, division } = JSON.parse(text);
  expect(verify(text, { instance })).toMatchObject({ ok: true, claim, division });
  expect(normalizeInstance(instance)).toEqual(instance);
});
