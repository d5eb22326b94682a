// A test runner for Stryker that loads the verifier's tests once and calls them as functions.
// Stryker's own runner starts a vitest worker for each mutant, which costs far more than the tests.
// The tests get this file as "vitest": its real `expect`, and plain stand-ins for the rest.
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import fc from "fast-check";

export { expect } from "vitest";

const FOLDER = "packages/verify/test";
const OTHERS = ["test/false.test.ts", "test/witnesses.test.ts"];
/** Thousands of runs, or inputs of megabytes, are too slow for every mutant. */
const SLOW = /(properties|large|long|workload)\.test\.ts$/;

const tests = [];
export const test = withEach((name, run) => tests.push({ id: `${tests.length}`, name, run }));
export const describe = withEach((_name, collect) => collect());

const cleanups = [];
export const onTestFinished = (cleanup) => cleanups.push(cleanup);

function withEach(define) {
  const each = (rows) => (name, body) => {
    const spread = rows.every(Array.isArray);
    for (const row of rows) define(name, () => (spread ? body(...row) : body(row)));
  };
  return Object.assign(define, { each });
}

/** In Stryker's copy of the project, beside the false samples that the tests read. */
const BUNDLE = "test/mutation-bundle.mjs";

async function bundle() {
  const files = readdirSync(FOLDER, { recursive: true })
    .filter((file) => file.endsWith(".test.ts") && !SLOW.test(file))
    .map((file) => `${FOLDER}/${file}`);
  const imports = [...files, ...OTHERS].map((file) => `import ${JSON.stringify(resolve(file))};`);
  await build({
    absWorkingDir: process.cwd(),
    stdin: { contents: imports.join("\n"), resolveDir: "." },
    outfile: BUNDLE,
    bundle: true,
    format: "esm",
    platform: "node",
    ignoreAnnotations: true,
    // The workspace's link leads out of that copy, to the code without mutants.
    alias: { "@rookcut/verify": "./packages/verify/src/index.ts", vitest: import.meta.url },
    external: [import.meta.url, "fast-check", "graphology"],
  });
}

let loads = 0;

async function load() {
  tests.length = 0;
  await import(`${pathToFileURL(BUNDLE)}?${loads++}`);
}

/** What the instrumented code reads and writes. */
globalThis.__stryker__ ??= {};
const state = globalThis.__stryker__;

async function attempt(each) {
  const { id, name, run } = each;
  const start = performance.now();
  state.currentTestId = id;
  const failure = await Promise.resolve()
    .then(run)
    .then(
      () => ({ status: 0 }),
      (error) => ({ status: 1, failureMessage: `${error}` }),
    );
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  state.currentTestId = undefined;
  each.time ??= performance.now() - start;
  return { id, name, timeSpentMs: each.time, ...failure };
}

async function tryMutant({ activeMutant, hitLimit, testFilter }) {
  Object.assign(state, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });
  const covering = testFilter?.map((id) => tests[id]) ?? tests;
  const nrOfTests = covering.length;
  try {
    for (const each of covering.toSorted((a, b) => (a.time ?? 0) - (b.time ?? 0))) {
      const { failureMessage } = await attempt(each);
      if (state.hitCount > hitLimit) return { status: "timeout" };
      if (failureMessage)
        return { status: "killed", killedBy: [each.id], failureMessage, nrOfTests };
    }
    return { status: "survived", nrOfTests };
  } finally {
    Object.assign(state, { activeMutant: undefined, hitCount: undefined });
  }
}

const runner = {
  capabilities: () => ({ reloadEnvironment: false }),

  async init() {
    fc.configureGlobal({ seed: 1, endOnFailure: true });
    await bundle();
    await load();
  },

  async dryRun() {
    const results = [];
    for (const each of tests) results.push(await attempt(each));
    return { status: "complete", tests: results, mutantCoverage: state.mutantCoverage };
  },

  async mutantRun(options) {
    const result = await tryMutant(options);
    const killer = tests[result.killedBy?.[0]];
    if (!killer || !(await attempt(killer)).failureMessage) return result;
    // It fails with no mutant too, so one has left something behind, such as a cached value.
    await load();
    return tryMutant(options);
  },
};

export const strykerPlugins = [{ kind: "TestRunner", name: "in-process", factory: () => runner }];
