// How tight the bounds of `plan --prove` are for personal timetables, and what they cost. Times are CPU.
// Usage: node bench/aims.js [FOLDER of reference data] [--large] [--only PART_OF_A_NAME]
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { plan } from "../dist/solvers.js";
import { verify } from "../dist/verify.js";
import { numberOf } from "./model.js";
import { FAMILIES, LARGE, placesCase } from "./places-families.js";
import { duration, row, table } from "./report.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { large: { type: "boolean" }, only: { type: "string", default: "" } },
});
const folder = positionals[0] ?? process.env.ROOKCUT_DATA;

const made = Object.entries(flags.large ? LARGE : FAMILIES).map(([name, recipe]) => ({
  name,
  read: () => placesCase(recipe),
}));
const real = (folder && !flags.large ? readdirSync(join(folder, "places")) : [])
  .filter((name) => name.endsWith(".json"))
  .map((name) => ({
    name,
    read: () => JSON.parse(readFileSync(join(folder, "places", name), "utf8")),
  }));

async function timed(work) {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [result, duration((user + system) / 1e6)];
}

table("Bounds on the aims", [
  "Case",
  "Unwanted",
  "At least",
  "Least share",
  "Total, at most above",
  "Plan",
  "Plan and proof",
  "Check",
]);
for (const { name, read } of [...made, ...real].filter(({ name }) => name.includes(flags.only))) {
  const { instance, rules } = read();
  const [, planning] = await timed(() => plan(instance, rules));
  const [file, proving] = await timed(() => plan(instance, { ...rules, prove: true }));
  const [{ ok, unwanted, totalShare, aimBounds }, checking] = await timed(() => verify(file));
  if (!ok) throw new Error(`${name}: the verifier rejects the plan`);
  const gap = (100 * numberOf(aimBounds.totalShareGap)) / totalShare;
  row([
    name,
    unwanted,
    aimBounds.unwanted,
    aimBounds.leastShare === null ? "open" : "best",
    `${Number(gap.toPrecision(2))}%`,
    planning,
    proving,
    checking,
  ]);
}
