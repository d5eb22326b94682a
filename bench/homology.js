// Homology beside GUDHI and Ripser, all as whole processes. The peers work mod 2, and must agree.
// Usage: node bench/homology.js [--only PATTERN] [--runs N] [--no-peer] [--peer-limit SECONDS].
// PYTHON names an interpreter that has GUDHI.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Chessboard } from "../dist/complex.js";
import { COMPLEXES, shuffled, torsionBurst } from "./homology-complexes.js";
import { row, table } from "./report.js";

const board = (rows, columns) => [`${rows}×${columns}`, `--rows ${rows} --cols ${columns}`];
const matching = (points) => [`M_${points}`, `--matching ${points}`];

/** A name, the flags that name the complex, the coefficients, and whether the peers take it too. */
const NAMED = [
  [...board(7, 7), "Z", true],
  [...matching(12), "Z", true],
  [...board(8, 8), "Z"],
  [...matching(13), "Z"],
  [...matching(14), "Z"],
  [...board(9, 9), "Z"],
  [...board(9, 8), 3],
  [...board(9, 9), 3],
  [...board(10, 10), 3],
  [...board(17, 9), "Z"],
  ["11×6 modulo Z_6", "6 --quotient", 2],
];

const { values } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    runs: { type: "string", default: "1" },
    "no-peer": { type: "boolean" },
    "peer-limit": { type: "string", default: "60" },
  },
});
const isWanted = (name) => new RegExp(values.only).test(name);
const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const works = (program, ...args) => spawnSync(program, args).status === 0;
const python = process.env.PYTHON ?? "/usr/bin/python3";
const timer = ["/usr/bin/time", "-f", "%U %S %M"];
const rookcut = [process.execPath, path("../dist/cli.js"), "complex"];
if (!works(...timer, "true")) throw new Error("GNU time is needed (on Debian: time).");

function isPresent(peer, debian, ...command) {
  if (values["no-peer"]) return false;
  const present = works(...command);
  if (!present) console.log(`${peer} is absent, and skipped (on Debian: ${debian}).`);
  return present;
}
const hasGudhi = isPresent("GUDHI", "python3-gudhi", python, "-c", "import gudhi");
const hasRipser = isPresent("Ripser", "ripser", "ripser", "--help");

