// The time axis, the layers' offsets and the sign of the subsidies for one attempt. Envy does not
// change when time is stretched, so on this axis cells are about as wide as they are valuable,
// however long they last. Floats could not resolve widths that are far apart.
import { list, type Random, range, sum } from "@rookcut/common";
import type { TransportProblem } from "./transport.ts";

/** The length of time on the search's own axis, on which all boundaries are integers. */
export const SPAN = 2 ** 40;

/**
 * The part of a cell's width that follows its value. More evens out the densities, and the rest,
 * which is the same for all cells, keeps worthless cells from vanishing.
 */
const VALUE_WIDTH = 0.8;

/** The least number of cells to an equal slot. It must exceed 1 + `JITTER`; more means more walls. */
const CELLS_A_SLOT = 1.25;
/** The most by which a cell is widened at random, as a part of its width. */
const JITTER = 0.1;

export interface SearchSpace {
  readonly problem: TransportProblem;
  /** The boundaries of the search's cells, from 0 to `SPAN`. */
  readonly bounds: readonly number[];
  /** For each of them, the instance's cell that it is a part of, and of how many equal parts. */
  readonly source: readonly number[];
  readonly pieces: readonly number[];
  /** The offset h(ℓ) of each layer. Those past the instance's own hold only noise. */
  readonly offsets: readonly number[];
  /** +1 if long slots are to carry a positive subsidy, as for goods; −1 if a negative one, as for chores. */
  readonly sigma: 1 | -1;
}

interface Variation {
  /** Takes the sign of the subsidy that is usually slower. */
  readonly oppositeSign: boolean;
  /** Gives the layers their offsets at random. */
  readonly shuffled: boolean;
}

export function searchSpace(
  problem: TransportProblem,
  random: Random,
  { oppositeSign, shuffled }: Variation,
): SearchSpace {
  const { group, layers, cells, absoluteShares, layerShares, ridgeless } = problem;
  const q = group.order;
  const worth = list(cells, (t) => sum(absoluteShares.map((row) => row[t])));
  const total = sum(worth);
  const widths = worth.map((w) =>
    total > 0 ? (VALUE_WIDTH * w) / total + (1 - VALUE_WIDTH) / cells : 1 / cells,
  );

  // Slots of equal length inside one cell would be worth the same, noise and all: so cells are
  // narrower than the cap. Jitter keeps two knives from reaching boundaries at once.
  const [source, pieces, jittered]: number[][] = [[], [], [0]];
  for (const [t, width] of widths.entries()) {
    const count = Math.ceil(width * CELLS_A_SLOT * q);
    for (let piece = 0; piece < count; piece++) {
      source.push(t);
      pieces.push(count);
      jittered.push(jittered[jittered.length - 1] + (width / count) * (1 + JITTER * random.next()));
    }
  }
  const bounds = jittered.map((x) => Math.round((x / jittered[jittered.length - 1]) * SPAN));

  // A slot and its subsidy belong to the same group in the layer of offset 0: so the layer
  // whose values have the largest sum takes that offset, and sets σ.
  const lead = range(layers).reduce((a, b) =>
    Math.abs(layerShares[b]) > Math.abs(layerShares[a]) ? b : a,
  );
  // Unless every group depends on every slot, two slots can vanish at once.
  const others = range(ridgeless ? 1 : q).slice(1);
  const offsets = (shuffled ? random.shuffled(others) : others).toSpliced(lead, 0, 0);
  const goods = layerShares[lead] >= 0;
  return {
    problem,
    bounds,
    source,
    pieces,
    offsets,
    sigma: goods === (ridgeless || !oppositeSign) ? 1 : -1,
  };
}
