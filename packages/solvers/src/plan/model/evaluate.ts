// The exact value of a draft, with the best groups for its slots and its rota.
import { type Assignments, assignAll, type Choices } from "../../core/assignment/flow.ts";
import { leastEnvy } from "../../core/assignment/least-envy.ts";
import { divisionIn } from "../../core/cake/division.ts";
import { enviesIn } from "../../core/cake/envy.ts";
import { assignByBacktracking } from "../groups/backtracking.ts";
import { cancelCycles } from "../groups/cycle-cancelling.ts";
import { groupsForWishes } from "../groups/for-wishes.ts";
import { Grouping } from "../groups/grouping.ts";
import { isBetter } from "./aims.ts";
import {
  type Candidate,
  type Draft,
  isLatin,
  ownersIn,
  type Problem,
  spreadIn,
} from "./problem.ts";
import { score } from "./score.ts";

/** For each epsilon that is tried. More steps find fairer groups under long lists, and take longer. */
const MAX_BACKTRACKING_STEPS = 20_000;

/** Values a draft exactly. Where flows can find the best groups for the aim, it gets those first. */
export function evaluate(problem: Problem, draft: Draft): Candidate {
  const { unwanted, groups, cake, aim } = problem;
  if (!unwanted && isLatin(problem)) return regroupForEnvy(problem, draft);
  const asGiven = score(problem, draft);
  // Personal timetables are exchanged by the program that made them.
  const isPersonal = groups === cake.measures.length && !isLatin(problem);
  if (!unwanted || isPersonal || asGiven.violations > 0) return asGiven;
  const assignments = [groupsForWishes(problem, draft, unwanted)];
  const regrouped = score(problem, { ...draft, assignments });
  return isBetter(regrouped, asGiven, aim) ? regrouped : asGiven;
}

/**
 * Gives a draft the least envious groups, and of those the ones with the highest
 * total share. Its own assignments stay unless others have less envy. Once the time limit is well
 * past, it takes the best groups so far.
 */
function regroupForEnvy(problem: Problem, draft: Draft): Candidate {
  const { slots, rota } = draft;
  const { cake, groups, budget } = problem;
  const agents = cake.measures.length;
  const division = divisionIn({ slots, owners: ownersIn(rota, cake.layers) }, groups);
  const shares = new Float64Array(agents * groups);
  const envies = enviesIn(cake, division, "envy-free", (agent, byGroup) =>
    shares.set(byGroup, agent * groups),
  );

  // Lower the envy by regrouping.
  let { assignments } = draft;
  let epsilon = envies.worst(assignments);
  const fairer =
    epsilon.sign > 0 &&
    leastEnvy(envies, problem, epsilon, {
      assign: (choices) => assignUnderRules(problem, choices),
      stopped: () => budget.overdue,
    });
  if (fairer && fairer.epsilon.compare(epsilon) < 0) {
    epsilon = fairer.epsilon;
    assignments = listAssignments(fairer.assignments);
  }

  // Raise the total share within that envy. With no envy, everyone has her best share already.
  const grouping = new Grouping(problem, assignments[0]);
  if (epsilon.sign > 0) {
    const excess = envies.against(epsilon);
    const costs = shares.map((share, pair) => (excess(pair) <= 0 ? -share : Infinity));
    cancelCycles(grouping, costs, budget);
  }
  const { groupOf } = grouping;
  return {
    slots,
    rota,
    assignments: [Array.from(groupOf), ...assignments.slice(1)],
    violations: 0,
    changed: 0,
    epsilon,
    spread: spreadIn(slots),
    totalShare: groupOf.reduce((total, group, agent) => total + shares[agent * groups + group], 0),
  };
}

export const listAssignments = ({ assignment, birthdayAssignments }: Assignments) =>
  birthdayAssignments ?? [assignment as number[]];

function assignUnderRules(problem: Problem, choices: Choices): Assignments | undefined {
  const { groups, sizes, blocks, rules } = problem;
  if (blocks.length + rules.apart.length === 0) return assignAll(choices, groups, sizes);
  const assignment = assignByBacktracking(choices as number[][], problem, MAX_BACKTRACKING_STEPS);
  return Array.isArray(assignment) ? { assignment, birthdayAssignments: null } : undefined;
}