/** The run with the median CPU time. One that the limit on CPU time stops has no output. */
function measure(command, limit = "unlimited") {
  const limited = ["sh", "-c", `ulimit -t ${limit}; exec "$@"`, "sh", ...command];
  const runs = Array.from({ length: Number(values.runs) }, () => {
    const [program, ...args] = [...timer, ...limited].map(String);
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(program, args, {
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    const wall = (performance.now() - start) / 1000;
    const [user, system, kilobytes] = stderr.trim().split("\n").at(-1).split(" ").map(Number);
    const cpu = user + system;
    if (status === 0) return { stdout, wall, cpu, megabytes: kilobytes / 1000 };
    if (limit !== "unlimited" && /signal (9|24)\b/.test(stderr)) return { cpu: Math.floor(cpu) };
    // Ripser numbers all subsets of the vertices in one machine word.
    if (stderr.includes("overflow_error")) return { cpu, overflows: true };
    throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  });
  return runs.sort((a, b) => a.cpu - b.cpu)[runs.length >> 1];
}

/** Betti numbers mod 2 from our summary, by universal coefficients if it is over Z. */
function modTwo({ betti, homology }) {
  const even = (d) => homology[d]?.torsion.filter((order) => order % 2 === 0).length ?? 0;
  return betti ?? homology.map(({ rank }, d) => rank + even(d) + even(d - 1));
}

/** Ripser lists one interval without an end for each class, and is not reduced. */
function ripserBetti(output) {
  const sections = output.split("persistence intervals in dim").slice(1);
  return sections.map((text, d) => text.split(", )").length - (d === 0 ? 2 : 1));
}

/** The cells of a peer: its CPU time, and how many times ours that is. */
function beside(ours, command, readBetti) {
  if (!command) return ["", ""];
  const { stdout, cpu, overflows } = measure(command, Number(values["peer-limit"]));
  if (overflows) return ["overflows", ""];
  const ratio = (cpu / ours.cpu).toFixed(1);
  if (stdout === undefined) return [`over ${cpu}`, `over ${ratio}`];
  const [theirs, expected] = [readBetti(stdout), modTwo(JSON.parse(ours.stdout))];
  if (expected.some((rank, d) => rank !== (theirs[d] ?? 0))) {
    throw new Error(`${command.join(" ")} finds ${theirs}, not ${expected}`);
  }
  return [cpu.toFixed(2), ratio];
}

const folder = mkdtempSync(join(tmpdir(), "rookcut-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const [facetsFile, edgesFile] = ["facets.json", "edges.txt"].map((name) => join(folder, name));

/** GUDHI reads what we read, or builds a flag complex from its edges. Ripser is always given edges. */
function compare(cells, flags, over, { gudhi, ripser }) {
  const modulus = over === "Z" ? [] : ["--mod", over];
  const ours = measure([...rookcut, ...flags, "--homology", ...modulus, "--json"]);
  const { dimension } = JSON.parse(ours.stdout);
  const input = gudhi === "edges" ? [gudhi, edgesFile, dimension] : [gudhi, facetsFile];
  const peers = [
    gudhi && hasGudhi && [python, path("homology-gudhi.py"), ...input],
    ripser && hasRipser && ["ripser", "--format", "sparse", "--dim", dimension, edgesFile],
  ];
  row([
    ...cells,
    ...[ours.cpu.toFixed(2), ours.wall.toFixed(2), ours.megabytes.toFixed(0)],
    ...beside(ours, peers[0], JSON.parse),
    ...beside(ours, peers[1], ripserBetti),
  ]);
}

const COSTS = ["CPU s", "Wall s", "MB", "GUDHI CPU s", "Ratio", "Ripser CPU s", "Ratio"];
table("Reduced homology of named complexes", ["Complex", "Over", ...COSTS]);
for (const [name, text, over, hasPeers] of NAMED.filter(([name]) => isWanted(name))) {
  const flags = text.split(" ");
  if (hasPeers) measure([...rookcut, ...flags, "--export", "ripser", "-o", edgesFile]);
  const peers = hasPeers ? { gudhi: "edges", ripser: true } : {};
  compare([name, over === "Z" ? over : `Z/${over}`], flags, over, peers);
}

table("Betti numbers mod 2, from a file of facets", ["Complex", "Faces listed", "Order", ...COSTS]);
for (const { name, facets, flag } of COMPLEXES.filter(({ name }) => isWanted(name))) {
  const natural = facets();
  for (const [order, faces] of Object.entries({ natural, shuffled: shuffled(natural) })) {
    writeFileSync(facetsFile, JSON.stringify(faces));
    if (flag && hasRipser) {
      const edges = faces.flatMap((face) =>
        face.flatMap((a) => face.filter((b) => b < a).map((b) => `${a} ${b} 1\n`)),
      );
      writeFileSync(edgesFile, [...new Set(edges)].join(""));
    }
    const cells = [name, faces.length.toLocaleString("en-US"), order];
    compare(cells, ["--facets", facetsFile], 2, { gudhi: "facets", ripser: flag });
  }
}

if (isWanted("Others")) {
  table("Others", ["Job", "CPU s"]);
  const file = (name, facets) => {
    writeFileSync(join(folder, name), JSON.stringify(facets));
    return ["--facets", join(folder, name)];
  };
  const squares = (side) => shuffled([...new Chessboard(side, side).facets()]);
  for (const [job, ...flags] of [
    ["24×24 over Q, by formula", ..."--rows 24 --cols 24 --homology --rational".split(" ")],
    [
      "2-skeleton of one facet of 100 vertices",
      ...file("one", [Array.from({ length: 100 }, (_, i) => i)]),
      "--skeleton",
      2,
    ],
    ["7×7 over Z, from a shuffled file", ...file("7", squares(7)), "--homology"],
    [
      "Random triangles on 125 vertices over Z, with torsion of 122 digits",
      ...file("125", torsionBurst()),
      "--homology",
    ],
    ["Automorphisms of 8×8, from a shuffled file", ...file("8", squares(8)), "--automorphisms"],
  ]) {
    row([job, measure([...rookcut, ...flags]).cpu.toFixed(2)]);
  }
}
