import type { AnyVerdict, Format, VerdictOf } from "./any-verdict.ts";
import { FORMATS } from "./formats.ts";
import { refuse, UnreadableError } from "./read/errors.ts";
import { readChoice, readObject } from "./read/fields.ts";
import { checkOutline, type Instance, type InstanceReader, readInstance } from "./read/instance.ts";
import { parseChecked } from "./read/json.ts";
import { readLenient } from "./read/keys.ts";
import type { Verdict } from "./verdict.ts";

export interface VerifyOptions {
  /** Also confirm that the file is about this instance, given as an object or as JSON. */
  instance?: unknown;
}

/** The place that a message names when `options.instance` is at fault. */
const GIVEN_INSTANCE = "given instance";

/**
 * Decides in exact arithmetic whether a certificate or a plan holds. Takes an object or JSON text.
 * A false claim is a verdict; input that cannot be read throws an `UnreadableError`.
 *
 * The type of the verdict follows the input's `format`. Where the compiler does not know that, the
 * type assumes a division or a plan: use `verifyAny` for a file that may be about a complex.
 *
 * Source: docs/specification.md lists the rules. Those of a certificate are the definitions in Igarashi
 * and Meunier, arXiv:2106.02262, section 2.
 *
 * @example
 * const { ok, failures, unchecked } = verify(await solve(instance), { instance });
 */
export function verify<F extends Format>(
  input: { format: F },
  options?: VerifyOptions,
): VerdictOf<F>;
export function verify(input: unknown, options?: VerifyOptions): Verdict;
export function verify(input: unknown, options?: VerifyOptions): AnyVerdict | Verdict {
  return verifyAny(input, options);
}

/**
 * `verify` for a file of unknown kind. The verdict's `format` tells its type.
 *
 * @example
 * const verdict = verifyAny(text);
 * if (verdict.format === "rookcut-homology/1") console.log(verdict.homology);
 */
export function verifyAny(input: unknown, { instance }: VerifyOptions = {}): AnyVerdict {
  const file = readObject(parsed(input), "certificate");
  // So that a misspelt `format` is named, and not only missed.
  if (file.format === undefined) readLenient(file, "", ["format"], []);
  const format = readChoice(file.format, "format", Object.keys(FORMATS) as Format[]);
  const { hasInstance, check } = FORMATS[format];
  if (instance === undefined) return check(file, undefined);
  if (!hasInstance) refuse("format", `a ${format} file has no instance to compare`);
  return check(file, readGiven(instance));
}

/**
 * `verify` for several certificates or plans. Those that hold the very same instance object, which
 * must not change meanwhile, share one reading of it.
 */
export function sharedVerifier(): (file: { format: Verdict["format"] }) => Verdict {
  const known = new Map<unknown, Instance>();
  const readOwn: InstanceReader = (value, place) => {
    if (!known.has(value)) known.set(value, readInstance(value, place));
    return known.get(value) as Instance;
  };
  return (file) => FORMATS[file.format].check(file, undefined, readOwn);
}

function readGiven(instance: unknown): Instance {
  try {
    return readInstance(parsed(instance), GIVEN_INSTANCE);
  } catch (error) {
    if (error instanceof UnreadableError) error.inGivenInstance = true;
    throw error;
  }
}

const parsed = (input: unknown) =>
  typeof input === "string" ? parseChecked(input, checkOutline) : input;
