// What passes between a search and the users' own functions: pieces out, and checked replies in.
import type { Division } from "@rookcut/common";
import { quote, Rational, refuse } from "@rookcut/common";
import type { Budget } from "../../core/run/budget.ts";
import type { Piece } from "./problem.ts";

/** As many as the verifier reads. */
export const REPLY_DIGITS = 20_000;

/** Between checkpoints while replies are awaited. Less notices a time limit sooner. */
const WAIT_MS = 50;

/** Floats compare as the decimals that they print as, so they are converted only when needed. */
export type Worth = number | Rational;

/** Frozen, because every agent is handed the same one. */
export function plainPiece(piece: Division<Rational>[number]): Piece {
  const { freeze } = Object;
  const plain = ([from, to]: [Rational, Rational]) =>
    freeze({
      from: from.toNumber(),
      to: to.toNumber(),
      exact: freeze([`${from}`, `${to}`] as const),
    });
  return freeze(piece.map((intervals) => freeze(intervals.map(plain))));
}

export function readWorth(reply: unknown, agent: number): Worth {
  if (Number.isFinite(reply)) return reply as number;
  return Rational.parse(reply, `agents[${agent}].value()`, REPLY_DIGITS);
}

export function exactly(worth: Worth): Rational {
  return typeof worth === "number" ? Rational.parse(worth) : worth;
}

export function compareWorth(a: Worth, b: Worth): number {
  return typeof a === "number" && typeof b === "number" ? a - b : exactly(a).compare(exactly(b));
}

export function readPicks(reply: unknown, agent: number, pieces: number): number[] {
  const picks = Array.isArray(reply) ? Array.from(reply) : [reply];
  const wrong = picks.findIndex((pick) => !Number.isInteger(pick) || pick < 0 || pick >= pieces);
  if (wrong < 0 && picks.length > 0) return picks;
  return refuse(
    `agents[${agent}].choose()`,
    `expected an index from 0 to ${pieces - 1}, or a list of some, but found ${wrong < 0 ? "an empty list" : quote(picks[wrong])}`,
  );
}

/** Waits for all replies at once, and minds the time limit and the signal meanwhile. */
export async function gather(replies: unknown[], budget: Budget): Promise<unknown[]> {
  if (!replies.some((reply) => (reply as PromiseLike<unknown> | undefined)?.then)) return replies;
  const all = Promise.all(replies);
  for (;;) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const pause = new Promise<void>((resume) => {
      timer = setTimeout(resume, WAIT_MS);
    });
    const arrived = await Promise.race([all, pause]).finally(() => clearTimeout(timer));
    if (arrived) return arrived;
    await budget.checkpoint("waiting for an answer");
  }
}
