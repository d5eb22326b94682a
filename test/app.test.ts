import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rookcut, root, scratch } from "./support/command.ts";

test("app saves the page as one file of under 4 MB, whose policy allows no address", () => {
  const cwd = scratch();
  expect(rookcut(["app", "-o", "page.html"], { cwd }).status).toBe(0);
  const page = readFileSync(join(cwd, "page.html"));
  expect(page.equals(readFileSync(join(root, "dist/app.html")))).toBe(true);
  expect(page.length).toBeLessThan(4_000_000);
  const [, policy] = /"Content-Security-Policy" content="([^"]*)"/.exec(page);
  const sources = policy.split("; ").flatMap((directive) => directive.split(" ").slice(1));
  expect(policy).toMatch(/^default-src 'none';/);
  expect(
    sources.filter((each) => !/^('none'|'sha256-.*'|'wasm-unsafe-eval'|blob:|data:)$/.test(each)),
  ).toEqual([]);
});
