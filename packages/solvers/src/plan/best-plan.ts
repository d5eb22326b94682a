// The best plan for one aim: by annealing, by integer programming, or by one after the other.
import { list } from "@rookcut/common";
import { LIMITS } from "../core/limits.ts";
import { isBetter } from "./model/aims.ts";
import { startingSlots } from "./model/build.ts";
import { evaluate } from "./model/evaluate.ts";
import { type Candidate, type Draft, isLatin, membersIn, type Problem } from "./model/problem.ts";
import { FREE, groupPins } from "./model/rules.ts";
import { clamp } from "./search/effort.ts";
import { type Outcome, search } from "./search/index.ts";
import type { Start } from "./search/runs.ts";

/**
 * After a program has found the best rota for fixed slots, annealing only breaks ties. It keeps all its
 * effort up to this many pairs of an agent and a group, where that is quick, and past them at least this part.
 */
const TIE_BREAKING = { pairs: 100, leastPart: 0.03 };
/** The part of the time that is left for the first of two searches. */
const FIRST_PART = 0.7;

/** Annealing holds a value for each agent and group, and looks at all groups to regroup. */
export const canAnneal = ({ groups }: Pick<Problem, "groups">) => groups <= LIMITS.groups;

/** Whether the rules leave no choice of who is with whom. */
export const hasFixedGroups = ({ groups, cake, rules }: Problem) =>
  groups === cake.measures.length ||
  new Set(groupPins(rules.pins).map(({ agent }) => agent)).size === cake.measures.length;

/** Its plan has violations if none was found that keeps the rules. */
export async function bestPlan(problem: Problem, start: Start): Promise<Outcome> {
  if (isLatin(problem)) return search(problem, start);
  if (hasFixedGroups(problem)) return withFixedGroups(problem, start);

  // Programs are weak at forming groups, but they find rotas that keep tight rules.
  const annealed = await search(problem, start);
  if (annealed.best.violations === 0 || annealed.stopped) return annealed;
  const programmed = await program(problem, annealed.best);
  return programmed.best.violations === 0 ? search(problem, programmed.best) : programmed;
}

async function withFixedGroups(problem: Problem, start: Start): Promise<Outcome> {
  const { aim, budget, effort, fixedSlots, timeline, groups } = problem;
  const slots = startingSlots(problem);
  const draft =
    "slots" in start ? start : { ...start, slots, rota: list(groups, () => slots.map(() => FREE)) };
  if (!canAnneal(problem)) return program(problem, draft);
  const first = await program({ ...problem, budget: budget.part(FIRST_PART) }, draft);
  const slotsAreFixed = fixedSlots !== undefined || timeline.rigid;
  const isSettled = aim === "wishes" && slotsAreFixed && first.best.violations === 0;
  const part = clamp(
    TIE_BREAKING.pairs / (groups * problem.cake.measures.length),
    TIE_BREAKING.leastPart,
    1,
  );
  const second = await search({ ...problem, effort: effort * (isSettled ? part : 1) }, first.best);
  const stopped = first.stopped || second.stopped;

  // Other slots may have a better rota than annealing found for them.
  const haveMoved = `${second.best.slots}` !== `${first.best.slots}`;
  if (aim !== "wishes" || !haveMoved || stopped) return { best: second.best, stopped };
  return program(problem, second.best);
}

/** The draft with the best rota for its slots and its groups, by the aim `wishes`. */
async function program(problem: Problem, draft: Draft | Candidate): Promise<Outcome> {
  const { bestRota } = await import("./program/index.ts");
  const members = membersIn(draft.assignments[0], problem.groups);
  const { rota, stopped } = await bestRota({
    ...problem,
    slots: draft.slots,
    members,
    start: draft.rota,
  });
  const found = evaluate(problem, { ...draft, rota: rota ?? draft.rota });
  const keepsDraft = "epsilon" in draft && !isBetter(found, draft, problem.aim);
  return { best: keepsDraft ? draft : found, stopped };
}
