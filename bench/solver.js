// The exact solver beside a mixed-integer program, and its start-up beside an empty Node's.
// Usage: node bench/solver.js [agents,layers,groups,cells ...] [--peer-limit SECONDS]
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { duration, median, row, table } from "./report.js";

const WITH_PEER = ["4,4,4,24", "5,5,5,24", "30,4,4,24", "8,8,8,24"];
const ALONE = ["16,16,16,48", "200,8,8,96", "1000,4,4,96", "10000,4,4,96", "32,32,32,48"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { "peer-limit": { type: "string", default: "5" } },
});
const peerLimit = Number(values["peer-limit"]);
const path = (name) => fileURLToPath(new URL(name, import.meta.url));

/** A process for each size, so that the peak memory is that size's own. */
function measure(who, size, limit) {
  return JSON.parse(execFileSync(process.execPath, [path("solver-row.js"), who, size, limit]));
}

table("Seven families, five seeds each; solving and verifying in one warm process", [
  ...["Size", "Solved", "Median", "Worst", "Median pivots", "Verifying / solving", "Peak memory"],
  ...[`HiGHS solved in ${peerLimit} s`, "HiGHS median", "Ratio"],
]);
for (const size of positionals.length > 0 ? positionals : [...WITH_PEER, ...ALONE]) {
  const { cases, megabytes } = measure("rookcut", size, 60);
  const solved = cases.filter((each) => each.solved);
  const times = cases.map(({ seconds }) => seconds);
  const cells = [
    size,
    `${solved.length}/${cases.length}`,
    duration(median(times)),
    duration(Math.max(...times)),
    median(solved.map(({ pivots }) => pivots)),
    median(solved.map(({ seconds, verifying }) => verifying / (seconds - verifying))).toFixed(2),
    `${megabytes} MB`,
  ];
  if (WITH_PEER.includes(size) && peerLimit > 0) {
    const peer = measure("highs", size, peerLimit).cases;
    const middle = Math.min(median(peer.map(({ seconds }) => seconds)), peerLimit);
    const over = middle === peerLimit ? "over " : "";
    const count = `${peer.filter((each) => each.solved).length}/${peer.length}`;
    cells.push(count, over + duration(middle), `${over}${Math.round(middle / median(times))}×`);
  } else {
    cells.push("", "", "");
  }
  row(cells);
}

// Extra certificates would slow every start alike, and so flatter the ratio.
const { NODE_EXTRA_CA_CERTS, ...env } = process.env;
const commands = [
  ["-e", "0"],
  [path("../dist/cli.js"), "solve", path("../examples/sports-class.json")],
];
const starts = Array.from({ length: 41 }, () =>
  commands.map((args) => {
    const start = performance.now();
    execFileSync(process.execPath, args, { env });
    return (performance.now() - start) / 1000;
  }),
);
const [empty, example] = commands.map((_, k) => median(starts.map((pair) => pair[k])));
table("Whole processes, median of 41", ["Empty Node", "The bundled example", "Ratio"]);
row([duration(empty), duration(example), (example / empty).toFixed(2)]);
