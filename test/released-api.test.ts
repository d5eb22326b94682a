// Every name and flag of every release must stay. released-api.json lists them, as read from the
// releases' modules, declarations and help, and released-types/ is a program that compiled against
// their declarations. Add to both at each release, and never change what is there.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import released from "./released-api.json" with { type: "json" };
import { rookcut, root, scratch } from "./support/command.ts";

const libraries = Object.entries(released.libraries);

/** `function`, `class`, a list's entries, or an object's keys. */
function kindOf(value) {
  if (typeof value === "function") return `${value}`.startsWith("class") ? "class" : "function";
  return Array.isArray(value) ? value : Object.keys(value ?? {});
}

test.each(libraries)("rookcut/%s exports its released values", async (library, { values }) => {
  const exported = await import(pathToFileURL(join(root, `dist/${library}.js`)).href);
  for (const [name, kind] of Object.entries(values)) {
    const expected = Array.isArray(kind) ? expect.arrayContaining(kind) : kind;
    expect(kindOf(exported[name]), name).toEqual(expected);
  }
});

test("the declarations have every released value, type and member", () => {
  const lines = libraries.flatMap(([library, { values, types }]) => [
    `import type * as ${library} from "rookcut/${library}";`,
    ...Object.keys(values).map(
      (name) => `type ${library}_value_${name} = typeof ${library}.${name};`,
    ),
    ...Object.entries(types).map(([name, members]) => {
      const keys = members ? `"${members.replaceAll(" ", '" | "')}"` : "never";
      return `type ${library}_${name} = Pick<${library}.${name}, ${keys}>;`;
    }),
  ]);
  expect(compilerErrors(scratch({ "names.ts": lines.join("\n") }))).toBe("");
});

test("a program that uses the released types still compiles", () => {
  const cwd = scratch();
  cpSync(join(root, "test/released-types"), cwd, { recursive: true });
  expect(compilerErrors(cwd)).toBe("");
});

/** Compiles the folder as a strict project in which rookcut is installed. */
function compilerErrors(cwd) {
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", types: [] };
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ type: "module" }));
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/rookcut"));
  symlinkSync(join(root, "node_modules/fast-check"), join(cwd, "node_modules/fast-check"));
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd, encoding: "utf8" });
  return status === 0 ? stdout : `${stdout}exit code ${status}`;
}

/** `--flag`, or `--flag=` if it takes a value, and `--flag=choice` for each choice. */
function flagsIn(help) {
  const options = help.matchAll(/^ {2}(-.*?)(?: {2}|$)(.*(?:\n {3,}.*)*)/gm);
  return [...options].flatMap(([, names, text]) => {
    const choices = /\(choices:([^)]*)\)/.exec(text)?.[1].match(/"[^"]*"/g) ?? [];
    return names
      .match(/(?<=^| )--?[\w-]+/g)
      .flatMap((name) => [
        ...(names.includes("<") ? [] : [name]),
        ...(/[<[]/.test(names) ? [`${name}=`] : []),
        ...choices.map((choice) => `${name}=${JSON.parse(choice)}`),
      ]);
  });
}

test.each(Object.entries(released.commands))("%s has its released flags", (command, flags) => {
  const today = flagsIn(rookcut([command, "--help"]).stdout);
  expect(flags.split(" ").filter((flag) => !today.includes(flag))).toEqual([]);
});
