// Queries and CPU time of the label searches. Every result goes through the verifier.
// Usage: node bench/labels.js [walk|two-knives] [--runs N] [--groups 2,3,4]
import { parseArgs } from "node:util";
import { FAMILIES, generate } from "../dist/lab.js";
import { solve } from "../dist/solvers.js";
import { verify } from "../dist/verify.js";
import { median, row, table } from "./report.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "21" },
    groups: { type: "string", default: "2,3,4,5,6,7,8,9" },
  },
});
const runs = Number(values.runs);

/** With a birthday agent, so that no run ends early on a lucky pick of the last agent. */
async function measure(recipe, options) {
  const instance = generate({ cells: 24, ...recipe });
  const start = process.cpuUsage();
  const certificate = await solve(instance, { birthday: instance.agents[0].name, ...options });
  const { user, system } = process.cpuUsage(start);
  const [failure] = verify(certificate).failures;
  if (failure) throw new Error(failure.message);
  return { ...certificate.search, grid: certificate.witness.grid, seconds: (user + system) / 1e6 };
}

async function walk() {
  table(`walk to epsilon 1e-6, n = m = q, 24 cells: median queries of ${runs} seeds`, [
    "q",
    ...FAMILIES,
    "All",
    "Most",
    "Median CPU s",
  ]);
  for (const q of values.groups.split(",").map(Number)) {
    const results = [];
    for (const family of FAMILIES) {
      for (let seed = 1; seed <= runs; seed++) {
        const recipe = { family, agents: q, layers: q, groups: q, seed };
        results.push({ family, ...(await measure(recipe, { method: "walk", epsilon: "1e-6" })) });
      }
    }
    const queries = (some) => some.map((result) => result.queries);
    row([
      q,
      ...FAMILIES.map((name) => median(queries(results.filter(({ family }) => family === name)))),
      median(queries(results)),
      Math.max(...queries(results)),
      median(results.map(({ seconds }) => seconds)).toFixed(2),
    ]);
  }
}

async function twoKnives() {
  table("two-knives on two layers, family random: each query asks n − 1 agents", [
    "n",
    "Epsilon",
    "Queries",
    "Answers ÷ (n log₂² N)",
    "CPU s",
  ]);
  for (const agents of [10, 100, 1000, 10_000]) {
    for (const epsilon of ["1e-3", "1e-6", "1e-12", "1e-30"]) {
      const recipe = { family: "random", agents, layers: 2, groups: 3 };
      const { queries, grid, seconds } = await measure(recipe, { method: "two-knives", epsilon });
      const ratio = (queries * (agents - 1)) / (agents * Math.log2(Number(grid)) ** 2);
      row([agents, epsilon, queries, ratio.toFixed(2), seconds.toFixed(2)]);
    }
  }
}

const BENCHMARKS = { walk, "two-knives": twoKnives };
for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) {
  if (!Object.hasOwn(BENCHMARKS, name)) throw new Error(`expected walk or two-knives, not ${name}`);
  await BENCHMARKS[name]();
}
