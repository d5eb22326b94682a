import { testSolver } from "@rookcut/lab";
import { solve } from "@rookcut/solvers";
import { expect, test } from "vitest";

test("solve passes the lab as it stands, birthday agents and metamorphoses included", async () => {
  const report = await testSolver(solve, {
    domain: { birthday: true },
    metamorphic: true,
    runs: 40,
    timeLimit: 60,
  });
  expect(report.ok).toBe(true);
});
