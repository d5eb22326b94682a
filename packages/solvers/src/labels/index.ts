import { InputError } from "@rookcut/common";
import type { Method } from "../formats.ts";
import type { Found, Precision, Task } from "../task.ts";

export async function searchLabels(
  method: Exclude<Method, "pivot">,
  _task: Task,
  _precision: Precision,
): Promise<Found> {
  throw new InputError(`method: ${method} is not available yet`);
}
