// The network simplex method's basis and pivot, for the transportation problem of transport.ts.

/**
 * A basis of the transportation problem that spreads agents over groups: a spanning tree of
 * agent–group edges. Every agent has an edge to her primary group, and q − 1 further edges are
 * ties. No flow on an edge is 0 (see `masses` in transport.ts), so a pivot never cycles.
 */
export class TransportBasis {
  readonly primary: Uint8Array;
  readonly ties: Tie[];
  readonly #masses: readonly number[];

  constructor(masses: readonly number[], primary: Uint8Array, ties: Tie[]) {
    this.#masses = masses;
    this.primary = primary;
    this.ties = ties;
  }

  copy(): TransportBasis {
    const ties = this.ties.map(({ agent, group, flow }) => ({ agent, group, flow }));
    return new TransportBasis(this.#masses, this.primary.slice(), ties);
  }

  has(agent: number, group: number): boolean {
    if (this.primary[agent] === group) return true;
    for (const tie of this.ties) if (tie.agent === agent && tie.group === group) return true;
    return false;
  }

  /** What an agent's ties leave of her mass, which goes to her primary group. */
  primaryFlow(agent: number): number {
    let flow = this.#masses[agent];
    for (const tie of this.ties) if (tie.agent === agent) flow -= tie.flow;
    return flow;
  }

  /** Adds an edge, sends mass round the cycle that it closes, and returns the edge whose flow ends. */
  pivot(agent: number, group: number): Edge {
    const entering = { agent, group, flow: 0 };
    const cycle = [{ tie: entering, sign: 1 }, ...this.#route(group, this.primary[agent])];
    this.ties.push(entering);

    // The ratio test: of the edges that lose mass, the one with the least leaves.
    let leaving: Edge = entering;
    let amount = Infinity;
    for (const [k, { tie, sign }] of cycle.entries()) {
      // Where the cycle passes through two of an agent's ties, her primary edge is not on it.
      const before = cycle[(k || cycle.length) - 1];
      if (sign > 0 && before.sign < 0 && before.tie.agent === tie.agent) continue;
      const room = sign < 0 ? tie.flow : this.primaryFlow(tie.agent);
      if (room >= amount) continue;
      amount = room;
      leaving = { agent: tie.agent, group: sign < 0 ? tie.group : this.primary[tie.agent] };
    }
    for (const { tie, sign } of cycle) tie.flow += sign * amount;
    this.remove(leaving);
    return leaving;
  }

  /** An agent who loses her primary edge must have a tie, which takes its place. */
  remove({ agent, group }: Edge): void {
    const isPrimary = this.primary[agent] === group;
    const k = this.ties.findIndex(
      (tie) => tie.agent === agent && (isPrimary || tie.group === group),
    );
    if (isPrimary) this.primary[agent] = this.ties[k].group;
    this.ties[k] = this.ties[this.ties.length - 1];
    this.ties.pop();
  }

  /** The groups joined to `root`, nearest first, and for each the tie that leads back to it. */
  component(root: number): { groups: number[]; back: (Tie | undefined)[] } {
    const incident: (Tie[] | undefined)[] = [];
    for (const tie of this.ties) {
      for (const end of [tie.group, this.primary[tie.agent]]) {
        incident[end] ??= [];
        incident[end].push(tie);
      }
    }
    const groups = [root];
    const back: (Tie | undefined)[] = [];
    for (const group of groups) {
      for (const tie of incident[group] ?? []) {
        if (tie === back[group]) continue;
        const next = this.otherEnd(tie, group);
        back[next] = tie;
        groups.push(next);
      }
    }
    return { groups, back };
  }

  otherEnd(tie: Tie, group: number): number {
    return tie.group === group ? this.primary[tie.agent] : tie.group;
  }

  /** The ties between two groups, each with +1 if it leads away from the agent's primary one. */
  #route(from: number, to: number): { tie: Tie; sign: number }[] {
    const { back } = this.component(to);
    const route = [];
    for (let group = from, tie = back[group]; tie; tie = back[group]) {
      route.push({ tie, sign: tie.group === group ? -1 : 1 });
      group = this.otherEnd(tie, group);
    }
    return route;
  }
}

export interface Edge {
  readonly agent: number;
  readonly group: number;
}

/** An agent's edge to a group that she likes as well as her primary one. */
export interface Tie extends Edge {
  flow: number;
}
