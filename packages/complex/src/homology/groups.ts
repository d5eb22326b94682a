import { whole } from "../counting.ts";
import type { Stages } from "../progress.ts";
import { isFactored } from "./factors.ts";
import type { Matrix } from "./matrix/matrix.ts";
import { reduceChains } from "./matrix/reduce.ts";
import type { Ring } from "./matrix/ring.ts";

/** Z^rank ⊕ Z/torsion[0] ⊕ Z/torsion[1] ⊕ ⋯. `JSON.stringify` takes it, BigInts and all. */
export interface HomologyGroup {
  readonly dimension: number;
  readonly rank: number;
  /** Prime powers, and any parts that resisted factoring, in ascending order. */
  readonly torsion: readonly bigint[];
  /** Those parts, if there are any. */
  readonly unfactored?: readonly bigint[];
}

/** A group as the library hands it out. */
export function finished<Group extends HomologyGroup>(group: Group): Group {
  const unfactored = [...new Set(group.torsion)].filter((order) => !isFactored(order));
  const fields = { ...group, ...(unfactored.length > 0 && { unfactored }) };
  const replacer = (_: string, value: unknown) =>
    typeof value === "bigint" ? whole(value) : value;
  const toJSON = () => JSON.parse(JSON.stringify(fields, replacer));
  return Object.defineProperty({ ...fields }, "toJSON", { value: toJSON });
}

/** The homology of a chain complex. Map d is the boundary of the cells of dimension d. */
export function groupsOfChains(maps: Matrix[], ring: Ring, stages: Stages): HomologyGroup[] {
  const forms = reduceChains(maps, ring, stages);
  return maps.map(({ width }, dimension) => ({
    dimension,
    rank: width - forms[dimension].rank - (forms[dimension + 1]?.rank ?? 0),
    torsion: ascending(forms[dimension + 1]?.torsion ?? []),
  }));
}

export const ascending = (orders: readonly bigint[]) => orders.toSorted((a, b) => Number(a - b));
