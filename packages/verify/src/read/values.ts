import { readEach } from "./fields.ts";
import { LIMITS, withinLimit } from "./limits.ts";
import { commonMultiple, digitsOf, type Ratio, readRatio } from "./numbers.ts";

/** One agent's values as integers: each is the true value times `denominator`. */
export interface Values {
  /** Running totals over the cells, one layer after another. Numbers only where they are exact. */
  readonly totals: Int32Array | Float64Array | readonly bigint[];
  /** The sum of the cells' absolute values. */
  readonly scale: bigint;
  readonly denominator: bigint;
}

/** Reads one agent after another. */
export function valueReader(agents: number, layers: number, cells: number) {
  const totals = new Float64Array(layers * cells + 1);
  // One block for all agents' totals, which the garbage collector need not copy.
  const block = new Int32Array(agents * totals.length);
  const known = new Map<unknown, Ratio>();
  // A few long values make all of an agent's totals long.
  let digits = 0;
  const reserve = (place: string, more: number) => {
    digits += more;
    withinLimit(place, digits, "digits in the totals of values", LIMITS.totalDigits);
  };
  return (value: unknown, place: string, agent: number): Values => {
    const rows = readEach(value, place, layers, "layer");
    const scale = sumIntegers(rows, cells, totals);
    if (scale === undefined) return readFractions(rows, place, cells, known, reserve);
    const start = agent * totals.length;
    const own =
      scale < 2 ** 31 ? block.subarray(start, start + totals.length) : new Float64Array(totals);
    own.set(totals);
    return { totals: own, scale: BigInt(scale), denominator: 1n };
  };
}

/** The usual case, at a small part of the cost. Returns the scale, unless anything is unusual. */
function sumIntegers(rows: readonly unknown[], cells: number, totals: Float64Array) {
  let count = 0;
  let scale = 0;
  for (const row of rows) {
    if (!Array.isArray(row) || row.length !== cells) return undefined;
    for (let t = 0; t < cells; t++) {
      const entry = row[t];
      const value = typeof entry === "string" ? integerIn(entry) : entry;
      if (!Number.isInteger(value)) return undefined;
      totals[count + 1] = totals[count++] + value;
      scale += Math.abs(value);
    }
  }
  return Number.isSafeInteger(scale) ? scale : undefined;
}

function integerIn(text: string): number | undefined {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  if (text.length === start || text.length > 15) return undefined;
  let value = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = 10 * value + digit;
  }
  return start === 1 ? 0 - value : value;
}

/** Tables repeat their values, and finding one again is far quicker than reading it. */
const MOST_KNOWN = 2 ** 17;

function readFractions(
  rows: readonly unknown[],
  place: string,
  cells: number,
  known: Map<unknown, Ratio>,
  reserve: (place: string, digits: number) => void,
): Values {
  const ratios: Ratio[] = [];
  for (const [layer, row] of rows.entries()) {
    const entries = readEach(row, `${place}[${layer}]`, cells, "time cell");
    for (let t = 0; t < cells; t++) {
      let ratio = known.get(entries[t]);
      if (!ratio) {
        ratio = readRatio(entries[t], `${place}[${layer}][${t}]`);
        if (known.size < MOST_KNOWN) known.set(entries[t], ratio);
      }
      ratios.push(ratio);
    }
  }
  const bottoms = ratios.map((ratio) => ratio[1]);
  const denominator = commonMultiple(bottoms, place, LIMITS.commonDenominatorDigits);
  const tallest = ratios.reduce(
    (most, [top]) => (top > most ? top : -top > most ? -top : most),
    0n,
  );
  reserve(place, ratios.length * (digitsOf(denominator) + digitsOf(tallest)));
  const totals = [0n];
  let scale = 0n;
  for (let k = 0; k < ratios.length; k++) {
    const value = ratios[k][0] * (denominator / bottoms[k]);
    totals.push(totals[k] + value);
    scale += value < 0n ? -value : value;
  }
  const exactInFloats = scale <= Number.MAX_SAFE_INTEGER;
  return {
    totals: exactInFloats ? new Float64Array(totals.map(Number)) : totals,
    scale,
    denominator,
  };
}
