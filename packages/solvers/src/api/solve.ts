import type { Certificate, Claim, Instance } from "@rookcut/common";
import { list, Rational } from "@rookcut/common";
import { primePower } from "@rookcut/complex";
import { leastEpsilon } from "../core/assignment/least-envy.ts";
import { divisionOf } from "../core/cake/division.ts";
import type { Host } from "../core/run/budget.ts";
import type { Found, Task } from "../core/run/task.ts";
import { certify } from "../division/certify.ts";
import { searchExactly } from "../division/exact/index.ts";
import { equalCuts, plainRotation } from "../division/long-knives/equal-slots.ts";
import { Grid } from "../division/long-knives/grid.ts";
import {
  isExact,
  readSettings,
  readTask,
  type Settings,
  type SolveOptions,
} from "../division/options.ts";
import { stack } from "../division/reductions/equal-length.ts";
import { divideProportionally } from "../division/reductions/proportional.ts";

/**
 * Finds a fair division and returns its certificate. Rejects with an `InputError` for bad input,
 * and with a `NotFoundError` when the search reaches its limits.
 */
export async function solve(input: Instance, options: SolveOptions = {}): Promise<Certificate> {
  return (await solveWithBaseline(input, options)).certificate;
}

/** `solve`, and on demand `equalSlots` of the same instance, which is then not read a second time. */
export async function solveWithBaseline(input: Instance, options: SolveOptions & Host) {
  const { instance, task } = readTask(input, options);
  const settings = readSettings(options);
  const found = await (onlyNamesSizes(task, settings) ? divideThenName : divide)(task, settings);
  const { method } = settings;
  const { guarantee, steps, annealed } = task.budget;
  const { seed } = task;
  const certificate: Certificate = {
    ...certify(instance, task, found, settings),
    search: isExact(method)
      ? { method: annealed ? "anneal" : "pivot", guarantee, seed, pivots: steps }
      : { method, guarantee, seed, queries: steps },
  };
  return { certificate, baseline: () => onEqualSlots(instance, task, settings.fairness) };
}

/**
 * Equal slots in a plain rotation, with the fairest assignment that they allow: the baseline to
 * compare a result with. The claim's epsilon says how unfair they are.
 */
export function equalSlots(
  input: Instance,
  options: Pick<SolveOptions, "groups" | "birthday" | "sizes" | "fairness"> = {},
): Certificate {
  const { groups, birthday, sizes, fairness } = options;
  const { instance, task } = readTask(input, { groups, birthday, sizes });
  return onEqualSlots(instance, task, readSettings({ fairness }).fairness);
}

function onEqualSlots(instance: Certificate["instance"], task: Task, fairness: Claim["fairness"]) {
  const { group, offsets, order } = plainRotation(task);
  const division = divisionOf(group, offsets, { cuts: equalCuts(task), order });
  return certify(instance, task, leastEpsilon(task, division, fairness), {
    fairness,
    equalLength: false,
  });
}

async function divide(task: Task, settings: Settings): Promise<Found> {
  const { method, fairness, round, prefer } = settings;
  if (settings.equalLength) {
    const stacked = stack(task, round);
    const found = await divide(stacked.task, {
      ...settings,
      equalLength: false,
      fairness: "envy-free",
    });
    return { ...found, division: stacked.unstack(found.division) };
  }
  const grid = round && new Grid(task.cake, round);
  const snapped = (found: Found) =>
    grid ? leastEpsilon(task, grid.snap(found.division), fairness) : found;
  // What a plain call does not need is loaded on demand, so that the command starts fast.
  if (!isExact(method)) {
    const { searchLabels } = await import("../division/labels/index.ts");
    return snapped(await searchLabels(method, task, settings));
  }

  // An envy-free division is proportional too (Proposition 1), and serves where Theorem 5 does not.
  const { groups: q, sizes, cake, budget } = task;
  const recursive = !primePower(q) && !sizes && !prefer && !cake.measures.includes(undefined);
  if (fairness === "proportional" && recursive) {
    budget.guarantee = "Theorem 5 promises a proportional division for any number of groups.";
    const { division, assignment } = await divideProportionally(task, method);
    return snapped({
      division,
      epsilon: Rational.ZERO,
      assignments: { assignment, birthdayAssignments: null },
    });
  }
  const fair = await searchExactly(task, method);
  if (!grid && !prefer) return fair;
  const { refine } = await import("./refine.ts");
  const refined = await refine(task, fair, { prefer, grid, inPapersSpace: method === "pivot" });
  return fairness === "envy-free" ? refined : leastEpsilon(task, refined.division, fairness);
}

/** Whether the sizes are those of almost equal groups anyway, and only say which are the larger. */
function onlyNamesSizes({ sizes, cake }: Task, { method, equalLength }: Settings): boolean {
  if (!sizes || !isExact(method)) return false;
  const spread = Math.max(...sizes) - Math.min(...sizes);
  const free = (cake.layers > 1 || equalLength) && !cake.measures.includes(undefined);
  return spread === 0 || (spread === 1 && free);
}

/** Solves with no prescribed sizes, which the theorems cover, and renames the groups to fit. */
async function divideThenName(task: Task, settings: Settings): Promise<Found> {
  const found = await divide({ ...task, sizes: undefined }, settings);
  const { assignment } = found.assignments;
  if (!assignment || !task.sizes) return found;
  const sizes = list(task.groups, () => 0);
  for (const group of assignment) sizes[group]++;
  const taken = task.sizes.map((size) => {
    const group = sizes.indexOf(size);
    sizes[group] = -1;
    return group;
  });
  return {
    epsilon: found.epsilon,
    division: taken.map((g) => found.division[g]),
    assignments: { assignment: assignment.map((g) => taken.indexOf(g)), birthdayAssignments: null },
  };
}
