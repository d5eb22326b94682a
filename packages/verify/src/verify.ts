import { verifyCertificate } from "./certificate/index.ts";
import {
  type ConnectivityVerdict,
  type HomologyVerdict,
  verifyConnectivity,
  verifyHomology,
} from "./homology/index.ts";
import { verifyPlan } from "./plan/index.ts";
import { refuse } from "./read/errors.ts";
import { readChoice, readObject } from "./read/fields.ts";
import { checkOutline, type Instance, type InstanceReader, readInstance } from "./read/instance.ts";
import { parseChecked } from "./read/json.ts";
import { readLenient } from "./read/keys.ts";
import { type PlanVerdict, RULES, type Verdict } from "./verdict.ts";

export interface VerifyOptions {
  /** Also confirm that the file is about this instance, given as an object or as JSON. */
  instance?: unknown;
}

/** The place that a message names when `options.instance` is at fault. */
export const GIVEN_INSTANCE = "given instance";

export type AnyVerdict = Verdict | HomologyVerdict | ConnectivityVerdict;

/**
 * Decides in exact arithmetic whether a certificate or a plan holds. Takes an object or JSON text.
 * A false claim is a verdict; input that cannot be read throws an `UnreadableError`. A certificate
 * of homology or connectivity has a verdict of its own, which its `format` tells apart.
 *
 * Source: docs/formats.md lists the rules. Those of a certificate are the definitions in Igarashi
 * and Meunier, arXiv:2106.02262, section 2.
 *
 * @example
 * const { ok, failures, unchecked } = verify(await solve(instance), { instance });
 */
export function verify(input: { format: "rookcut-plan/1" }, options?: VerifyOptions): PlanVerdict;
export function verify(input: { format: "rookcut-homology/1" }): HomologyVerdict;
export function verify(input: { format: "rookcut-connectivity/1" }): ConnectivityVerdict;
export function verify(input: unknown, options?: VerifyOptions): Verdict;
export function verify(input: unknown, { instance }: VerifyOptions = {}): AnyVerdict {
  const file = readObject(parsed(input), "certificate");
  // So that a misspelt `format` is named, and not only missed.
  if (file.format === undefined) readLenient(file, "", ["format"], []);
  const format = readChoice(file.format, "format", Object.keys(RULES) as (keyof typeof RULES)[]);
  switch (format) {
    case "rookcut-certificate/1":
      return verifyCertificate(file, readGiven(instance));
    case "rookcut-plan/1":
      return verifyPlan(file, readGiven(instance));
  }
  if (instance !== undefined) refuse("format", `a ${format} file has no instance to compare`);
  return format === "rookcut-homology/1" ? verifyHomology(file) : verifyConnectivity(file);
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
  return (file) =>
    (file.format === "rookcut-plan/1" ? verifyPlan : verifyCertificate)(file, undefined, readOwn);
}

function readGiven(instance: unknown): Instance | undefined {
  return instance === undefined ? undefined : readInstance(parsed(instance), GIVEN_INSTANCE);
}

const parsed = (input: unknown) =>
  typeof input === "string" ? parseChecked(input, checkOutline) : input;
