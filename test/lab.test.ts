import { generate, testSolver } from "@rookcut/lab";
import { solve } from "@rookcut/solvers";
import { expect, test } from "vitest";
import { rookcut } from "./support/command.ts";

const recipe = { family: "alike", agents: 5, layers: 2, groups: 3, cells: 6, seed: 4 };
const run = (change = {}) =>
  rookcut([
    "generate",
    ...Object.entries({ ...recipe, ...change }).map(([key, value]) => `--${key}=${value}`),
  ]);

test("generate prints the library's instance, which solve reads", () => {
  const { stdout } = run();
  expect(JSON.parse(stdout)).toEqual(generate(recipe));
  expect(rookcut(["solve", "-", "--json"], { input: stdout }).status).toBe(0);
});

test.each([
  [{ family: "nice" }, "random, signed"],
  [{ layers: 4 }, "more layers (4) than groups (3)"],
  [{ cells: 1e9 }, "the limit is 100000"],
])("generate refuses %j", (change, message) => {
  expect(run(change)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("solve passes the lab as it stands, birthday agents and metamorphoses included", async () => {
  const report = await testSolver(solve, {
    domain: { birthday: true },
    metamorphic: true,
    runs: 20,
    timeLimit: 60,
  });
  expect(report.ok).toBe(true);
});
