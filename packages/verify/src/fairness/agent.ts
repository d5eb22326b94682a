import type { Fraction } from "mathjs";
import { show } from "../read/errors.ts";
import { exact, fraction, rounded } from "../read/numbers.ts";
import type { AgentReport, Claim, Failure } from "../verdict.ts";
import type { Wording } from "../wording.ts";
import type { Appraisal } from "./appraise.ts";
import type { Preference } from "./assignments.ts";

/** An agent's view of one division under a notion of fairness. */
export class AgentFairness implements Preference {
  readonly name: string;
  readonly #appraisal: Appraisal;
  readonly #fairness: Claim["fairness"];
  readonly #best: number;
  /** The greatest whole gap that epsilon allows. */
  readonly #slack: bigint;

  constructor(name: string, appraisal: Appraisal, fairness: Claim["fairness"], epsilon: Fraction) {
    this.name = name;
    this.#appraisal = appraisal;
    this.#fairness = fairness;
    this.#best = bestGroup(appraisal.worth);
    this.#slack = (epsilon.n * this.#gap(0, 0)[1]) / epsilon.d;
  }

  accepts(group: number): boolean {
    return -this.#gap(group, this.#best)[0] <= this.#slack;
  }

  /** Whether she would accept it at epsilon 0. */
  isContentIn(group: number): boolean {
    return this.#gap(group, this.#best)[0] >= 0n;
  }

  /** What it is worth to her, as a share of her scale, rounded for display. */
  shareIn(group: number): number {
    const { worth, scale } = this.#appraisal;
    return roundedShare(worth[group], scale || 1n);
  }

  failureIn(group: number, say: Wording): Failure {
    const amount = this.shortfall(group);
    if (this.#fairness === "envy-free")
      return envyFailure(this.name, group, this.#best, amount, say);
    const misses = `misses her proportional share by ${rounded(amount)} of her scale`;
    const message = `${show(this.name)} in ${say.group(group)} ${misses}`;
    return {
      rule: "proportional",
      agents: [this.name],
      amount: exact(amount),
      groups: [group],
      message,
    };
  }

  /** The least epsilon at which she accepts the group. */
  shortfall(group: number): Fraction {
    const [gap, scale] = this.#gap(group, this.#best);
    return gap >= 0n ? ZERO : fraction(-gap, scale);
  }

  report(groups: number[]): AgentReport {
    const { worth } = this.#appraisal;
    const scale = this.#appraisal.scale || 1n;
    const shares = worth.map((_, g) => this.shareIn(g));
    if (groups.length === 0) return { name: this.name, groups, share: null, margin: null, shares };
    const own = groups.reduce((a, b) => (worth[b] < worth[a] ? b : a));
    const margin = fraction(...this.#gap(own, bestGroup(worth, own)));
    const share = fraction(worth[own], scale);
    return { name: this.name, groups, share: exact(share), margin: exact(margin), shares };
  }

  /** Her value for a group less what she is due, as a numerator and a denominator. */
  #gap(group: number, rival: number): [bigint, bigint] {
    const { worth, total, scale } = this.#appraisal;
    if (scale === 0n) return [0n, 1n];
    if (this.#fairness === "envy-free") return [worth[group] - worth[rival], scale];
    const q = BigInt(worth.length);
    return [q * worth[group] - total, q * scale];
  }
}

export function envyFailure(
  name: string,
  own: number,
  other: number,
  amount: Fraction,
  say: Wording,
): Failure {
  const envies = `envies ${say.group(other)} by ${rounded(amount)} of her scale`;
  const message = `${show(name)} in ${say.group(own)} ${envies}`;
  return {
    rule: "envy-free",
    agents: [name],
    amount: exact(amount),
    groups: [own, other],
    message,
  };
}

/** A share for display only. */
export const roundedShare = (worth: bigint, scale: bigint) =>
  Number((worth << 80n) / scale) / 2 ** 80;

const ZERO = fraction(0n);

/** The most valuable group, other than `except` unless that is the only one. */
function bestGroup(worth: readonly bigint[], except = -1): number {
  let best = except === 0 && worth.length > 1 ? 1 : 0;
  for (let g = best + 1; g < worth.length; g++) {
    if (g !== except && worth[g] > worth[best]) best = g;
  }
  return best;
}
