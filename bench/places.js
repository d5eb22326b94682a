// The aim `wishes`, as whole commands: personal timetables beside the plain integer program, and
// plans for groups beside their known optimum. bench/plan.js runs these.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { verifyAny } from "../dist/verify.js";
import { input, run } from "./command.js";
import { numberOf } from "./model.js";
import { FAMILIES, LARGE, placesCase } from "./places-families.js";
import { compareAims, placesMilp } from "./places-milp.js";
import { duration, row, table } from "./report.js";

const read = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));
const percent = (share) => `${Number((100 * share).toFixed(3))}%`;
const short = (number) => Number(number.toFixed(2));
const shown = ({ unwanted, leastShare, meanShare, proved }) =>
  `${short(unwanted)}, ${percent(leastShare)}, ${percent(meanShare)}${proved ? ", proved" : ""}`;
const against = (ours, theirs) => ["worse", "same", "better"][compareAims(ours, theirs) + 1];

function planned({ instance, rules, flags = [] }) {
  const [output, rulesFile] = [`${input}.plan`, `${input}.rules`];
  writeFileSync(input, JSON.stringify(instance));
  if (rules) writeFileSync(rulesFile, JSON.stringify(rules));
  const usage = run([
    "plan",
    input,
    "-o",
    output,
    ...flags,
    ...(rules ? ["--rules", rulesFile] : []),
  ]);
  if (usage.status !== 0) throw new Error(`plan ended with status ${usage.status}`);
  const { ok, agents, unwanted, leastShare } = verifyAny(read(output));
  if (!ok) throw new Error("the verifier rejected a plan");
  const meanShare = agents.reduce((total, { share }) => total + numberOf(share), 0) / agents.length;
  return { ...usage, unwanted: numberOf(unwanted), leastShare: numberOf(leastShare), meanShare };
}

/** The peer has `seconds` for a case; with 0 it does not run. */
async function compare(title, cases, seconds) {
  const peer = seconds > 0 ? await placesMilp() : undefined;
  table(`${title}: unwanted time, least share and mean share`, [
    ...["Case", "Size", "`plan`", "Clock", "CPU", "Memory"],
    ...(cases[0].best ? ["Against the best known"] : []),
    ...(peer ? [`Plain program in ${seconds} s`, "Against it"] : []),
  ]);
  for (const each of cases) {
    const { name, instance, rules, best } = each;
    const ours = planned(each);
    const theirs = peer?.(each, seconds);
    row([
      ...[
        name,
        `${instance.agents.length}, ${instance.layers.length}, ${rules.slots}`,
        shown(ours),
      ],
      ...[duration(ours.wall), duration(ours.cpu), `${ours.megabytes} MB`],
      ...(best ? [against(ours, { ...best, unwanted: numberOf(best.unwanted) })] : []),
      ...(peer ? [theirs ? shown(theirs) : "no plan", against(ours, theirs)] : []),
    ]);
  }
}

const generated = (recipes) =>
  Object.entries(recipes).map(([name, recipe]) => ({ name, ...placesCase(recipe) }));

export function realTimetables(folder, seconds) {
  const cases = readdirSync(join(folder, "places"))
    .filter((file) => file.endsWith(".json"))
    .map((file) => ({ name: file.slice(0, -5), ...read(folder, "places", file) }));
  return compare("Personal timetables from public data", cases, seconds);
}

export const seededTimetables = (seconds) =>
  compare("Seeded families", generated(FAMILIES), seconds);

export const largeTimetables = () => compare("Large cases", generated(LARGE), 0);

export function unwantedInGroups(folder) {
  table("Groups that may leave something out, with no --prefer", [
    ...["Case", "Unwanted time", "Optimum", "Mean share", "At the optimum", "Clock"],
  ]);
  for (const [name, each] of Object.entries(read(folder, "waste.json"))) {
    const { unwanted, meanShare, wall } = planned(each);
    row([
      name,
      short(unwanted),
      each.unwanted,
      percent(meanShare),
      percent(each.meanShare),
      duration(wall),
    ]);
  }
}
