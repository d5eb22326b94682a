import type { Found, Precision, Task } from "../task.ts";
import { type LabelMethod, search, usualPrecision } from "./search.ts";
import { TablePanel } from "./table.ts";

/** A label search on a table of values. */
export function searchLabels(
  method: LabelMethod,
  task: Task,
  { epsilon, mesh }: Precision,
): Promise<Found> {
  const panel = new TablePanel(task);
  if (method === "two-knives") panel.requireMonotone();
  return search(method, panel, {
    mesh,
    epsilon: epsilon ?? (mesh ? undefined : usualPrecision(method)),
  });
}
