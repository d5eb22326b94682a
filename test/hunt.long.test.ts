import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "@rookcut/lab";
import { expect, onTestFinished, test, vi } from "vitest";
import { cli, rookcut, root, scratch } from "./support/command.ts";

const text = (cwd, name = "hunt.jsonl") => readFileSync(join(cwd, name), "utf8");
const records = (cwd, name) => text(cwd, name).trimEnd().split("\n").slice(1).map(JSON.parse);
const numbers = (cwd, name) => records(cwd, name).map((record) => record.case);
const upTo = (count) => Array.from({ length: count }, (_, k) => k + 1);
const run = (cwd, line) => rookcut(line.split(" "), { cwd });

/** A solver for one group that runs `misdeed` first. */
const solverThat = (misdeed) => `
  import fs from "node:fs";
  export default ({ time }) => {
    const cells = time.length - 1;
    ${misdeed};
    return { division: [[[[0, cells]]]], search: { queries: cells } };
  };`;

test("a hunt covers every combination, and compares the solvers", () => {
  const cwd = scratch();
  const wrong = join(root, "examples/solvers/equal-slots.ts");
  const flags =
    "--groups 2-3 --cells 4 --family random,chores --cases 20 --jobs 1 --epsilon 1e-3 --json";
  const { status, stdout } = rookcut(["hunt", "pivot", "two-knives", wrong, ...flags.split(" ")], {
    cwd,
  });
  const all = records(cwd);
  const recipes = all.map(({ family, groups, layers, seed }) => [family, groups, layers, seed]);
  expect(new Set(recipes.map(String)).size).toBe(2 * (2 + 3) * 2);

  const { solvers, hard } = JSON.parse(stdout);
  expect(solvers[0]).toMatchObject({ solver: "pivot", solved: 20, worstEnvy: "0" });
  expect(solvers[1].solved).toBeGreaterThan(0);
  expect(solvers[1].solved + solvers[1].skipped).toBe(20);
  expect(solvers[1].queries.median).toBeGreaterThan(0);
  expect(solvers[2]).toMatchObject({ skipped: 10, failed: 10 - solvers[2].solved });
  expect(solvers[2].worstEnvy).toMatch(/^\d+\/\d+$/);
  expect(status).toBe(1);

  const kept = readdirSync(join(cwd, "hunt-hard")).map((name) =>
    JSON.parse(text(cwd, `hunt-hard/${name}`)),
  );
  expect(kept).toHaveLength(hard);
  expect(kept).toEqual(expect.arrayContaining(all.filter((each) => each.hard).map(generate)));
});

test("a hang is not found, a crash has failed, and the hunt goes on after both", () => {
  const cwd = scratch({
    "s.mjs": solverThat("while (cells === 2); if (cells === 3) process.exit(0)"),
  });
  const flags = "--groups 1 --family random --cells 1-4 --cases 4 --time-limit 2 --jobs 1";
  const { status, stdout } = run(cwd, `hunt s.mjs ${flags}`);
  const statuses = records(cwd).map(({ cells, results }) => `${cells} ${results[0].status}`);
  expect(statuses.sort()).toEqual(["1 solved", "2 not-found", "3 failed", "4 solved"]);
  expect(stdout).toMatch(/^s\.mjs +2 +1 +1 +0 /m);
  expect(stdout).toContain("does not mean that no division exists");
  expect(status).toBe(1);
});

test("a built-in search that reaches its time limit exits 3", () => {
  const flags = "--groups 30 --layers 30 --cells 40 --family random --cases 1 --time-limit 0.001";
  const { status, stdout } = run(scratch(), `hunt walk ${flags} --json`);
  expect([status, JSON.parse(stdout).solvers[0].notFound]).toEqual([3, 1]);
});

test("after kill -9 no solver lives on, and the hunt resumes with nothing lost or repeated", async () => {
  const misdeed = `
    globalThis.calls = (globalThis.calls ?? 0) + 1;
    if (calls === 10 && !fs.existsSync("pid")) { fs.writeFileSync("pid", String(process.pid)); for (;;); }`;
  const cwd = scratch({ "s.mjs": solverThat(misdeed) });
  const line = "hunt s.mjs --groups 1 --cases 40";
  const hunt = spawn(process.execPath, [cli, ...`${line} --jobs 1`.split(" ")], { cwd });
  onTestFinished(() => void hunt.kill("SIGKILL"));
  await vi.waitFor(() => expect(text(cwd, "pid")).not.toBe(""), 60_000);
  hunt.kill("SIGKILL");
  await once(hunt, "exit");
  // An orphan that nobody has reaped yet is dead too.
  const state = () =>
    spawnSync("ps", ["-o", "stat=", "-p", text(cwd, "pid")], { encoding: "utf8" }).stdout;
  await vi.waitFor(() => expect(state() ?? "").toMatch(/^(Z|$)/), 30_000);

  const before = text(cwd);
  expect(numbers(cwd)).toEqual(upTo(9));
  appendFileSync(join(cwd, "hunt.jsonl"), '{"case":10,"family":"ra');
  const { status, stdout } = run(cwd, `${line} --jobs 2 --json`);
  expect([status, JSON.parse(stdout).solvers[0].solved]).toEqual([0, 40]);
  expect(text(cwd).startsWith(before)).toBe(true);
  expect(numbers(cwd).sort((a, b) => a - b)).toEqual(upTo(40));
});

