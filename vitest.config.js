import { defineConfig } from "vitest/config";

const LONG = "**/*.long.test.ts";
/** These replace a module, and so cannot share the loaded ones with other tests. */
const MOCKING = "packages/solvers/test/anneal.test.ts";
const globalSetup = ["test/support/build.ts"];
const shared = {
  setupFiles: ["test/support/seed.ts"],
  // Generous, because no test is about speed and shared machines stall.
  testTimeout: 120_000,
  hookTimeout: 300_000,
  // Unbundled, mathjs takes seconds to load in every test file.
  deps: { optimizer: { ssr: { enabled: true, include: ["mathjs"] } } },
};

export default defineConfig({
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...shared,
          name: "unit",
          include: ["packages/*/test/**/*.test.ts"],
          exclude: [LONG, MOCKING],
          // Loading the source again for each file would take a third of the time.
          isolate: false,
        },
      },
      {
        test: {
          ...shared,
          name: "whole",
          include: ["test/**/*.test.ts", MOCKING],
          exclude: [LONG],
          globalSetup,
        },
      },
      {
        test: { ...shared, name: "long", include: [`{test,packages/*/test}/${LONG}`], globalSetup },
      },
    ],
  },
});
