import { spawn } from "node:child_process";
import { once } from "node:events";
import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { generate } from "@rookcut/lab";
import { describe, expect, test } from "vitest";
import { cli, rookcut, root, scratch } from "./support/command.ts";

const example = join(root, "examples/sports-class.json");
const instance = JSON.parse(readFileSync(example, "utf8"));
const [first, ...others] = instance.agents;
const hard = generate({ family: "random", agents: 81, layers: 81, groups: 81, cells: 96 });

test("solve saves what --json prints, the same bytes each time, and verify accepts it", () => {
  const cwd = scratch();
  const { status, stdout, stderr } = rookcut(["solve", example, "--json", "-o", "cert.json"], {
    cwd,
  });
  expect([status, stderr]).toEqual([0, ""]);
  expect(readFileSync(join(cwd, "cert.json"), "utf8")).toBe(stdout);
  expect(rookcut(["solve", "-", "--json"], { input: JSON.stringify(instance) }).stdout).toBe(
    stdout,
  );

  const checked = rookcut(["verify", "-", "--instance", example, "--json"], { input: stdout });
  expect(checked.status).toBe(0);
  expect(JSON.parse(checked.stdout)).toMatchObject({ ok: true, envy: "0", agents: { length: 7 } });
});

test("a false certificate exits 1", () => {
  const certificate = JSON.parse(rookcut(["solve", example, "--json"]).stdout);
  certificate.division.reverse();
  const { status, stdout } = rookcut(["verify", "-"], { input: JSON.stringify(certificate) });
  expect(status).toBe(1);
  expect(stdout).toMatch(/envies group/);
});

test("other groups than the instance's must be asked for", () => {
  const input = rookcut(["solve", example, "--groups", "4", "--json"]).stdout;
  const args = ["verify", "-", "--instance", example];
  expect(rookcut(args, { input })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/4 groups, not 3/),
  });
  expect(rookcut([...args, "--groups", "4"], { input }).status).toBe(0);
});

describe.each(["solve", "verify"])("%s exits 2 and names the place", (command) => {
  const wrap = (text) =>
    command === "solve" ? text : `{"format": "rookcut-certificate/1", "instance": ${text}}`;
  const changed = (change) => JSON.stringify({ ...instance, ...change });
  const firstAgent = (change) => changed({ agents: [{ ...first, ...change }, ...others] });
  const firstValue = (value) =>
    firstAgent({ values: first.values.with(1, first.values[1].with(2, value)) });

  test.each([
    ["malformed JSON", '{"layers":\n [oops]}', /line 2, column 3: malformed JSON/],
    [
      "a ragged row",
      firstAgent({ values: first.values.with(1, [1]) }),
      /agents\[0\]\.values\[1\]: expected 6 entries/,
    ],
    [
      "times out of order",
      changed({ time: instance.time.with(2, 560) }),
      /time\[2\]: times must increase/,
    ],
    [
      "duplicate names",
      firstAgent({ name: "Chen" }),
      /agents\[2\]\.name: "Chen" duplicates .*agents\[0\]/,
    ],
    ["more layers than groups", changed({ groups: 2 }), /groups: more layers/],
    ["more groups than agents", changed({ groups: 8 }), /groups: more groups/],
    ["a zero denominator", firstValue("1/0"), /values\[1\]\[2\]: "1\/0" has a zero denominator/],
    [
      "an unknown version",
      changed({ format: "rookcut-instance/2" }),
      /format: expected "rookcut-instance\/1"/,
    ],
    [
      "missing values",
      firstAgent({ values: undefined }),
      /agents\[0\]\.values: .*only the birthday agent/,
    ],
    [
      "a huge exponent",
      firstValue("@").replace('"@"', "1e999999999"),
      /values\[1\]\[2\]: .*limit of 400 digits/,
    ],
    ["deep nesting", `{"layers": ${"[".repeat(1e5)}`, /limit of 32 levels/],
    [
      "too many agents",
      changed({ agents: Array(100_001).fill({}) }),
      /agents: 100001 agents, but the limit is 100000/,
    ],
    [
      "too many cells",
      changed({ time: Array(100_002).fill(0) }),
      /time: 100001 cells, but the limit/,
    ],
  ])("for %s", (_, text, message) => {
    const { status, stdout, stderr } = rookcut([command, "bad.json"], {
      cwd: scratch({ "bad.json": wrap(text) }),
    });
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).toMatch(/^error: [^\n]*\n$/);
  });
});

