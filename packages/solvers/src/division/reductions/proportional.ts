import type { Division } from "@rookcut/common";
import { list, Rational, range } from "@rookcut/common";
import { primePower } from "@rookcut/complex";
import type { Cake } from "../../core/cake/cake.ts";
import type { Budget } from "../../core/run/budget.ts";
import type { Task } from "../../core/run/task.ts";
import { searchExactly } from "../exact/index.ts";
import type { ExactMethod } from "../exact/turns.ts";
import { boundaries, recut } from "./recut.ts";

interface Shares {
  readonly division: Division<Rational>;
  readonly assignment: number[];
}

/**
 * Theorem 5 (section 5). For a prime power q′ that divides q, merge the layers into at most q′
 * blocks and share those without envy among q′ teams. Each team then divides what it holds among
 * q / q′ groups.
 */
export async function divideProportionally(task: Task, method: ExactMethod): Promise<Shares> {
  const { cake, groups: q } = task;
  const teams = range(q + 1).findLast((factor) => q % factor === 0 && primePower(factor)) ?? 1;
  if (teams === q) return envyFree(task, method);

  const count = Math.min(teams, cake.layers);
  const blocks = list(count, (b) => range(cake.layers).filter((layer) => layer % count === b));
  const cells = cake.time.length - 1;
  const merged = blocks.flatMap((block) =>
    list(cells, (segment) => block.map((layer) => ({ layer, segment }))),
  );
  const top = await envyFree(
    {
      ...task,
      groups: teams,
      cake: {
        layers: count,
        time: cake.time,
        measures: recut(cake, cake.time, merged, task.budget),
      },
    },
    method,
  );

  const division: Division<Rational> = [];
  const assignment = [...top.assignment];
  for (const [team, pieces] of top.division.entries()) {
    const members = range(assignment.length).filter((agent) => top.assignment[agent] === team);
    const holdings = pieces.flatMap((piece, b) =>
      piece.map(([from, to]) => ({ from, to, block: blocks[b] })),
    );
    const measures = members.map((agent) => cake.measures[agent]);
    const own = await divideProportionally(
      {
        ...task,
        groups: q / teams,
        cake: concatenate({ ...cake, measures }, holdings, blocks[0].length, task.budget),
      },
      method,
    );
    for (const [k, agent] of members.entries()) {
      assignment[agent] = division.length + own.assignment[k];
    }
    for (const rows of own.division) division.push(separate(rows, holdings, cake.layers));
  }
  return { division, assignment };
}

async function envyFree(task: Task, method: ExactMethod): Promise<Shares> {
  const { division, assignments } = await searchExactly(task, method);
  return { division, assignment: assignments.assignment as number[] };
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
