import { InputError, quote, Rational } from "@rookcut/common";

export function indexOf(
  what: string,
  names: readonly string[],
  name: string,
  place: string,
): number {
  if (names.includes(name)) return names.indexOf(name);
  throw new InputError(`${place}: no ${what} is named ${quote(name)}`);
}

export const readPeriod = (ends: readonly unknown[], place: string) =>
  increasing(ends, place) as [Rational, Rational];

export function increasing(given: readonly unknown[], place: string): Rational[] {
  const moments = given.map((moment) => Rational.parse(moment, place));
  if (moments.length > 1 && moments.every((at, k) => k === 0 || at.compare(moments[k - 1]) > 0)) {
    return moments;
  }
  throw new InputError(`${place}: expected moments that increase`);
}
