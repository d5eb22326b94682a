// A JSON number stays a number however it is spelt: as a float if one stands for it, and otherwise
// as a `LongNumber`. So `1e0` is 1, and no number is ever taken for a text.

/** A JSON number that no float stands for, such as 0.10000000000000001. `String` gives it exactly. */
export class LongNumber extends Number {
  readonly #written: string;

  constructor(written: string) {
    super(written);
    this.#written = written;
  }

  /** The same for every spelling of the number. */
  override toString(): string {
    return standardSpelling(this.#written);
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Whether the nearest float prints as the same number. Readers take a float as it prints. */
export function fitsFloat(written: string): boolean {
  const float = Number(written);
  if (`${float}` === written) return true;
  return Number.isFinite(float) && standardSpelling(`${float}`) === standardSpelling(written);
}

/** A number that would need more zeros than this is written with an exponent. */
const MOST_ZEROS = 30;

function standardSpelling(written: string): string {
  const [mantissa, exponent = "0"] = written.split(/e/i);
  const [whole, decimals = ""] = mantissa.replace("-", "").split(".");
  const all = whole + decimals;
  const first = all.search(/[^0]/);
  if (first < 0) return "0";
  let end = all.length;
  while (all[end - 1] === "0") end--;
  const digits = all.slice(first, end);
  const sign = mantissa.startsWith("-") ? "-" : "";

  // The decimal point stands after so many of the digits.
  const point = whole.length - first + Number(exponent);
  const power = point - digits.length;
  if (power > MOST_ZEROS || point < -MOST_ZEROS) return `${sign}${digits}e${power}`;
  if (power >= 0) return sign + digits + "0".repeat(power);
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
  return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** For each list or object from `parseJson`, the strings in it that were numbers in the text. */
const WERE_NUMBERS = new WeakMap<object, Record<string, string>>();

/** `parseJson` gives its callers long numbers as strings, but the verifier must tell them apart. */
export function asString(written: string, container: object, key: string | number): string {
  const numbers = WERE_NUMBERS.get(container) ?? Object.create(null);
  numbers[key] = written;
  WERE_NUMBERS.set(container, numbers);
  return written;
}

/** Undoes `asString` in a copy of a list or an object. Entries that have changed since are kept. */
export function withLongNumbers<T extends object>(container: T): T {
  const numbers = WERE_NUMBERS.get(container);
  if (!numbers) return container;
  const copy = (Array.isArray(container) ? [...container] : { ...container }) as T;
  for (const key in numbers) {
    const written = numbers[key];
    if (Reflect.get(copy, key) === written) Reflect.set(copy, key, new LongNumber(written));
  }
  return copy;
}
