// The two leaves. Each shows that no plan of its case has envy below epsilon.
import type { Fraction } from "mathjs";
import { LIMITS } from "../read/limits.ts";
import { commonMultiple } from "../read/numbers.ts";
import type { Case } from "./case.ts";
import { type Ends, max, min } from "./ends.ts";
import { demand, slownessOf } from "./limits.ts";
import type { Reasons } from "./reason.ts";
import type { Valuer } from "./values.ts";
import { CaseAppraiser, leastEnvy, type Worth } from "./worth.ts";

export interface Context {
  readonly ends: Ends;
  readonly valuer: Valuer;
  readonly epsilon: Fraction;
  readonly reasons: Reasons;
  spend(operations: number): void;
}

/** A multiple of: `agent`, who is in group `own`, prefers `other` by less than epsilon. */
export interface EnvyRow {
  readonly weight: bigint;
  readonly agent: number;
  readonly own: number;
  readonly other: number;
}

/** A multiple of the least distance from `end` to the next, or if negative of the greatest. */
export interface LinkRow {
  readonly weight: bigint;
  readonly end: number;
}

export class Leaf {
  readonly #context: Context;
  readonly #case: Case;
  readonly #appraiser: CaseAppraiser;
  /** By the first agent of a block: whether the block accepts a group, as far as that is known. */
  readonly #answers = new Map<number, boolean[]>();
  /** Rows of one agent tend to stand together. */
  #last: { agent: number; worth: Worth } | undefined;

  constructor(context: Context, current: Case) {
    this.#context = context;
    this.#case = current;
    this.#appraiser = new CaseAppraiser(context.ends, context.valuer, current);
    context.spend(this.#appraiser.cost);
  }

  /** Hall's condition fails: the groups that these agents accept have too few seats for them. */
  crowd(agents: readonly number[]): { groups: number; seats: number } {
    const { places, sizes } = this.#case;
    const accepted = new Set<number>();
    for (const agent of agents) {
      const others = places[agent].filter((g) => !accepted.has(g));
      for (const group of this.#accepted(agent, others)) accepted.add(group);
    }
    let [room, left] = [0, places.length];
    for (const [group, most] of sizes.most.entries()) {
      if (accepted.has(group)) room += most;
      else left -= sizes.least[group];
    }
    const seats = Math.min(room, left);
    const count = new Set(agents).size;
    demand(count > seats, `its ${count} agents may accept groups that have ${seats} seats`);
    return { groups: accepted.size, seats };
  }

  /** Farkas's lemma: the rows add up to an inequality that is false on the whole box. */
  sum(envies: readonly EnvyRow[], links: readonly LinkRow[]): void {
    const { ends, valuer, epsilon } = this.#context;
    const scales = envies.map(({ agent }) => valuer.scale(agent));
    const common = commonMultiple(scales, "lowerBound.proof", 2 * LIMITS.knifeDigits);
    const whole = common * valuer.unit;
    const heaviest = envies.reduce((most, { weight }) => max(most, weight), 0n);
    // Valuing an agent pays for a row with short numbers.
    const extra = slownessOf(common * heaviest) - 1;
    this.#context.spend(extra * (envies.length + 1) * this.#appraiser.cost);
    // The left side, times `whole`, is `rest` and one term for each run.
    const terms = this.#appraiser.runs.map(({ corners }) => corners.map(() => 0n));
    let [rest, weights] = [0n, 0n];

    for (const [row, { weight, agent, own, other }] of envies.entries()) {
      const elsewhere = this.#case.places[agent].filter((g) => g !== own);
      const free = this.#accepted(agent, elsewhere).length > 0;
      demand(!free, `agent ${agent} need not be in group ${own}`);
      const [worth, factor] = [this.#worth(agent), weight * (common / scales[row])];
      weights += weight;
      rest += factor * (worth.least[other] - worth.most[own]);
      for (const [r, corners] of worth.terms.entries()) {
        for (const [c, term] of corners.entries())
          terms[r][c] += factor * (term[other] - term[own]);
      }
    }
    const slopes = new Array<bigint>(ends.count).fill(0n);
    for (const { weight, end } of links) {
      const distance = ends.link(this.#case.box, end)[weight < 0n ? 1 : 0];
      demand(distance !== null, `end ${end} has no greatest distance to the next`);
      rest += whole * weight * distance;
      slopes[end] += whole * weight;
      slopes[end + 1] -= whole * weight;
    }
    for (const [r, { first, corners }] of this.#appraiser.runs.entries()) {
      const values = corners.map((moments, c) =>
        moments.reduce((value, { time }, j) => value + slopes[first + j] * time, terms[r][c]),
      );
      rest += values.reduce(min);
    }
    demand(weights > 0n, "it has no row of envy");
    demand(rest * epsilon.d >= epsilon.n * weights * whole, "its rows may add up to less");
  }

  /** Those of the groups in which neither she nor any of her block is sure to envy by epsilon. */
  #accepted(agent: number, groups: readonly number[]): readonly number[] {
    const { valuer, epsilon } = this.#context;
    const block = this.#case.blocks[agent];
    const answers = this.#answers.get(block[0]) ?? [];
    this.#answers.set(block[0], answers);
    const asked = groups.filter((group) => answers[group] === undefined);
    let left = asked;
    for (const member of block) {
      if (left.length === 0) break;
      const worth = this.#worth(member);
      const limit = (epsilon.n * valuer.scale(member) * valuer.unit + epsilon.d - 1n) / epsilon.d;
      left = left.filter((own) =>
        worth.least.every((_, other) => other === own || leastEnvy(worth, own, other) < limit),
      );
    }
    for (const group of asked) answers[group] = left.includes(group);
    return groups.filter((group) => answers[group]);
  }

  #worth(agent: number): Worth {
    this.#context.spend(this.#appraiser.cost);
    this.#context.reasons.read(agent);
    if (this.#last?.agent !== agent) this.#last = { agent, worth: this.#appraiser.worth(agent) };
    return this.#last.worth;
  }
}
