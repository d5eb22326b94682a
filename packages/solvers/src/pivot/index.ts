import { InputError } from "@rookcut/common";
import type { Found, Task } from "../task.ts";

export async function searchPivot(_task: Task): Promise<Found> {
  throw new InputError("method: pivot is not available yet");
}