test.each([
  [["--birthday", "Zed\u001b[2J"], /no agent is named "Zed\\u001b/],
  [["--sizes", "3,3,3"], /sum to 9, but there are 7 agents/],
  [["--sizes", "3,x"], /--sizes.*whole number/],
  [["--round", "0"], /round: must be positive/],
  [["--method", "guess"], /Allowed choices/],
  [["-o", "nowhere/cert.json"], /nowhere\/cert.json: cannot be written/],
])("solve %j exits 2", (flags, message) => {
  expect(rookcut(["solve", example, ...flags])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("a time limit exits 3, says what is promised and keeps the old file", () => {
  const cwd = scratch({ "hard.json": hard, "cert.json": "old" });
  const { status, stderr } = rookcut(
    ["solve", "hard.json", "--time-limit", "0.01", "-o", "cert.json"],
    { cwd },
  );
  expect(status).toBe(3);
  expect(stderr).toMatch(/time limit.*Theorem 1 promises/);
  expect(readFileSync(join(cwd, "cert.json"), "utf8")).toBe("old");
});

test.each([
  ["solve", [], "big.json: groups: 300 groups, but the limit is 256"],
  ["solve", ["--groups", "4"], "malformed JSON"],
  ["plan", ["--sizes", "100,200"], "malformed JSON"],
  ["convert", [], "malformed JSON"],
])("%s %j judges a long file by its outline before it is parsed", (command, flags, message) => {
  const agents = `[${"nonsense,".repeat(299)}{}]`;
  const text = `{"layers": ["a"], "time": [0, 1], "agents": ${agents}}${" ".repeat(2 ** 22)}`;
  const cwd = scratch({ "big.json": text });
  const { status, stderr } = rookcut([command, "big.json", ...flags], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("a result given for a problem, or a problem for a result, gets a pointer", () => {
  const cwd = scratch({ "poll.csv": "Name,9:00-10:00\nAda,yes\n" });
  rookcut(["solve", example, "-o", "cert.json"], { cwd });
  for (const [command, file, advice] of [
    ["plan", "cert.json", /^error: cert.json: .*which rookcut verify checks and prints\n$/],
    ["verify", "poll.csv", /seems to be a table, and verify checks what plan or solve saves/],
    ["verify", example, /no answer yet; verify checks what plan or solve saves/],
  ]) {
    const { status, stderr } = rookcut([command, file], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringMatching(advice)]);
  }
});

test("Ctrl-C leaves no file behind", async () => {
  const cwd = scratch();
  const child = spawn(process.execPath, [cli, "solve", "-", "-o", "cert.json"], { cwd });
  await new Promise((written) => child.stdin.end(JSON.stringify(hard), written));
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(readdirSync(cwd)).toEqual([]);
});

test("an output that is a link stays a link", () => {
  const cwd = scratch({ "real.json": "old" });
  symlinkSync("real.json", join(cwd, "link.json"));
  rookcut(["solve", example, "-o", "link.json"], { cwd });
  expect(lstatSync(join(cwd, "link.json")).isSymbolicLink()).toBe(true);
  expect(rookcut(["verify", "real.json"], { cwd }).status).toBe(0);
});

test("the help lists every command, and each has its own", () => {
  const { status, stdout } = rookcut(["--help"]);
  expect(status).toBe(0);
  for (const name of [
    "solve",
    "verify",
    "template",
    "convert",
    "complex",
    "generate",
    "check",
    "hunt",
    "merge",
  ]) {
    expect(stdout).toMatch(new RegExp(`^  ${name} `, "m"));
    expect(rookcut([name, "--help"]).stdout).toMatch(`Usage: rookcut ${name}`);
  }
});
