// Section 5 of the paper: Theorem 5 gives a proportional division for any number of groups, by
// recursion on the prime powers in that number.
import type { Division } from "@rookcut/common";
import { list, Rational, range } from "@rookcut/common";
import { primePower } from "@rookcut/complex";
import type { Cake } from "../../core/cake/cake.ts";
import type { Budget } from "../../core/run/budget.ts";
import { searchExactly } from "../3-long-knives/exact/index.ts";
import type { Annealing } from "../3-long-knives/exact/turns.ts";
import { boundaries, recut } from "../recut.ts";
import type { DivisionTask } from "../task.ts";

export const THEOREM_5 = "Theorem 5 promises a proportional division for any number of groups.";

interface AssignedDivision {
  readonly division: Division<Rational>;
  readonly assignment: number[];
  /** `anneal` if annealing found any part of it. */
  readonly method: "pivot" | "anneal";
}

/**
 * For a prime power q′ that divides q, merge the layers into at most q′
 * blocks and share those without envy among q′ teams. Each team then divides what it holds among
 * q / q′ groups.
 */
export async function divideProportionally(
  task: DivisionTask,
  annealing: Annealing,
): Promise<AssignedDivision> {
  const { cake, groups: q } = task;
  const teams = range(q + 1).findLast((factor) => q % factor === 0 && primePower(factor)) ?? 1;
  if (teams === q) return envyFree(task, annealing);

  // Merge the layers into blocks, and divide those among the teams.
  const count = Math.min(teams, cake.layers);
  const blocks = list(count, (b) => range(cake.layers).filter((layer) => layer % count === b));
  const cells = cake.time.length - 1;
  const merged = blocks.flatMap((block) =>
    list(cells, (segment) => block.map((layer) => ({ layer, segment }))),
  );
  const amongTeams = await envyFree(
    {
      ...task,
      groups: teams,
      cake: {
        layers: count,
        time: cake.time,
        measures: recut(cake, cake.time, merged, task.budget),
      },
    },
    annealing,
  );

  // Divide each team's piece among its members, and translate the result back to the layers.
  let { method } = amongTeams;
  const division: Division<Rational> = [];
  const assignment = [...amongTeams.assignment];
  for (const [team, pieces] of amongTeams.division.entries()) {
    const members = range(assignment.length).filter(
      (agent) => amongTeams.assignment[agent] === team,
    );
    const holdings = pieces.flatMap((piece, b) =>
      piece.map(([from, to]) => ({ from, to, block: blocks[b] })),
    );
    const measures = members.map((agent) => cake.measures[agent]);
    const withinTeam = await divideProportionally(
      {
        ...task,
        groups: q / teams,
        cake: concatenate({ ...cake, measures }, holdings, blocks[0].length, task.budget),
      },
      annealing,
    );
    if (withinTeam.method === "anneal") method = "anneal";
    for (const [k, agent] of members.entries()) {
      assignment[agent] = division.length + withinTeam.assignment[k];
    }
    for (const rows of withinTeam.division) division.push(separate(rows, holdings, cake.layers));
  }
  return { division, assignment, method };
}

async function envyFree(task: DivisionTask, annealing: Annealing): Promise<AssignedDivision> {
  const { division, assignments, method } = await searchExactly(task, annealing);
  return { division, assignment: assignments.assignment as number[], method };
}

/** A team has all the layers of `block` for this long. */
interface Holding {
  readonly from: Rational;
  readonly to: Rational;
  readonly block: readonly number[];
}

/**
 * A team never holds two blocks at once, so its holdings form a cake on the same time axis:
 * row k is the k-th layer of whichever block it holds, and is worthless where there is none.
 */
function concatenate(cake: Cake, holdings: readonly Holding[], rows: number, budget: Budget): Cake {
  const time = boundaries([...cake.time, ...holdings.flatMap(({ from, to }) => [from, to])]);
  const held = time
    .slice(0, -1)
    .map((start) =>
      holdings.find(({ from, to }) => from.compare(start) <= 0 && start.compare(to) < 0),
    );
  const sources = range(rows).flatMap((row) =>
    held.map(
      (holding, segment) =>
        holding?.block.slice(row, row + 1).map((layer) => ({ layer, segment })) ?? [],
    ),
  );
  return { layers: rows, time, measures: recut(cake, time, sources, budget) };
}

/** One group's pieces of the rows, as pieces of the layers that the rows were made from. */
function separate(rows: Division<Rational>[number], holdings: readonly Holding[], layers: number) {
  const pieces: Division<Rational>[number] = list(layers, () => []);
  for (const { from, to, block } of holdings) {
    for (const [row, layer] of block.entries()) {
      for (const [start, end] of rows[row]) {
        const [a, b] = [Rational.max(from, start), Rational.min(to, end)];
        if (a.compare(b) < 0) pieces[layer].push([a, b]);
      }
    }
  }
  return pieces;
}
