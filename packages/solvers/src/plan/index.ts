import type { Instance, Plan } from "@rookcut/common";
import { range } from "@rookcut/common";
import { readChoice } from "../core/options.ts";
import type { Candidate } from "./model/problem.ts";
import { prove } from "./prove/index.ts";
import { type Request, readRequest, type PlanOptions as SearchOptions } from "./rules/read.ts";
import { firstAssignment } from "./rules/ties.ts";
import { search } from "./search/search.ts";

export interface PlanOptions extends SearchOptions {
  /** Also proves a `lowerBound` on the envy of all plans, and on the way may find a better one. */
  prove?: boolean;
}

/** A plan that the prover has found gets this part of the effort, for the aims after envy. */
const AFTER_PROOF = 1 / 6;
/** The parts of the time that is left for the first search, and then for the proof. The rest checks it. */
const SEARCH_TIME = 1 / 2;
const PROOF_TIME = 2 / 3;

/**
 * Finds a timetable that keeps the rules, with as little envy as it can. That no plan has less is
 * promised only if `prove` gives a `lowerBound` equal to `epsilon`. Rejects with an
 * `InputError` for bad input, and for rules that no plan keeps.
 *
 * @example
 * const { slots, rota, assignment, epsilon } = await plan(instance, {
 *   groups: 4,
 *   break: 5,
 *   closed: ["12:00-13:00"],
 *   together: [["Ada", "Cy"]],
 * });
 */
export async function plan(instance: Instance, options: PlanOptions = {}): Promise<Plan> {
  const request = readRequest(instance, options);
  const names = request.instance.agents.map(({ name }) => name);
  const assignment = firstAssignment(request.problem, names);
  if (readChoice(options.prove, "prove", [true, false])) {
    return provedPlan(request, assignment, options);
  }
  const { best, stopped } = await search(request.problem, { cases: [assignment] });
  return writePlan(request, best, stopped);
}

async function provedPlan(request: Request, assignment: number[], options: PlanOptions) {
  const { budget } = request.problem;
  const withPartOfTime = (part: number) => ({ ...request.problem, budget: budget.part(part) });
  const first = await search(withPartOfTime(SEARCH_TIME), { cases: [assignment] });
  const problem = withPartOfTime(PROOF_TIME);
  const proved = await prove(problem, first.best, options.onNote);
  const last =
    proved.best === first.best || proved.stopped
      ? proved
      : await search({ ...problem, effort: problem.effort * AFTER_PROOF }, proved.best);
  const written = writePlan(request, last.best, first.stopped || last.stopped);
  return { ...written, lowerBound: proved.lowerBound };
}

export function writePlan(
  { instance, rules, problem: { groups, sizes, seed, effort } }: Request,
  { slots, owners, cases, epsilon }: Candidate,
  stopped: boolean,
): Plan {
  const rota = range(groups).map((g) =>
    owners.map((own) => (own.includes(g) ? own.indexOf(g) : null)),
  );
  // Groups are numbered by what they do first, as far as their sizes allow.
  const first = (g: number) => {
    const slot = rota[g].findIndex((layer) => layer !== null);
    return slot < 0 ? Infinity : slot * instance.layers.length + (rota[g][slot] as number);
  };
  const waiting = range(groups).sort((g, h) => first(g) - first(h) || g - h);
  const order = range(groups).map((place) => {
    const next = waiting.findIndex((g) => sizes?.[g] === sizes?.[place]);
    return waiting.splice(next, 1)[0];
  });
  return {
    format: "rookcut-plan/1",
    instance,
    rules,
    slots: slots.map(([from, to]) => [`${from}`, `${to}`]),
    rota: order.map((g) => rota[g]),
    assignment: cases[0].map((g) => order.indexOf(g)),
    epsilon: `${epsilon}`,
    lowerBound: null,
    search: { method: "anneal", seed, effort, ...(stopped && { stopped }) },
  };
}
