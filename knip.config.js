export default {
  preprocessor: ["./scripts/knip-pinned.js"],
  ignoreBinaries: ["parallel", "polymake"],
  // Only the compiler reads this program, against an installed rookcut.
  ignore: ["test/released-types/**"],
  // The tests of the whole import the workspaces, which the published manifest must not list.
  ignoreIssues: { "test/**": ["unlisted"], "stryker.config.js": ["unlisted"] },
  workspaces: {
    ".": { entry: ["bench/*.js", "examples/solvers/*.ts"] },
    "packages/app": { entry: ["src/main.tsx", "src/worker.ts"] },
    "packages/cli": { entry: ["src/**/*.worker.ts"] },
  },
};
