// Reads the agents' tables of values, which may have millions of entries, into running totals.
import { lcm, Rational, withinLimit } from "@rookcut/common";
import { LIMITS } from "../limits.ts";
import type { Budget } from "../run/budget.ts";
import { type Measure, measureOf } from "./cake.ts";
import { exactly } from "./read-fields.ts";

/** One agent's values, as a certificate writes them and as a search reads them. */
interface Table {
  readonly written: string[][];
  readonly measure: Measure;
}

export interface ReadOptions {
  /** Whether the input's lists may be overwritten, which saves a copy of all values. */
  readonly inPlace?: boolean;
  readonly budget?: Budget;
}

interface Parsed {
  readonly value: Rational;
  readonly text: string;
}

/** How many parsed values are remembered. More saves parsing, and takes memory. */
const MOST_KNOWN = 2 ** 17;

/** Integers up to this size share their strings, so that millions of values do not each need one. */
const SMALL = 1000;
const SMALL_TEXTS = Array.from({ length: 2 * SMALL + 1 }, (_, k) => `${k - SMALL}`);

export class ValueReader {
  readonly #layers: number;
  readonly #cells: number;
  readonly #how: ReadOptions;
  /** One block for all agents' totals, which the garbage collector need not copy. */
  readonly #block: Int32Array;
  readonly #totals: Float64Array;
  /** Tables repeat their values, and finding one again is far quicker than parsing it. */
  readonly #known = new Map<unknown, Parsed>();

  constructor(agents: number, layers: number, cells: number, how: ReadOptions) {
    this.#layers = layers;
    this.#cells = cells;
    this.#how = how;
    this.#totals = new Float64Array(layers * cells + 1);
    this.#block = new Int32Array(agents * this.#totals.length);
  }

  read(values: unknown, agent: number): Table {
    const { inPlace } = this.#how;
    const place = `agents[${agent}].values`;
    const given = exactly(values, place, this.#layers, "layer") as unknown[][];
    const rows = inPlace ? given : [...given];
    for (let layer = 0; layer < rows.length; layer++) {
      const row = exactly(rows[layer], `${place}[${layer}]`, this.#cells, "time cell");
      if (!inPlace) rows[layer] = [...row];
    }
    const measure = this.#integers(rows, agent) ?? this.#fractions(rows, place);
    return { written: rows as string[][], measure };
  }

  /** The usual case, with no BigInts. Undefined unless floats hold every total exactly. */
  #integers(rows: unknown[][], agent: number): Measure | undefined {
    const totals = this.#totals;
    let count = 0;
    let scale = 0;
    for (const row of rows) {
      for (let t = 0; t < row.length; t++) {
        const entry = row[t];
        const value = typeof entry === "string" ? Number(entry) : entry;
        if (typeof value !== "number" || !Number.isSafeInteger(value)) return undefined;
        const text = Math.abs(value) <= SMALL ? SMALL_TEXTS[value + SMALL] : `${value}`;
        if (typeof entry === "string" && entry !== text) return undefined;
        row[t] = text;
        totals[count + 1] = totals[count++] + value;
        scale += Math.abs(value);
      }
    }
    if (!Number.isSafeInteger(scale)) return undefined;
    if (scale >= 2 ** 31) return { totals: totals.slice(), scale: BigInt(scale) };
    const compact = this.#block.subarray(agent * totals.length, (agent + 1) * totals.length);
    compact.set(totals);
    return { totals: compact, scale: BigInt(scale) };
  }

  /** Any other values, as integers over their common denominator. */
  #fractions(rows: unknown[][], place: string): Measure {
    const values: Rational[] = [];
    let common = 1n;
    for (const [layer, row] of rows.entries()) {
      this.#how.budget?.stopIfLate();
      for (let t = 0; t < row.length; t++) {
        const { value, text } =
          this.#known.get(row[t]) ?? this.#parse(row[t], `${place}[${layer}][${t}]`);
        row[t] = text;
        values.push(value);
        if (common % value.denominator === 0n) continue;
        common = lcm(common, value.denominator);
        const what = "digits in the common denominator";
        withinLimit(place, `${common}`.length, what, LIMITS.commonDenominatorDigits);
      }
    }
    return measureOf(values, common);
  }

  #parse(entry: unknown, place: string): Parsed {
    const value = Rational.parse(entry, place);
    const parsed = { value, text: `${value}` };
    if (this.#known.size < MOST_KNOWN) this.#known.set(entry, parsed);
    return parsed;
  }
}
