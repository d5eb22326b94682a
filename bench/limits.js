// How soon input past a limit is refused, and how closely a time limit is kept, as whole commands.
// Usage: node bench/limits.js
import { statSync, writeFileSync } from "node:fs";
import { generate } from "../dist/lab.js";
import { input, run } from "./command.js";
import { duration, row, table } from "./report.js";

const list = (length, item) => Array.from({ length }, (_, k) => item(k));

/** With four layers. `numberAt` writes the k-th value, which has no other use than to be parsed. */
function writeInstance({ agents, cells, groups }, numberAt) {
  let k = 0;
  const values = () => list(4, () => `[${list(cells, () => numberAt(k++))}]`);
  const people = list(agents, (i) => `{"name":"A${i}","values":[${values()}]}`);
  const head = JSON.stringify({ groups, layers: [..."abcd"], time: list(cells + 1, (t) => t) });
  writeFileSync(input, `${head.slice(0, -1)},"agents":[${people}]}`);
}

const exponent = (k) => `${10 + (k % 89)}e-${k % 7}`;
const longDecimal = (k) => Math.abs(Math.sin(k)).toFixed(16);
const LARGEST = { agents: 100_000, cells: 16, groups: 4 };

table("Refusals under a 1 GB heap, by the clock", ["Fault", "File", "Time and memory"]);
for (const [fault, size, numberAt] of [
  ["110,000 agents, numbers as `37e-4`", { agents: 110_000, cells: 25, groups: 4 }, exponent],
  ["10,800,000 values, the same", { agents: 90_000, cells: 30, groups: 4 }, exponent],
  ["101,000 agents, 16 decimals", { ...LARGEST, agents: 101_000 }, longDecimal],
  ["100,000 groups by default, the same", { ...LARGEST, groups: undefined }, longDecimal],
  ["The last value is `1e999`", LARGEST, (k) => (k === 6_399_999 ? "1e999" : (k % 97) / 100)],
]) {
  writeInstance(size, numberAt);
  const { status, wall, megabytes } = run(["solve", input], {
    node: ["--max-old-space-size=1024"],
  });
  if (status !== 2) throw new Error(`${fault}: the exit code is ${status}`);
  row([
    fault,
    `${Math.round(statSync(input).size / 1e6)} MB`,
    `${duration(wall)}, ${megabytes} MB`,
  ]);
}

const LIMITS = [0.5, 1, 2, 4, 8];
table("Seconds from the time limit to the end of the process; – if it ended before", [
  ...["Command", "Instance"],
  ...LIMITS.map((seconds) => `${seconds} s`),
]);
for (const [command, family, size] of [
  ["solve", "peaks", "100000,4,4,16"],
  ["solve --round 1", "peaks", "100000,4,4,16"],
  ["solve --equal-length", "random", "9,8,9,100000"],
  ["solve", "identical", "128,8,128,48"],
  ["solve --method pivot", "random", "256,256,256,100"],
  ["plan", "alike", "300,20,20,48"],
  ["plan", "random", "3000,30,30,48"],
  ["plan", "peaks", "100000,4,4,16"],
  ["plan", "random", "256,256,256,100"],
]) {
  const [agents, layers, groups, cells] = size.split(",").map(Number);
  writeFileSync(input, JSON.stringify(generate({ family, agents, layers, groups, cells })));
  const late = LIMITS.map(
    (seconds) => run([...command.split(" "), input, "--time-limit", seconds]).wall - seconds,
  );
  row([
    `\`${command}\``,
    `\`${family}\` ${size}`,
    ...late.map((s) => (s > 0 ? s.toFixed(1) : "–")),
  ]);
}
