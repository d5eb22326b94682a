// Every agent's envy in every group of one division, with exact comparisons at the speed of floats.
import type { Claim, Division } from "@rookcut/common";
import { quotient, Rational } from "@rookcut/common";
import { Appraiser, favouriteIn, ROUNDING, runnerUp } from "./appraise.ts";
import type { Cake } from "./cake.ts";

/** In group g an agent envies by `gaps[g] / scale`. Without a gap, no epsilon makes her accept it. */
export interface Envy {
  readonly gaps: readonly (bigint | undefined)[];
  readonly scale: bigint;
}

/** From what each group's piece is worth to an agent, in the same unit as her scale. */
export function envyOf(worth: readonly bigint[], scale: bigint): Envy {
  const most = worth.reduce((a, b) => (a > b ? a : b));
  return { gaps: worth.map((value) => (scale === 0n ? 0n : most - value)), scale: scale || 1n };
}

/** The same for her shortfall from a proportional share. */
function shortfallOf(worth: readonly bigint[], scale: bigint): Envy {
  const [q, total] = [BigInt(worth.length), worth.reduce((a, b) => a + b)];
  return {
    gaps: worth.map((value) => (total > q * value ? total - q * value : 0n)),
    scale: q * scale || 1n,
  };
}

/**
 * Each agent's envy in each group. A pair of the two is numbered `agent * groups + group`.
 * Every answer is exact: floats give those that rounding cannot change, and integers the rest.
 */
export class Envies {
  readonly agents: number;
  readonly groups: number;
  /** The birthday agent, who envies nobody, or −1. */
  readonly birthday: number = -1;
  /** By pair. It is 0 only where the envy is exactly 0, and infinite where there is no gap. */
  readonly rough: Float64Array;
  readonly #exactOf: (agent: number) => Envy | undefined;
  readonly #known = new Map<number, Envy>();

  /** `estimate` writes an agent's row of `rough`, or returns false if it cannot tell the zeros. */
  constructor(
    agents: number,
    groups: number,
    exactOf: (agent: number) => Envy | undefined,
    estimate?: (agent: number, rough: Float64Array) => boolean,
  ) {
    this.agents = agents;
    this.groups = groups;
    this.rough = new Float64Array(agents * groups);
    this.#exactOf = exactOf;
    for (let agent = 0; agent < agents; agent++) {
      if (estimate?.(agent, this.rough)) continue;
      const envy = exactOf(agent);
      if (!envy) this.birthday = agent;
      for (let g = 0; envy && g < groups; g++) {
        const gap = envy.gaps[g];
        const size = gap === undefined ? Infinity : quotient(gap, envy.scale);
        this.rough[agent * groups + g] = gap === 0n ? 0 : size || Number.MIN_VALUE;
      }
    }
  }

  at(pair: number): Rational {
    return this.rough[pair] === 0 ? Rational.ZERO : Rational.of(...this.#exact(pair));
  }

  /** A function with the sign of a pair's envy less epsilon. */
  against(epsilon: Rational): (pair: number) => number {
    const { numerator, denominator, sign } = epsilon;
    const level = epsilon.toNumber();
    return (pair) => {
      const envy = this.rough[pair];
      if (envy === 0 || sign === 0) return Math.sign(envy) - sign;
      if (envy === Infinity || !areClose(envy, level)) return envy > level ? 1 : -1;
      const [gap, scale] = this.#exact(pair);
      return Number(gap * denominator - numerator * scale);
    };
  }

  /** The most that anyone envies under any of these assignments. */
  worst(assignments: readonly (readonly number[])[]): Rational {
    let worst = Rational.ZERO;
    let excess = this.against(worst);
    for (const assignment of assignments) {
      for (let agent = 0; agent < this.agents; agent++) {
        const pair = agent * this.groups + assignment[agent];
        if (excess(pair) <= 0) continue;
        worst = this.at(pair);
        excess = this.against(worst);
      }
    }
    return worst;
  }

  #exact(pair: number): [gap: bigint, scale: bigint] {
    const agent = Math.floor(pair / this.groups);
    const envy = this.#known.get(agent) ?? (this.#exactOf(agent) as Envy);
    this.#known.set(agent, envy);
    return [envy.gaps[pair % this.groups] as bigint, envy.scale];
  }
}

/** Envy beyond a whole scale, which valuations as functions can have, is rounded more coarsely. */
const areClose = (x: number, y: number) => Math.abs(x - y) <= ROUNDING * Math.max(x, 1);

/** `onShares` is told what each group is worth to each agent but the birthday agent. */
export function enviesIn(
  { time, measures }: Cake,
  division: Division<Rational>,
  fairness: Claim["fairness"] = "envy-free",
  onShares?: (agent: number, shares: Float64Array) => void,
): Envies {
  const q = division.length;
  const appraiser = new Appraiser(time, division);
  const gapsOf = fairness === "envy-free" ? envyOf : shortfallOf;
  const exactOf = (agent: number) => {
    const measure = measures[agent];
    return measure && gapsOf(appraiser.worth(measure), measure.scale * appraiser.unit);
  };
  return new Envies(measures.length, q, exactOf, (agent, rough) => {
    const measure = measures[agent];
    if (!measure) return false;
    const shares = appraiser.shares(measure);
    onShares?.(agent, shares);
    // An agent is due her best share or, for proportionality, her mean share.
    const favourite = fairness === "envy-free" ? favouriteIn(shares) : -1;
    const due = favourite < 0 ? shares.reduce((a, b) => a + b) / q : shares[favourite];
    for (let g = 0; g < q; g++) {
      const gap = (g === favourite ? runnerUp(shares, g) : due) - shares[g];
      if (Math.abs(gap) <= ROUNDING) return false;
      rough[agent * q + g] = Math.max(gap, 0);
    }
    return true;
  });
}
