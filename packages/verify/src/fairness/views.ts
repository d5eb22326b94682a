import type { Fraction } from "mathjs";
import { fraction } from "../read/numbers.ts";
import type { AgentFairness } from "./agent.ts";
import type { Preference } from "./assignments.ts";

const [REJECTS, ACCEPTS, CONTENT, PICKS_FIRST] = [0, 1, 2, 3];

/**
 * Every agent's view of one division. It keeps only her answer for each group, and appraises her
 * again if more is needed: keeping 100,000 appraisals would cost more than making them.
 */
export class Views {
  readonly #groups: number;
  readonly #appraise: (agent: number) => AgentFairness | undefined;
  /** By agent, then by group. */
  readonly #answers: Uint8Array;
  /** Likewise, but only where she does not reject the group. */
  readonly #shares: Float64Array;
  /** One who is at fault in one birthday case may be so in all of them. */
  readonly #atFault = new Map<number, AgentFairness>();

  /** `appraise` gives undefined for the birthday agent. */
  constructor(
    agents: number,
    groups: number,
    appraise: (agent: number) => AgentFairness | undefined,
  ) {
    this.#groups = groups;
    this.#appraise = appraise;
    this.#answers = new Uint8Array(agents * groups).fill(PICKS_FIRST);
    this.#shares = new Float64Array(agents * groups);
    for (let agent = 0; agent < agents; agent++) {
      const view = appraise(agent);
      for (let g = 0, at = agent * groups; view && g < groups; g++, at++) {
        this.#answers[at] = view.isContentIn(g) ? CONTENT : view.accepts(g) ? ACCEPTS : REJECTS;
        if (this.#answers[at] !== REJECTS) this.#shares[at] = view.shareIn(g);
      }
    }
  }

  preferenceOf(agent: number): Preference | undefined {
    const first = agent * this.#groups;
    if (this.#answers[first] === PICKS_FIRST) return undefined;
    return {
      accepts: (group) => this.#answers[first + group] !== REJECTS,
      failureIn: (group, say) => this.#faulty(agent).failureIn(group, say),
    };
  }

  /** The least epsilon at which all of these assignments are fair. */
  envy(cases: readonly number[][]): Fraction {
    let worst = fraction(0n);
    for (let agent = 0; agent < cases[0].length; agent++) {
      let view: AgentFairness | undefined;
      for (const assignment of cases) {
        if (this.#answers[agent * this.#groups + assignment[agent]] >= CONTENT) continue;
        view ??= this.#appraise(agent) as AgentFairness;
        const shortfall = view.shortfall(assignment[agent]);
        if (shortfall.gt(worst)) worst = shortfall;
      }
    }
    return worst;
  }

  /** The sum of the agents' shares, each in her worst case. */
  totalShare(cases: readonly number[][]): number {
    let total = 0;
    for (let agent = 0; agent < cases[0].length; agent++) {
      let least = Infinity;
      for (const assignment of cases) {
        const at = agent * this.#groups + assignment[agent];
        const rejects = this.#answers[at] === REJECTS;
        least = Math.min(
          least,
          rejects ? this.#faulty(agent).shareIn(assignment[agent]) : this.#shares[at],
        );
      }
      total += least;
    }
    return total;
  }

  #faulty(agent: number): AgentFairness {
    const view = this.#atFault.get(agent) ?? (this.#appraise(agent) as AgentFairness);
    this.#atFault.set(agent, view);
    return view;
  }
}
