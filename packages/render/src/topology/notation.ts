// How groups and homotopy types are written.
import { counted, quote } from "@rookcut/common";
import type { ShellingVerdict } from "@rookcut/verify";

type Count = number | bigint;

/** Z^rank ⊕ Z/torsion[0] ⊕ ⋯, with equal summands gathered. */
export function showGroup(group: { rank: Count; torsion: readonly (Count | string)[] }): string {
  const counts = new Map<Count | string, number>();
  for (const order of group.torsion) counts.set(order, (counts.get(order) ?? 0) + 1);
  const cyclic = Array.from(counts, ([order, count]) => showPower(`Z/${order}`, count));
  return [showPower("Z", group.rank), ...cyclic].filter((term) => term !== "0").join(" ⊕ ") || "0";
}

export function showPower(ring: string, exponent: Count): string {
  if (exponent < 2) return exponent < 1 ? "0" : ring;
  return `${ring.includes("/") ? `(${ring})` : ring}^${exponent}`;
}

/** What a Morse matching that holds the empty face shows, from its critical faces by dimension. */
export function showHomotopyType(critical: readonly number[]): string {
  const cells = critical.flatMap((count, dimension) => (count > 0 ? { count, dimension } : []));
  if (cells.length === 0) return "a point";
  const [{ count, dimension }] = cells;
  if (cells.length === 1) {
    return `${count === 1 ? "a sphere" : `a wedge of ${count} spheres`} of dimension ${dimension}`;
  }
  const kinds = cells.map(
    (kind) => `${counted(kind.count, "cell")} of dimension ${kind.dimension}`,
  );
  return `a point with ${kinds.join(", ")} attached`;
}

/** The target of a map: the unit sphere of copies of W, or with null, of another representation. */
export function showSphere(copies: number | null, dimension: number | null): string {
  const space = copies === null ? "the given representation" : showPower("W", copies);
  if (dimension === null) return `the sphere of ${space}`;
  return `the ${dimension < 0 ? "empty " : `${dimension}-`}sphere of ${space}`;
}

/** Why a complex has no shelling. */
export function showLink({ face, dimension, group }: NonNullable<ShellingVerdict["link"]>): string {
  const subject = face.length === 0 ? "it" : `the link of {${face.map(quote).join(", ")}}`;
  return `${subject} has dimension ${dimension}, but homology ${showGroup(group)} in dimension ${group.dimension}`;
}
