import { Rational } from "@rookcut/common";
import type { Verdict } from "@rookcut/verify";
import Big from "big.js";

export interface Result {
  /** Readable, since the verifier has read it; but perhaps another program's, and perhaps false. */
  certificate: unknown;
  verdict: Verdict;
  /** Plain equal slots with their least envious assignment, to show beside the result. */
  baseline?: Verdict;
  /** The aim by which the result was chosen among the fair divisions found. */
  prefer?: "even" | "welfare";
  /** The step that the knives were rounded to. */
  round?: string;
}

/** What is certain of a certificate that the verifier could read. */
interface Readable {
  instance: {
    layers: string[];
    time: unknown[];
    agents: { name: string; values?: unknown[][] | null }[];
    clock?: unknown;
  };
  witness?: { method: string } | null;
  search?: unknown;
}

export const fieldsOf = ({ certificate }: Result) => certificate as Readable;

/** A number that the verifier has read or written, so that its form and its size are sound. */
export function exact(value: unknown): Rational {
  const text = String(value);
  if (/^[+-]?\d+(\/\d+)?$/.test(text)) {
    const [top, bottom = "1"] = text.split("/");
    return Rational.of(BigInt(top), BigInt(bottom));
  }
  // Big drops idle zeros, as the verifier did when it measured the number.
  return Rational.parse(new Big(text.replace(/^\+/, "")).toString(), "", Infinity);
}
