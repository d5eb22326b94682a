import { Appraiser } from "./cake/appraise.ts";
import { assignAll } from "./cake/assignment.ts";
import { writeDivision } from "./cake/division.ts";
import type { Certificate, Instance } from "./formats.ts";
import { searchLabels } from "./labels/index.ts";
import { readAmount, readChoice, readTask, type SolveOptions } from "./options.ts";
import { searchPivot } from "./pivot/index.ts";

export async function solve(input: Instance, options: SolveOptions = {}): Promise<Certificate> {
  const { instance, task } = readTask(input, options);
  const { cake, groups, sizes, seed, budget } = task;
  const asked = readChoice(options.method, "method", [
    "auto",
    "pivot",
    "walk",
    "scan",
    "two-knives",
  ]);
  const method = asked === undefined || asked === "auto" ? "pivot" : asked;
  const precision = {
    epsilon: readAmount(options.epsilon, "epsilon", "or zero"),
    mesh: readAmount(options.mesh, "mesh", "positive"),
  };
  const found = await (method === "pivot"
    ? searchPivot(task)
    : searchLabels(method, task, precision));
  let { assignments } = found;
  if (!assignments) {
    const appraiser = new Appraiser(cake.time, found.division);
    const choices = cake.measures.map(
      (measure) => measure && appraiser.choices(measure, found.epsilon),
    );
    assignments = assignAll(choices, groups, sizes);
  }
  if (!assignments) throw new Error(`${method} returned a division with no fair assignment`);
  return {
    format: "rookcut-certificate/1",
    instance,
    claim: {
      fairness: "envy-free",
      epsilon: `${found.epsilon}`,
      contiguous: true,
      birthday: options.birthday ?? null,
      sizes: sizes ? [...sizes] : null,
      equalLength: false,
    },
    division: writeDivision(found.division),
    ...assignments,
    witness: found.witness ?? null,
    search: {
      method,
      guarantee: budget.guarantee,
      seed,
      [method === "pivot" ? "pivots" : "queries"]: budget.steps,
    },
  };
}
