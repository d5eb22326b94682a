/** The first fault of a proof, or one of the ways in which its result differs from the claim. */
export interface Fault<Rule extends string> {
  rule: Rule;
  message: string;
}

/** What every verdict on a complex has. */
export interface ProofVerdict<Format extends string, Rule extends string> {
  format: Format;
  /** Whether the proof shows the claim. A failed proof leaves open whether the claim is true. */
  ok: boolean;
  failures: Fault<Rule>[];
  /** The places of the fields that were present and not checked. */
  unchecked: string[];
}

class Rejection {
  readonly fault: Fault<string>;

  constructor(fault: Fault<string>) {
    this.fault = fault;
  }
}

/** Ends the check that `firstFault` runs. */
export function reject(rule: string, message: string): never {
  throw new Rejection({ rule, message });
}

/** Runs a check whose every stage relies on those before it. Gives its one fault, or none. */
export function firstFault<Rule extends string>(check: () => void): Fault<Rule>[] {
  try {
    check();
    return [];
  } catch (error) {
    if (error instanceof Rejection) return [error.fault as Fault<Rule>];
    throw error;
  }
}
