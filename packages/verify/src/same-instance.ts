import type { Certificate } from "./certificate.ts";
import { show } from "./errors.ts";
import type { Instance } from "./instance.ts";
import { exact } from "./numbers.ts";
import type { Values } from "./values.ts";
import type { Failure } from "./verdict.ts";

/** Numbers are compared by value, so 0.5 and "1/2" agree. */
export function* checkSameInstance(certificate: Certificate, given: Instance): Iterable<Failure> {
  const difference = firstDifference(certificate, given);
  if (difference) {
    yield { rule: "instance", message: `the certificate is about another instance: ${difference}` };
  }
}

function firstDifference(
  { instance: own, groups }: Certificate,
  given: Instance,
): string | undefined {
  const names = ({ agents }: Instance) => agents.map(({ name }) => name);
  const lists: [string, readonly string[], readonly string[]][] = [
    ["layers", own.layers, given.layers],
    ["time", own.time.map(exact), given.time.map(exact)],
    ["agents", names(own), names(given)],
  ];
  for (const [key, ours, theirs] of lists) {
    if (ours.length !== theirs.length) {
      return `${key} has ${ours.length} entries, not ${theirs.length}`;
    }
    const k = ours.findIndex((entry, k) => entry !== theirs[k]);
    if (k >= 0) return `${key}[${k}] is ${show(ours[k])}, not ${show(theirs[k])}`;
  }
  if (given.groups !== undefined && given.groups !== groups) {
    return `it has ${groups} groups, not ${given.groups}`;
  }
  if (
    own.firstDay !== undefined &&
    given.firstDay !== undefined &&
    own.firstDay !== given.firstDay
  ) {
    return `its first day is ${show(own.firstDay)}, not ${show(given.firstDay)}`;
  }
  const cells = own.time.length - 1;
  for (const [i, { name, values: ours }] of own.agents.entries()) {
    const theirs = given.agents[i].values;
    if (!ours && !theirs) continue;
    if (!ours || !theirs) return `only one of the two has values for ${show(name)}`;
    const k = firstDifferentCell(ours, theirs);
    if (k >= 0) return `${show(name)} differs at values[${Math.floor(k / cells)}][${k % cells}]`;
  }
  return undefined;
}

function firstDifferentCell(a: Values, b: Values): number {
  const differs = (total: number | bigint, k: number) =>
    BigInt(total) * b.denominator !== BigInt(b.totals[k]) * a.denominator;
  return a.totals.findIndex(differs) - 1;
}
