import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { rookcut, root, scratch } from "./support/command.ts";

/** With one group, the whole cake is a right answer. `misdeed` runs first, from two cells up. */
const solverThat = (misdeed) => `
  import fs from "node:fs";
  export const domain = { groups: [1, 1] };
  export default async (instance) => {
    const { time } = instance;
    if (time.length > 2) { ${misdeed} }
    return { division: [[[[time[0], time.at(-1)]]]] };
  };`;

function check(source, flags = [], name = "solver.mjs") {
  const cwd = scratch({ [name]: source });
  return { cwd, ...rookcut(["check", name, ...flags], { cwd }) };
}

test.each([
  ["threw", "Error: boom (solver.mjs:6)", 'throw new Error("boom")'],
  ["nonsense", "division", "return { division: () => 1n }"],
  ["timeout", "within 0.5 s", "for (;;);", ["--time-limit", "0.5"]],
  ["crashed", "exit code 0", "process.exit(0)"],
  ["crashed", "SIGKILL", 'process.kill(process.pid, "SIGKILL")'],
  ["crashed", "uncaught Error: late", 'Promise.reject(new Error("late"))'],
  [
    "crashed",
    "out of memory",
    "for (const a = []; ; ) a.push(Array(1e6).fill(0.5))",
    ["--memory", "48"],
  ],
])("check reports and shrinks %s: %s", (kind, reason, misdeed, flags = []) => {
  const { status, stdout, stderr } = check(solverThat(misdeed), ["--json", ...flags]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    kind,
    reason: expect.stringContaining(reason),
    seed: 1,
    counterexample: { time: [0, 1, 2], agents: [{ values: [[0, 0]] }] },
  });
});

test("what a solver prints stays out of the report", () => {
  const noisy = solverThat('console.log("a"); fs.writeSync(1, "b"); console.error("c")');
  const { status, stdout, stderr } = check(noisy, ["--json", "--runs", "20"]);
  expect([status, JSON.parse(stdout), stderr]).toEqual([0, { ok: true, runs: 20, seed: 1 }, ""]);
});

test("a program that a solver leaves running does not hold up the command", () => {
  const source = solverThat(`
    const { spawn } = await import("node:child_process");
    const waiting = "setInterval(() => fs.existsSync('solver.mjs') || process.exit(), 200)";
    spawn(process.execPath, ["-e", waiting], { stdio: "inherit" });
    process.exit(3);`);
  const instance = { layers: ["L"], time: [0, 1, 2], agents: [{ name: "A", values: [[1, 1]] }] };
  const cwd = scratch({ "solver.mjs": source, "one.json": instance });
  const { stdout } = rookcut(["check", "solver.mjs", "--instance", "one.json"], { cwd });
  expect(stdout).toBe("Failed (crashed): the solver ended its process with exit code 3\n");
});

test("a failure replays from its seed, and from its file with the solver's output", () => {
  const source = solverThat('console.log("cells:", time.length - 1); return { division: [[[]]] }');
  const { cwd, stdout } = check(source, ["--seed", "9", "-o", "failure.json"]);
  const [, replay] = /^Replay: rookcut (.*)$/m.exec(stdout);
  expect(rookcut(replay.split(" "), { cwd }).stdout).toBe(stdout);
  const printed = JSON.parse(
    stdout.slice(stdout.indexOf('{"format"'), stdout.lastIndexOf("}") + 1),
  );
  expect(JSON.parse(readFileSync(join(cwd, "failure.json"), "utf8"))).toEqual(printed);
  expect(rookcut(["check", "solver.mjs", "--instance", "failure.json"], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("is given to nobody"),
    stderr: "cells: 2\n",
  });
});

test("a TypeScript solver may import the library and state a claim", () => {
  const source = `
    import { type Instance, solve } from "rookcut/solvers";
    export const claim = { fairness: "proportional", birthday: "Zoe" } as const;
    export default (instance: Instance) => solve(instance, claim);`;
  expect(check(source, ["--runs", "10"], "solver.ts")).toMatchObject({ status: 0, stderr: "" });
});

test("a CommonJS solver is read with its claim", () => {
  const source = `
    module.exports = ({ time }) => ({ division: [[[time.slice(0, 2)]], [[[time[1], time.at(-1)]]]] });
    module.exports.claim = { epsilon: 1 };
    module.exports.domain = { groups: [2, 2], layers: [1, 1] };`;
  expect(check(source, ["--runs", "10"], "solver.cjs")).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  ["export default (", "solver.mjs: cannot be loaded"],
  ["export const solve = () => {};", "expected a function as the default export"],
  ["process.exit(0);", "while loading, the solver ended its process"],
  ["export default () => {}; export const domain = { groups: 2 };", "solver.mjs: domain.groups"],
])("check refuses the module %j", (source, message) => {
  const { status, stdout, stderr } = check(source, ["--json"]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr.trimEnd()).not.toContain("\n");
});

test("check names a missing module", () => {
  expect(rookcut(["check", join(root, "none.ts")]).stderr).toContain("none.ts: cannot be read");
});

test.each(["solver.mjs", "solver.ts"])(
  "%s may import any entry where none is installed",
  (name) => {
    const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    const entries = Object.keys(exports).filter((subpath) => exports[subpath].types);
    const imports = entries.map((subpath) => `import "rookcut${subpath.slice(1)}";`).join("");
    const use = `await (await import("rookcut/tables")).blankGrid({ agents: "2", days: "Mon" })`;
    const { status, stderr } = check(imports + solverThat(use), ["--runs", "5"], name);
    expect([entries.length, status, stderr]).toEqual([6, 0, ""]);
  },
);
