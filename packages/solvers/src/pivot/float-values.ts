import type { Random } from "@rookcut/common";
import { floatTotals } from "../cake/cake.ts";
import { SPAN, type Terrain } from "./terrain.ts";

/**
 * The agents' perturbed values. Within a chamber, a group's worth to an agent is a linear form in
 * the knives; knife 0 never moves, so its place in a vector holds the constant's multiplier.
 */
export class FloatValues {
  /** The cell boundaries, on time scaled to [0, 1]. */
  readonly bounds: Float64Array;
  /** The form of agent i and group g starts at `(i * q + g) * q`, once `refresh` has seen her. */
  readonly forms: Float64Array;
  readonly #q: number;
  readonly #layers: number;
  /** Running totals, indexed by agent, boundary and layer. */
  readonly #totals: Float64Array;
  /** `#owners[name * layers + layer]` is the group that has the layer in the slot of that name. */
  readonly #owners: Uint8Array;
  #order: readonly number[] = [];
  #cells: readonly number[] = [];
  /** The order and the cells that each agent's forms were made for. */
  readonly #orderOf: (readonly number[] | undefined)[];
  readonly #cellsOf: Int32Array;

  constructor(terrain: Terrain, noise: number, random: Random) {
    const { market, offsets } = terrain;
    const [n, q, layers] = [market.masses.length, market.capacities.length, offsets.length];
    this.bounds = new Float64Array(terrain.bounds.map((bound) => bound / SPAN));
    this.forms = new Float64Array(n * q * q);
    this.#q = q;
    this.#layers = layers;
    this.#totals = perturbedTotals(terrain, this.bounds, noise, random);
    this.#owners = new Uint8Array(q * layers).map((_, k) =>
      market.group.add(Math.floor(k / layers), offsets[k % layers]),
    );
    this.#orderOf = market.masses.map(() => undefined);
    this.#cellsOf = new Int32Array(n * q);
  }

  enter(order: readonly number[], cells: readonly number[]): void {
    this.#order = order;
    this.#cells = cells;
  }

  /** Writes what each group is worth to her at these knives. */
  appraise(agent: number, knives: Float64Array, worth: Float64Array): void {
    this.refresh(agent);
    const { forms } = this;
    const q = this.#q;
    let g = 0;
    // Four sums at a time keep the processor busy; this loop is most of a large search.
    for (; g + 4 <= q; g += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let k = 0, at = (agent * q + g) * q; k < q; k++, at++) {
        const x = knives[k];
        a += forms[at] * x;
        b += forms[at + q] * x;
        c += forms[at + 2 * q] * x;
        d += forms[at + 3 * q] * x;
      }
      worth[g] = a;
      worth[g + 1] = b;
      worth[g + 2] = c;
      worth[g + 3] = d;
    }
    for (; g < q; g++) {
      let a = 0;
      for (let k = 0, at = (agent * q + g) * q; k < q; k++) a += forms[at + k] * knives[k];
      worth[g] = a;
    }
  }

  /** Group g's worth to her less group h's. */
  difference(agent: number, g: number, h: number, knives: Float64Array): number {
    const { forms } = this;
    const q = this.#q;
    let total = 0;
    for (let k = 0; k < q; k++) {
      total += (forms[(agent * q + g) * q + k] - forms[(agent * q + h) * q + k]) * knives[k];
    }
    return total;
  }

  /** Brings her forms up to the chamber. */
  refresh(agent: number): void {
    const q = this.#q;
    const cells = this.#cells;
    const known = this.#cellsOf;
    if (this.#orderOf[agent] !== this.#order) this.#rebuild(agent);
    for (let knife = 1; knife < q; knife++) {
      if (known[agent * q + knife] === cells[knife]) continue;
      this.#addKnife(agent, knife, known[agent * q + knife], -1);
      this.#addKnife(agent, knife, cells[knife], 1);
    }
  }

  #rebuild(agent: number): void {
    const [q, layers] = [this.#q, this.#layers];
    this.#orderOf[agent] = this.#order;
    this.forms.fill(0, agent * q * q, (agent + 1) * q * q);
    for (let knife = 1; knife < q; knife++) this.#addKnife(agent, knife, this.#cells[knife], 1);
    const end = ((agent + 1) * this.bounds.length - 1) * layers;
    for (let layer = 0; layer < layers; layer++) {
      const owner = this.#owners[this.#order[q - 1] * layers + layer];
      this.forms[(agent * q + owner) * q] += this.#totals[end + layer];
    }
  }

  /** In each layer, her running total at a knife counts for the group before and against the one after. */
  #addKnife(agent: number, knife: number, cell: number, sign: number): void {
    const { forms, bounds } = this;
    const q = this.#q;
    const layers = this.#layers;
    const totals = this.#totals;
    const owners = this.#owners;
    const at = (agent * bounds.length + cell) * layers;
    const left = this.#order[knife - 1] * layers;
    const right = this.#order[knife] * layers;
    const start = bounds[cell];
    const perWidth = sign / (bounds[cell + 1] - start);
    for (let layer = 0; layer < layers; layer++) {
      const density = (totals[at + layers + layer] - totals[at + layer]) * perWidth;
      const constant = sign * totals[at + layer] - density * start;
      const before = (agent * q + owners[left + layer]) * q;
      const after = (agent * q + owners[right + layer]) * q;
      forms[before] += constant;
      forms[before + knife] += density;
      forms[after] -= constant;
      forms[after + knife] -= density;
    }
    this.#cellsOf[agent * q + knife] = cell;
  }
}

function perturbedTotals(
  terrain: Terrain,
  bounds: Float64Array,
  noise: number,
  random: Random,
): Float64Array {
  const { market, source, pieces, sigma } = terrain;
  const layers = terrain.offsets.length;
  const totals = new Float64Array(market.measures.length * bounds.length * layers);
  for (const [agent, measure] of market.measures.entries()) {
    const { totals: own, unit } = floatTotals(measure);
    // An agent who values nothing accepts anything, so she may as well have tastes like the rest.
    const size = sigma * (measure.scale === 0n ? 1 : noise);
    for (let t = 0, at = agent * bounds.length * layers; t < source.length; t++) {
      const most = size * (bounds[t + 1] - bounds[t]);
      for (let layer = 0; layer < layers; layer++, at++) {
        const k = layer * market.cells + source[t];
        const share = layer < market.layers ? (own[k + 1] - own[k]) * (unit / pieces[t]) : 0;
        totals[at + layers] = totals[at] + share + most * random.next();
      }
    }
  }
  return totals;
}
