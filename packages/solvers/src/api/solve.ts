// `solve`: an instance and options in, a certificate out.
import type { Certificate, Claim, Instance } from "@rookcut/common";
import { leastEpsilon } from "../core/assignment/least-envy.ts";
import type { Host } from "../core/run/budget.ts";
import type { Task } from "../core/run/task.ts";
import { divisionOf } from "../division/3-long-knives/encoding.ts";
import { equalCuts, plainRotation } from "../division/3-long-knives/exact/equal-slots.ts";
import { certify } from "../division/certify.ts";
import { divide } from "../division/divide.ts";
import { isExact } from "../division/methods.ts";
import { readSettings, readTask, type SolveOptions } from "../division/options.ts";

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
  const settings = readSettings(options, instance);
  // The planner is loaded only if it is needed, so that the command starts fast.
  const found = await divide(task, settings, async (...given) =>
    (await import("./refine.ts")).refine(...given),
  );
  const { method, guarantee } = found;
  const { seed, counter } = task;
  const steps = isExact(method) ? { pivots: counter.steps } : { queries: counter.steps };
  const certificate: Certificate = {
    ...certify(instance, task, found, settings),
    search: { method, guarantee, seed, ...steps },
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
  return onEqualSlots(instance, task, readSettings({ fairness }, instance).fairness);
}

function onEqualSlots(instance: Certificate["instance"], task: Task, fairness: Claim["fairness"]) {
  const { group, offsets, order } = plainRotation(task);
  const division = divisionOf(group, offsets, { cuts: equalCuts(task), order });
  return certify(instance, task, leastEpsilon(task, division, fairness), {
    fairness,
    equalLength: false,
  });
}
