// Writes a division and the claim about it as a `rookcut-certificate/1`.
import type { Certificate, Claim } from "@rookcut/common";
import { writeDivision } from "../core/cake/division.ts";
import type { Found, Task } from "../core/run/task.ts";

export function certify(
  instance: Certificate["instance"],
  task: Task,
  found: Found,
  { fairness, equalLength }: Pick<Claim, "fairness" | "equalLength">,
): Certificate {
  return {
    format: "rookcut-certificate/1",
    instance,
    claim: {
      fairness,
      epsilon: `${found.epsilon}`,
      contiguous: !equalLength || instance.layers.length === instance.groups,
      birthday: instance.agents[task.cake.measures.indexOf(undefined)]?.name ?? null,
      sizes: task.sizes ? [...task.sizes] : null,
      equalLength,
    },
    division: writeDivision(found.division),
    ...found.assignments,
    witness: found.witness ?? null,
  };
}
