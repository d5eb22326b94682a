// Installs the package as a user would, from a copy of the tracked files, in a folder of its own.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { root, scratch } from "./support/command.ts";

const copy = mkdtempSync(join(tmpdir(), "rookcut-copy-"));

function run(cwd, command, ...args) {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
}

beforeAll(() => {
  const files = run(
    root,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ).split("\0");
  for (const file of files.filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(copy, file));
  }
  run(copy, "git", "init", "-q");
  run(copy, "git", "add", ".");
  run(
    copy,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "-qm",
    "Copy",
  );
});
afterAll(() => rmSync(copy, { recursive: true, force: true }));

const PROGRAM = `
import { Chessboard, homology } from "rookcut/complex";
import { generate, testSolver } from "rookcut/lab";
import { renderCalendar } from "rookcut/render";
import { divisionAt, plan, solve } from "rookcut/solvers";
import { readTables } from "rookcut/tables";
import { verify } from "rookcut/verify";

const instance = generate({ family: "alike", agents: 5, layers: 2, groups: 3, cells: 6 });
const certificate = await solve(instance, { method: "two-knives" });
const { runs } = await testSolver(solve, { runs: 5 });
console.log(verify(certificate).ok, homology(new Chessboard(5, 3))[2].rank, runs);

const table = await readTables("Name,9:00-10:00,10:00-11:00\\nAda,yes,no\\nBo,no,yes");
const day = await plan(table.instance);
const calendar = await renderCalendar({ certificate: day, verdict: verify(day) }, { date: "2027-01-04" });
console.log(verify(day).slots[0][1], calendar.includes("DTSTART:20270104T100000"));

// Were a type to have become any, the compiler would miss the error that each line expects.
export function misuse() {
  // @ts-expect-error
  plan(instance, { together: ["Ada"] });
  // @ts-expect-error
  readTables("", { decimal: "dot" });
  // @ts-expect-error
  renderCalendar({ certificate: day });
  // @ts-expect-error
  solve(instance, { epsilon: true });
  // @ts-expect-error
  divisionAt([{ row: 0, column: 0, weight: 1 }], { groups: 1, layers: 1 });
  // @ts-expect-error
  verify(certificate).agents[0].envy;
  // @ts-expect-error
  new Chessboard(5, 3).facetCount().toFixed();
  // @ts-expect-error
  generate({ family: "none", agents: 5, layers: 2, groups: 3, cells: 6 });
}
`;

/** Its blocks of commands. The one marked bash is for a clone. */
const README_EXAMPLES = Array.from(
  readFileSync(join(root, "README.md"), "utf8").matchAll(
    /^```sh\n(.*?)^```$|^```console\n\$ (.*?)$/gms,
  ),
  ([, script, command]) => script ?? command,
);

const SOURCES = {
  "npm pack"() {
    // Packing builds, and other tests are using the checkout's own dist.
    symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
    return join(copy, run(copy, "npm", "pack", "--silent").trim().split("\n").at(-1));
  },
  "a git URL": () => `git+${pathToFileURL(copy)}`,
};

test.each(Object.keys(SOURCES))(
  "installed from %s, the README's examples and the typed imports work",
  { timeout: 600_000 },
  (source) => {
    const cwd = scratch({
      "package.json": { private: true, type: "module" },
      "tsconfig.json": {
        compilerOptions: { strict: true, module: "nodenext", target: "es2022", types: [] },
        files: ["program.ts"],
      },
      "program.ts": PROGRAM,
    });
    run(cwd, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", SOURCES[source]());

    cpSync(join(root, "examples"), join(cwd, "examples"), { recursive: true });
    const output = README_EXAMPLES.map((script) =>
      run(cwd, "bash", "-e", "-o", "pipefail", "-c", script),
    ).join("");
    for (const words of ["Verified: exactly envy-free", "Z/3", "Passed"])
      expect(output).toContain(words);
    expect(readFileSync(join(cwd, "rookcut.html"), "utf8")).toContain("Content-Security-Policy");

    // The integer programs and the calendars are loaded on demand, so they are tried too.
    const camp = "plan examples/workshop-choices.csv --capacity 2 --from 9 --to 10 --ics day.ics";
    expect(run(cwd, "npx", "rookcut", ...camp.split(" "))).toContain("Every rule is kept");

    expect(run(cwd, process.execPath, join(root, "node_modules/typescript/bin/tsc"))).toBe("");
    expect(run(cwd, process.execPath, "program.js")).toBe("true 14 5\n600 true\n");
  },
);
