// Whole commands by the clock, as a user meets them: start-up, reading, the search, verifying and printing.
// Usage: node bench/commands.js [--only TEXT] [--runs N] [--beside BUILT_COPY]
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { generate } from "../dist/lab.js";
import { verify } from "../dist/verify.js";
import { input, run } from "./command.js";
import { numberOf } from "./model.js";
import { duration, median, row, table } from "./report.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const text = (fallback) => ({ type: "string", default: fallback });
const { values: flags } = parseArgs({
  options: { only: text(""), runs: text("1"), beside: text() },
});
const roots = [undefined, ...(flags.beside ? [flags.beside] : [])];
const output = `${input}.out`;
const percent = (share) => `${Number((100 * share).toPrecision(3))}%`;

/** In cells of a quarter of an hour, so that the default step of 5 minutes applies. */
function generated(family, size) {
  const [agents, layers, groups, cells] = size.split(",").map(Number);
  const instance = generate({ family, agents, layers, groups, cells, seed: 1 });
  return { ...instance, time: instance.time.map((t) => 480 + 15 * t), clock: { firstDay: null } };
}

function* jobs() {
  for (const size of ["30,6,6,24", "300,6,6,24", "300,20,20,48"]) {
    for (const family of ["random", "peaks", "sparse", "alike"]) yield ["plan", family, size];
    for (const family of ["random", "alike"]) yield ["plan --step 0", family, size];
  }
}

function measure(command, root) {
  const args = [...command.split(" "), input, "-o", output];
  const runs = Array.from({ length: Number(flags.runs) }, () => run(args, { root }));
  if (runs.some(({ status }) => status !== 0)) throw new Error(`${command} failed`);
  const { envy, totalShare, assignment } = verify(readFileSync(output, "utf8"));
  return [
    percent(numberOf(envy)),
    percent(totalShare / assignment.length),
    duration(median(runs.map(({ wall }) => wall))),
    `${runs[0].megabytes} MB`,
  ];
}

const columns = ["Envy", "Mean share", "Time", "Memory"];
table("Whole commands", ["Command", "Instance", ...roots.flatMap(() => columns)]);
for (const [command, family, size] of jobs()) {
  if (!`${command} ${family} ${size}`.includes(flags.only)) continue;
  writeFileSync(input, JSON.stringify(generated(family, size)));
  row([
    `\`${command}\``,
    `\`${family}\` ${size}`,
    ...roots.flatMap((root) => measure(command, root)),
  ]);
}
