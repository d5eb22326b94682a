import type { Task } from "../../core/run/task.ts";
import type { AnnealRequest } from "./anneal/index.ts";
import { allowance, type History, type PivotRequest, pivotsFor } from "./pivot/index.ts";
import type { TransportProblem } from "./pivot/transport.ts";

export type ExactMethod = "auto" | "pivot" | "anneal";

interface Turn extends History {
  /** Of every three turns, `anneal` has two and then `pivot` has one. */
  readonly index: number;
}

/** Up to this many groups, `pivot` takes milliseconds, and so goes first. */
const FEW_GROUPS = 10;
/** With more agents in a group, envy-free knives have too little room for annealing to find. */
const MOST_AGENTS_A_GROUP = 16;
/** A unit of work takes about two nanoseconds. From this much in a turn, starting a thread costs less than it saves. */
const LONG = 4e7;

/**
 * The sequence in which `anneal` and `pivot` get work. It grows without bound, so that `pivot` keeps
 * its guarantee. It depends on how earlier turns ended, and never on how long they took.
 */
export class Turns {
  readonly first: Turn;
  readonly #problem: TransportProblem;
  readonly #variety: boolean;
  readonly #anneals: boolean;
  /** Whether `pivot` goes second, and so gets no more work than `anneal` has had. */
  readonly #annealsFirst: boolean;
  /** The work of a turn in the first round. */
  readonly #work: number;

  constructor(task: Task, problem: TransportProblem, method: ExactMethod | "variety") {
    const { cake, groups: q, sizes } = task;
    const n = cake.measures.length;
    // Annealing serves no birthday agent, and does not keep groups in order from left to right.
    const possible = !cake.measures.includes(undefined) && !(sizes && cake.layers === 1);
    const promising = method === "auto" && n <= MOST_AGENTS_A_GROUP * q;
    // Twins need exact ties, which paths follow at no cost. A path with no ridge is short.
    const pivotIsQuick =
      q <= FEW_GROUPS || n >= 4 * q || problem.ridgeless || problem.masses.length < n / 4;
    this.#problem = problem;
    this.#variety = method === "variety";
    this.#anneals = possible && (promising || method === "anneal");
    this.#annealsFirst = this.#anneals && (method === "anneal" || !pivotIsQuick);
    this.#work = this.#annealsFirst
      ? 4000 * n * q * (cake.layers + 10)
      : allowance(problem, NO_HISTORY) * (1e9 / pivotsFor(problem, 1e9));
    this.first = { ...NO_HISTORY, index: this.#annealsFirst ? 0 : 2 };
  }

  isLong(turn: Turn): boolean {
    return turn.index > this.first.index && this.#workAt(turn) >= LONG;
  }

  /** `left` is the most pivots that the whole search may still take. */
  requestAt(turn: Turn, left: number): AnnealRequest | PivotRequest {
    const { index, ...history } = turn;
    if (index % 3 < 2) return { kind: "anneal", index, work: this.#workAt(turn) };
    const pivots = this.#pivotsAt(turn);
    // A limit that is out of reach is left out, so that the request can be foreseen.
    const total = left > 3 * pivots ? Infinity : left;
    return { kind: "pivot", ...history, variety: this.#variety, pivots, total };
  }

  after(turn: Turn, outcome: "found" | "failure" | "overrun"): Turn {
    const { index, attempts, failures, overruns } = turn;
    if (index % 3 < 2) return { ...turn, index: index + 1 };
    const whole = this.#pivotsAt(turn) === allowance(this.#problem, turn);
    // After a failure the next attempt has less noise, which is likelier to help than annealing.
    const annealsNext = this.#anneals && (outcome === "overrun" || this.#annealsFirst);
    return {
      index: index + (annealsNext ? 1 : 3),
      attempts: attempts + 1,
      failures: failures + Number(outcome === "failure"),
      overruns: overruns + Number(outcome === "overrun" && whole),
    };
  }

  /** The requests from this turn on, if none of them finds anything. */
  *likelyFrom(turn: Turn, left: number): Iterable<AnnealRequest | PivotRequest> {
    for (; ; turn = this.after(turn, "overrun")) yield this.requestAt(turn, left);
  }

  #workAt({ index, overruns }: Turn): number {
    return this.#work * 1.5 ** (this.#annealsFirst ? Math.floor(index / 3) : overruns);
  }

  #pivotsAt(turn: Turn): number {
    const most = this.#annealsFirst ? pivotsFor(this.#problem, this.#workAt(turn)) : Infinity;
    return Math.min(allowance(this.#problem, turn), most);
  }
}

const NO_HISTORY: History = { attempts: 0, failures: 0, overruns: 0 };
