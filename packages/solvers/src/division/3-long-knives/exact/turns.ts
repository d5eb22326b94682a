// The sequence in which `anneal` and `pivot` get work. It grows without bound, so that `pivot` keeps
// its guarantee. It depends on how earlier turns ended, and never on how long they took. Work counts
// the numbers that a search reads or multiplies. Judge a change to a constant by `npm run bench`.
import type { Task } from "../../../core/run/task.ts";
import type { AnnealRequest } from "./anneal/index.ts";
import { allowance, GROWTH, type History, type PivotRequest, pivotsFor } from "./pivot/index.ts";
import { MANY_AGENTS_A_GROUP, type TransportProblem } from "./pivot/transport.ts";

export type Annealing = "never" | "where promising" | "first";

/** How an attempt of `pivot` ended. `History` explains the last two. */
export type Outcome = "found" | "failure" | "overrun";

/** The turns of one round. Those of `anneal` are skipped where it is not wanted. */
const ROUND = ["anneal", "anneal", "pivot"] as const;

interface Turn extends History {
  /** Counts all turns of all rounds, the skipped ones too. */
  readonly index: number;
}

/** Up to this many groups, `pivot` takes milliseconds, and so goes first. */
const FEW_GROUPS = 10;
/** With more agents in a group, envy-free knives have too little room for annealing to find. */
const MOST_AGENTS_A_GROUP = 16;
/** Agents are mostly identical if at most this part of them are distinct. */
const FEW_DISTINCT = 1 / 4;
/** From this much work in a turn, about 80 ms, starting a thread costs less than it saves. */
const LONG = 4e7;
/** Enough work for many pivots, from which the work of one is computed. */
const SAMPLE_WORK = 1e9;

/** The work of `anneal`'s first turn, if it goes first. More delays `pivot`, and less ends runs early. */
const firstAnnealingWork = (n: number, q: number, layers: number) => 4000 * n * q * (layers + 10);

const NO_HISTORY: History = { attempts: 0, failures: 0, overruns: 0 };

export class Turns {
  readonly first: Turn;
  readonly #problem: TransportProblem;
  readonly #variety: boolean;
  readonly #anneals: boolean;
  /** Whether `pivot` goes second, and so gets no more work than `anneal` has had. */
  readonly #annealsFirst: boolean;
  /** The work of a turn in the first round. */
  readonly #work: number;

  /** `variety` asks for other divisions than the one that a first search finds. */
  constructor(
    task: Task,
    problem: TransportProblem,
    { annealing, variety = false }: { annealing: Annealing; variety?: boolean },
  ) {
    const { cake, groups: q, sizes } = task;
    const n = cake.measures.length;
    // Annealing serves no birthday agent, and does not keep groups in order from left to right.
    const possible = !cake.measures.includes(undefined) && !(sizes && cake.layers === 1);
    const promising = annealing === "where promising" && n <= MOST_AGENTS_A_GROUP * q;
    // Pivoting also goes first if its path cannot branch, or if many agents are identical: they
    // need pieces of exactly equal worth, which annealing seldom hits.
    const pivotIsQuick =
      q <= FEW_GROUPS ||
      n >= MANY_AGENTS_A_GROUP * q ||
      problem.ridgeless ||
      problem.masses.length < FEW_DISTINCT * n;
    this.#problem = problem;
    this.#variety = variety;
    this.#anneals = possible && (promising || annealing === "first");
    this.#annealsFirst = this.#anneals && (annealing === "first" || !pivotIsQuick);
    this.#work = this.#annealsFirst
      ? firstAnnealingWork(n, q, cake.layers)
      : allowance(problem, NO_HISTORY) * (SAMPLE_WORK / pivotsFor(problem, SAMPLE_WORK));
    this.first = { ...NO_HISTORY, index: ROUND.indexOf(this.#annealsFirst ? "anneal" : "pivot") };
  }

  /** Whether the turn is worth another thread. The first never is, since it usually succeeds. */
  isLong(turn: Turn): boolean {
    return turn.index > this.first.index && this.#workAt(turn) >= LONG;
  }

  /** `left` is the most pivots that the whole search may still take. */
  requestAt(turn: Turn, left: number): AnnealRequest | PivotRequest {
    const { index, ...history } = turn;
    if (kindOf(turn) === "anneal") return { kind: "anneal", index, work: this.#workAt(turn) };
    const pivots = this.#pivotsAt(turn);
    // Two homotopies cannot reach so distant a limit. Without it, the request can be foreseen.
    const total = left > 3 * pivots ? Infinity : left;
    return { kind: "pivot", ...history, variety: this.#variety, pivots, total };
  }

  after(turn: Turn, outcome: Outcome): Turn {
    const { index, attempts, failures, overruns } = turn;
    if (kindOf(turn) === "anneal") return { ...turn, index: index + 1 };
    const hadWholeAllowance = this.#pivotsAt(turn) === allowance(this.#problem, turn);
    // After a failure the next attempt has less noise, which is likelier to help than annealing.
    const annealsNext = this.#anneals && (outcome === "overrun" || this.#annealsFirst);
    return {
      index: index + (annealsNext ? 1 : ROUND.length),
      attempts: attempts + 1,
      failures: failures + Number(outcome === "failure"),
      overruns: overruns + Number(outcome === "overrun" && hadWholeAllowance),
    };
  }

  /** The requests from this turn on, if none of them finds anything. */
  *likelyFrom(turn: Turn, left: number): Iterable<AnnealRequest | PivotRequest> {
    for (; ; turn = this.after(turn, "overrun")) yield this.requestAt(turn, left);
  }

  #workAt({ index, overruns }: Turn): number {
    const rounds = this.#annealsFirst ? Math.floor(index / ROUND.length) : overruns;
    return this.#work * GROWTH ** rounds;
  }

  #pivotsAt(turn: Turn): number {
    const most = this.#annealsFirst ? pivotsFor(this.#problem, this.#workAt(turn)) : Infinity;
    return Math.min(allowance(this.#problem, turn), most);
  }
}

const kindOf = ({ index }: Turn) => ROUND[index % ROUND.length];
