// The shapes on which paths alone stall, as whole commands, beside HiGHS.
// Usage: node bench/hard.js [--data FOLDER] [--seeds N] [--limit SECONDS]
//                           [--peer-limit SECONDS] [--only TEXT]
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { groupOfOrder } from "../dist/complex.js";
import { FAMILIES, generate } from "../dist/lab.js";
import { input, run } from "./command.js";
import { milpSolver } from "./milp.js";
import { duration, median, row, table } from "./report.js";

const text = (fallback) => ({ type: "string", default: fallback });
const { values: flags } = parseArgs({
  options: {
    ...{ data: text(), only: text("") },
    ...{ seeds: text("3"), limit: text("30"), "peer-limit": text("30") },
  },
});
const peerLimit = Number(flags["peer-limit"]);
/** Past this many terms, passing the program to HiGHS runs the process out of memory. */
const MOST_TERMS = 1e7;

/** A job's first case is its hardest for the peers, and the only one that they are given. */
function* jobs() {
  for (const name of flags.data ? ["curtois12-n60-m10-q10", "umass-courses-n60-m10-q10"] : []) {
    const instance = JSON.parse(
      readFileSync(join(flags.data, "instances", `${name}.json`), "utf8"),
    );
    yield [`${name.split("-n")[0]}, one group each`, [() => ({ ...instance, groups: 60 })]];
  }
  for (const [size, hardest] of [
    ["64,64,64,48", "alike"],
    ["31,1,31,48", "signed"],
    ["31,2,31,48", "alike"],
    ["32,32,32,48", "alike"],
  ]) {
    yield [size, casesOf(size, new Set([hardest, ...FAMILIES]), Number(flags.seeds))];
  }
  yield ["100000,4,4,16, peaks", casesOf("100000,4,4,16", ["peaks"], 3 * Number(flags.seeds))];
  yield ["100000,4,4,16", casesOf("100000,4,4,16", FAMILIES, 1)];
}

function casesOf(size, families, seeds) {
  const [agents, layers, groups, cells] = size.split(",").map(Number);
  return [...families].flatMap((family) =>
    Array.from(
      { length: seeds },
      (_, k) => () => generate({ family, agents, layers, groups, cells, seed: k + 1 }),
    ),
  );
}

/** The command exits with 0 only once the verifier has accepted its result. */
function solve() {
  const { status, ...usage } = run(["solve", input, "--time-limit", flags.limit]);
  return { solved: status === 0, ...usage };
}

async function highs(instance) {
  const { agents, layers, groups, time } = instance;
  const knives = Math.min(2 * layers.length, groups);
  if (agents.length * groups * knives * time.length > MOST_TERMS) return "too large";
  const milp = await milpSolver();
  const start = performance.now();
  try {
    const solved = milp(instance, groupOfOrder(groups), peerLimit);
    return `${solved ? "" : "unsolved in "}${duration((performance.now() - start) / 1000)}`;
  } catch {
    return "out of memory";
  }
}

const shown = ({ solved, cpu, megabytes }) =>
  `${solved ? "" : "unsolved in "}${duration(cpu)}, ${megabytes} MB`;

table("Whole commands, in CPU time of all threads unless marked", [
  ...["Job", "Solved", "Median", "Worst", "Median wall", "Worst wall", "Peak memory"],
  ...["First case", "HiGHS, wall"],
]);
for (const [name, cases] of jobs()) {
  if (!name.includes(flags.only)) continue;
  const peers = [];
  const runs = [];
  for (const instanceOf of cases) {
    const instance = instanceOf();
    writeFileSync(input, JSON.stringify(instance));
    runs.push(solve());
    if (peers.length > 0) continue;
    peers.push(peerLimit > 0 ? await highs(instance) : "");
  }
  const most = (field) => Math.max(...runs.map((each) => each[field]));
  row([
    name,
    `${runs.filter(({ solved }) => solved).length}/${runs.length}`,
    ...["cpu", "wall"]
      .flatMap((field) => [median(runs.map((each) => each[field])), most(field)])
      .map(duration),
    `${most("megabytes")} MB`,
    shown(runs[0]),
    ...peers,
  ]);
}
