// Solves each JSON instance in a folder, exactly and with knives on hundredths of the time span.
// Usage: node bench/instances.js FOLDER
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { equalSlots, solve } from "../dist/solvers.js";
import { verify } from "../dist/verify.js";
import { duration, row, table } from "./report.js";

const folder = process.argv[2] ?? "examples";

function envyOf(certificate) {
  const { ok, envy } = verify(certificate);
  if (!ok) throw new Error("the verifier rejected a result");
  const [top, bottom = 1] = envy.split("/");
  return top === "0" ? "0" : `${((100 * top) / bottom).toFixed(2)}%`;
}

async function run(instance, options) {
  const start = performance.now();
  const envy = envyOf(await solve(instance, options));
  return `${envy} in ${duration((performance.now() - start) / 1000)}`;
}

table("Worst envy, as a share of scale", [
  "Instance",
  "Equal slots",
  "Exact",
  "Exact, birthday",
  "Rounded",
  "Rounded, birthday",
]);
for (const name of readdirSync(folder).filter((file) => file.endsWith(".json"))) {
  const instance = JSON.parse(readFileSync(join(folder, name), "utf8"));
  const round = (instance.time.at(-1) - instance.time[0]) / 100;
  const birthday = instance.agents[0].name;
  const cells = [name.replace(/\.json$/, ""), envyOf(equalSlots(instance))];
  for (const options of [{}, { birthday }, { round }, { round, birthday }]) {
    cells.push(await run(instance, options));
  }
  row(cells);
}
