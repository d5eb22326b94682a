import type { Found, Precision, Task } from "../../core/run/task.ts";
import { type LabelMethod, search, usualPrecision } from "./search.ts";
import { TableOracle } from "./table.ts";

/** A label search on a table of values. */
export function searchLabels(
  method: LabelMethod,
  task: Task,
  { epsilon, mesh }: Precision,
): Promise<Found> {
  const oracle = new TableOracle(task);
  if (method === "two-knives") oracle.requireMonotone();
  return search(method, oracle, {
    mesh,
    epsilon: epsilon ?? (mesh ? undefined : usualPrecision(method)),
  });
}
