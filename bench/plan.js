// `plan` beside a mixed-integer program that has ten times as long, and at scale. Times are CPU.
// Usage: node bench/plan.js [FOLDER of reference data] [--no-peer] [--peer-seconds N] [--only PART]
// The parts are reference, families and scale for envy, and waste, places, seeded and large for wishes.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { FAMILIES, generate } from "../dist/lab.js";
import { plan } from "../dist/solvers.js";
import { verify } from "../dist/verify.js";
import { numberOf } from "./model.js";
import { largeTimetables, realTimetables, seededTimetables, unwantedInGroups } from "./places.js";
import { referencePlans } from "./plan-cases.js";
import { planMilp } from "./plan-milp.js";
import { duration, median, row, table } from "./report.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    "no-peer": { type: "boolean" },
    "peer-seconds": { type: "string", default: "10" },
    only: { type: "string" },
    size: { type: "string" },
  },
});
const folder = positionals[0] ?? process.env.ROOKCUT_DATA;
const percent = (share) => `${Number((100 * share).toFixed(3))}%`;

async function run(instance, options) {
  const before = process.cpuUsage();
  const result = await plan(instance, options);
  const verdict = verify(result);
  const { user, system } = process.cpuUsage(before);
  if (!verdict.ok) throw new Error("the verifier rejected a plan");
  const total = verdict.agents.reduce((sum, { share }) => sum + numberOf(share), 0);
  const share = total / verdict.agents.length;
  return { result, envy: numberOf(result.epsilon), share, seconds: (user + system) / 1e6 };
}

/** By envy and then by share, to the digits that the other side has. */
function outcome(ours, theirs, [envyDigit, shareDigit]) {
  if (theirs.envy === undefined) return "better";
  const [envy, share] = [theirs.envy - ours.envy, ours.share - theirs.share];
  const lead = Math.abs(envy) > envyDigit ? envy : Math.abs(share) > shareDigit ? share : 0;
  return lead > 0 ? "better" : lead < 0 ? "worse" : "same";
}

async function compare(title, cases) {
  const peer = flags["no-peer"] ? undefined : await planMilp();
  const plain = cases[0].cpu === undefined ? [] : ["Plain annealer", "Against it"];
  table(title, [
    "Case",
    "Envy",
    "Share",
    "CPU",
    ...plain,
    "HiGHS envy",
    "HiGHS share",
    "Against it",
  ]);
  for (const each of cases) {
    const ours = await run(each.instance, { ...each.rules, prefer: "welfare" });
    const cells = [each.name, percent(ours.envy), percent(ours.share), duration(ours.seconds)];
    if (plain.length > 0) {
      cells.push(`${percent(each.envy)}, ${percent(each.share)}, ${each.cpu} s`);
      cells.push(outcome(ours, each, [5e-6, 5e-5]));
    }
    const theirs = peer?.(ours.result, 10 * ours.seconds, { welfare: true });
    const shown = (value, proved) =>
      value === undefined ? "no plan" : percent(value) + (proved ? ", proved" : "");
    if (theirs) {
      cells.push(shown(theirs.envy, theirs.envyProved), shown(theirs.share, theirs.shareProved));
      cells.push(outcome(ours, theirs, [1e-6, 1e-6]));
    }
    row(cells);
  }
}

function generated(family, size) {
  const [agents, layers, groups, cells] = size.split(",").map(Number);
  const instance = generate({ family, agents, layers, groups, cells, seed: 1 });
  // Cells of a quarter of an hour, so that the default step of 5 minutes applies.
  return { ...instance, time: instance.time.map((t) => 480 + 15 * t), clock: { firstDay: null } };
}

async function atSize(size) {
  const runs = [];
  for (const family of ["random", "peaks", "sparse", "alike"])
    runs.push(await run(generated(family, size), {}));
  const seconds = runs.map((each) => each.seconds);
  row([
    size,
    ...runs.map(({ envy }) => percent(envy)),
    duration(median(seconds)),
    duration(Math.max(...seconds)),
    `${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
  ]);
}

const wanted = (part) => !flags.size && (flags.only ?? part) === part;
if (flags.size) await atSize(flags.size);
// So that the first case does not pay for compiling.
else await run(generated("random", "8,4,4,12"), {});
if (wanted("reference") && folder) {
  await compare("Instances from public data, with --prefer welfare", referencePlans(folder));
}
if (wanted("families")) {
  const cases = FAMILIES.map((name) => ({
    name,
    instance: generated(name, "8,3,4,12"),
    rules: {},
  }));
  await compare("8 people in 4 groups on 3 activities, with --prefer welfare", cases);
}
if (wanted("scale")) {
  table("Default rules and effort: envy by family, and CPU time", [
    ...["Size", "random", "peaks", "sparse", "alike", "Median", "Worst", "Peak memory"],
  ]);
  // A process for each size, so that the peak memory is that size's own.
  for (const size of ["30,6,6,24", "300,6,6,24", "30,20,20,48", "300,20,20,48"]) {
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), "--size", size], {
      stdio: "inherit",
    });
  }
}
const peerSeconds = flags["no-peer"] ? 0 : Number(flags["peer-seconds"]);
if (wanted("waste") && folder) unwantedInGroups(folder);
if (wanted("places") && folder) await realTimetables(folder, peerSeconds);
if (wanted("seeded")) await seededTimetables(peerSeconds);
if (wanted("large")) await largeTimetables();