test("a hunt leaves alone a file that is not its own", () => {
  const cwd = scratch({ "s.mjs": solverThat(""), "notes.txt": "no line end" });
  const line = "hunt s.mjs --groups 1 --cases 3 --jobs 1";
  run(cwd, line);
  const before = text(cwd);
  const refusal = (more) => {
    const { status, stderr } = run(cwd, line + more);
    expect(status).toBe(2);
    return stderr;
  };
  expect(refusal(" --seed 2")).toContain("other settings (seed 1, not 2)");
  expect(refusal(" --shard 1/2 -o hunt.jsonl")).toContain("shard [1,1], not [1,2]");
  expect(refusal(" -o notes.txt")).toContain("notes.txt: not a hunt's file");
  writeFileSync(join(cwd, "bad.jsonl"), before.replace('"case":2', '"case":4'));
  expect(refusal(" -o bad.jsonl")).toContain("bad.jsonl: line 3: not a case of this hunt");
  appendFileSync(join(cwd, "s.mjs"), "// edited");
  expect(refusal("")).toContain("a solver's file has changed");
  expect([text(cwd), text(cwd, "notes.txt")]).toEqual([before, "no line end"]);
});

test("a hunt stops if another process writes to its file", () => {
  const cwd = scratch({ "s.mjs": solverThat('fs.appendFileSync("hunt.jsonl", "other\\n")') });
  const { status, stderr } = run(cwd, "hunt s.mjs --groups 1 --jobs 1");
  expect([status, stderr]).toEqual([2, expect.stringContaining("another process has changed it")]);
});

test("shards merge without loss or repetition, and the hunt fills what is missing", () => {
  const cwd = scratch({ "s.mjs": solverThat("if (cells === 2) return null") });
  const line = "hunt s.mjs --groups 1 --family random --cells 1-5 --cases 10 --jobs 1";
  for (const shard of ["0/3", "1/3"]) run(cwd, `${line} --shard ${shard}`);
  appendFileSync(join(cwd, "hunt-3-of-3.jsonl"), '{"case":');
  run(cwd, "merge hunt-3-of-3.jsonl -o all.jsonl");
  const merged = run(cwd, "merge hunt-1-of-3.jsonl hunt-1-of-3.jsonl -o all.jsonl --json");
  expect(numbers(cwd, "all.jsonl")).toEqual([1, 3, 4, 6, 7, 9, 10]);
  expect(JSON.parse(merged.stdout)).toMatchObject({ cases: 7, missing: 3 });
  expect(merged.stderr).toContain("3 of the hunt's 10 cases are missing");
  expect(run(cwd, "merge all.jsonl hunt-1-of-3.jsonl -o all.jsonl").stdout).toContain("7 of 10");
  expect(run(cwd, "merge all.jsonl hunt-1-of-3.jsonl -o hunt-1-of-3.jsonl")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is one of the shards"),
  });

  const whole = JSON.parse(run(cwd, `${line} -o all.jsonl --json`).stdout);
  expect(whole).toMatchObject({
    missing: 0,
    solvers: [{ solved: 8, failed: 2, queries: { max: 5 } }],
  });
  expect(readdirSync(join(cwd, "all-hard"))).toHaveLength(2);

  writeFileSync(join(cwd, "other.jsonl"), text(cwd, "all.jsonl").replace('"seed":1', '"seed":2'));
  const { status, stderr } = run(cwd, "merge all.jsonl -o other.jsonl");
  expect([status, stderr]).toEqual([2, expect.stringContaining("other.jsonl: not the same hunt")]);
});

test.each([
  ["--groups 3-2", "such as 2,4-6"],
  ["--groups 2 --shard 3/2", "I from 1 to K"],
  ["--groups 2 --layers 3", "no combination"],
  ["--groups 300", "the limit is 256"],
  ["--cells 3", "required option '--groups <list>'"],
  ["--groups 3 --sizes 4,1", "--groups: --sizes 4,1 needs 2 groups"],
  ["--groups 2 --steps 5", "--steps: only with --adversarial"],
  ["--groups 8 --adversarial", "too many timetables"],
  ["pivto --groups 2", "pivto: no such file, and not one of pivot"],
])("hunt refuses %s, and writes nothing", (flags, message) => {
  const cwd = scratch();
  expect(run(cwd, `hunt ${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(cwd, "hunt.jsonl"))).toBe(false);
});

const hasParallel = /GNU parallel/.test(
  spawnSync("parallel", ["--version"], { encoding: "utf8" }).stdout,
);

test.skipIf(!hasParallel)("the manual's GNU parallel recipe runs, on this machine", () => {
  const [, recipe] = /```text\n(parallel .*?)```/s.exec(text(root, "docs/testing-solvers.md"));
  const cwd = scratch({ rookcut: `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n` });
  spawnSync("chmod", ["+x", "rookcut"], { cwd });
  const env = { ...process.env, PATH: `${cwd}:${process.env.PATH}`, PARALLEL_HOME: cwd };
  const { status, stdout } = spawnSync("sh", ["-ec", recipe], { cwd, env, encoding: "utf8" });
  expect(stdout).toContain("Cases: 200 of 200");
  expect([status, numbers(cwd, "all.jsonl")]).toEqual([0, upTo(200)]);
});
