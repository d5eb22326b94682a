import { type Assignments, assignAll, type Choices } from "../../core/assignment/flow.ts";
import { leastEnvy } from "../../core/assignment/least-envy.ts";
import { divisionIn } from "../../core/cake/division.ts";
import { enviesIn } from "../../core/cake/envy.ts";
import { cancelCycles } from "../search/cycles.ts";
import { Grouping } from "../search/grouping.ts";
import { assignTied } from "../search/tied-assignment.ts";
import { Worth } from "../search/worth.ts";
import { type Candidate, type Draft, type Problem, spreadIn } from "./problem.ts";

/** For each epsilon that is tried. Past it, the groups that annealing found are kept. */
const MAX_TIED_STEPS = 20_000;

/**
 * Values a draft exactly, and gives it the least envious groups, and of those the richest.
 * Its own assignments stay unless others have less envy. Once the time limit is well past, it
 * takes the best groups so far.
 */
export function settle(problem: Problem, draft: Draft): Candidate {
  const { slots, owners, cases: known } = draft;
  const { cake, groups, budget } = problem;
  const n = cake.measures.length;
  const division = divisionIn(draft, groups);
  const worth = new Worth(n, groups);
  const envies = enviesIn(cake, division, "envy-free", (i, shares) => {
    for (let g = 0; g < groups; g++) worth.values[g * n + i] = shares[g];
  });

  let epsilon = envies.worst(known);
  let cases = known;
  const fairer =
    epsilon.sign > 0 &&
    leastEnvy(envies, problem, epsilon, {
      assign: (choices) => assignWithin(problem, choices),
      stopped: () => budget.overdue,
    });
  if (fairer && fairer.epsilon.compare(epsilon) < 0) {
    epsilon = fairer.epsilon;
    cases = casesOf(fairer.assignments);
  }

  const grouping = new Grouping(problem, worth, cases[0]);
  if (epsilon.sign > 0) {
    const excess = envies.against(epsilon);
    const costs = new Float64Array(n * groups);
    for (let i = 0, pair = 0; i < n; i++) {
      for (let g = 0; g < groups; g++, pair++) {
        costs[pair] = excess(pair) <= 0 ? -worth.values[g * n + i] : Infinity;
      }
    }
    cancelCycles(grouping, (i, g) => costs[i * groups + g], budget);
  }
  const all = [Array.from(grouping.groupOf), ...cases.slice(1).map((own) => [...own])];
  const assignments =
    envies.birthday >= 0
      ? { assignment: null, birthdayAssignments: all }
      : { assignment: all[0], birthdayAssignments: null };
  const welfare = grouping.welfare();
  return {
    slots,
    owners,
    cases: all,
    division,
    assignments,
    epsilon,
    spread: spreadIn(slots),
    welfare,
  };
}

export const casesOf = ({ assignment, birthdayAssignments }: Assignments) =>
  birthdayAssignments ?? [assignment as number[]];

function assignWithin(problem: Problem, choices: Choices): Assignments | undefined {
  const { groups, sizes, ties } = problem;
  if (ties.blocks.length + ties.apart.length === 0) return assignAll(choices, groups, sizes);
  const assignment = assignTied(choices as number[][], problem, MAX_TIED_STEPS);
  return Array.isArray(assignment) ? { assignment, birthdayAssignments: null } : undefined;
}
