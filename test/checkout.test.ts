import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { root, scratch } from "./support/command.ts";

const read = (...path) => readFileSync(join(...path), "utf8");

test.runIf(existsSync(join(root, ".git")))("where Git would write CRLF, a checkout has LF", () => {
  const [folder, files] = [
    scratch(),
    ["README.md", "docs/plan.svg", "examples/sports-day.csv", ".ci/run"],
  ];
  execFileSync(
    "git",
    ["-c", "core.autocrlf=true", "checkout-index", `--prefix=${folder}/`, ...files],
    { cwd: root },
  );
  expect(files.filter((file) => read(folder, file).includes("\r"))).toEqual([]);
});

test("the manifest and the README ask for a Node that the locked tools accept", () => {
  const minorOf = (range) => Number(/\b20\.(\d+)/.exec(range)?.[1] ?? 0);
  const locked = Object.values(JSON.parse(read(root, "package-lock.json")).packages);
  const needed = Math.max(...locked.map(({ engines }) => minorOf(engines?.node)));
  expect(minorOf(manifest.engines.node)).toBe(needed);
  expect(read(root, "README.md")).toContain(`Node 20.${needed}`);
});

test("all that is installed with the package is imported by its source", () => {
  const source = readdirSync(join(root, "packages"))
    .map((name) => join(root, "packages", name, "src"))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .filter((file) => /\.tsx?$/.test(file))
        .map((file) => read(folder, file)),
    )
    .join("");
  const unused = Object.keys(manifest.dependencies).filter(
    (name) => !new RegExp(`(from |import\\()"${name}["/]`).test(source),
  );
  // graphology asks its users to install its types.
  expect(unused).toEqual(["graphology-types"]);
});
