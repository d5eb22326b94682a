// Homology of chessboard complexes beside GUDHI, both as whole processes. Their answers must agree.
// Usage: node bench/homology.js [--runs N] [--no-peer]. PYTHON names an interpreter that has GUDHI.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { row, table } from "./report.js";

const JOBS = [
  { rows: 7, columns: 7, prime: 2, peer: true },
  { rows: 11, columns: 6, prime: 2, peer: true },
  { rows: 13, columns: 7 },
  { rows: 17, columns: 9 },
  { rows: 6, columns: 6 },
  { rows: 7, columns: 7 },
];

const { values } = parseArgs({
  options: { runs: { type: "string", default: "1" }, "no-peer": { type: "boolean" } },
});
const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const works = (program, ...args) => spawnSync(program, args).status === 0;
const python = process.env.PYTHON ?? "/usr/bin/python3";
const timer = ["/usr/bin/time", "-f", "%U %S %M"];
const hasTimer = works(...timer, "true");
const hasPeer = !values["no-peer"] && works(python, "-c", "import gudhi");
if (!hasTimer) console.log("GNU time is absent, so CPU time and memory are not measured.\n");
if (!hasPeer && !values["no-peer"]) {
  console.log(`GUDHI is skipped: ${python} cannot import it (on Debian: python3-gudhi).\n`);
}

function once(command) {
  const [program, ...args] = [...(hasTimer ? timer : []), ...command].map(String);
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8" });
  const wall = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  const [user, system, kilobytes] = stderr.trim().split("\n").at(-1).split(" ").map(Number);
  return { answer: JSON.parse(stdout), wall, cpu: user + system, megabytes: kilobytes / 1000 };
}

/** The run with the median wall time. */
function measure(...command) {
  const runs = Array.from({ length: Number(values.runs) }, () => once(command));
  return runs.sort((a, b) => a.wall - b.wall)[runs.length >> 1];
}

const show = (value, digits) => (Number.isFinite(value) ? value.toFixed(digits) : "");
const costs = (run) => [show(run?.wall, 2), show(run?.cpu, 2), show(run?.megabytes, 0)];

const heads = ["Board", "Over", "Wall s", "CPU s", "MB", "GUDHI wall s", "GUDHI CPU s", "GUDHI MB"];
table("Reduced homology, as whole processes", [...heads, "Wall ratio", "CPU ratio"]);
for (const { rows, columns, prime, peer } of JOBS) {
  const flags = [
    "--rows",
    rows,
    "--cols",
    columns,
    "--homology",
    ...(prime ? ["--mod", prime] : []),
  ];
  const ours = measure(process.execPath, path("../dist/cli.js"), "complex", ...flags, "--json");
  const theirs =
    peer && hasPeer ? measure(python, path("homology-gudhi.py"), rows, columns, prime) : undefined;
  if (theirs && `${theirs.answer}` !== `${ours.answer.betti}`) {
    throw new Error(`${rows}×${columns}: GUDHI finds ${theirs.answer}, not ${ours.answer.betti}`);
  }
  const ratios = ["wall", "cpu"].map((cost) => show(theirs?.[cost] / ours[cost], 1));
  row([
    `${rows}×${columns}`,
    prime ? `Z/${prime}` : "Z",
    ...costs(ours),
    ...costs(theirs),
    ...ratios,
  ]);
}
