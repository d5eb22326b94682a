import { checkFairness, withAgents } from "../fairness/index.ts";
import type { Fields } from "../read/fields.ts";
import type { Instance, InstanceReader } from "../read/instance.ts";
import { compareInstances } from "../same-instance.ts";
import type { Verdict } from "../verdict.ts";
import { checkWitness } from "../witness/index.ts";
import { checkDivision } from "./division.ts";
import { readCertificate } from "./read.ts";

/** Checks a `rookcut-certificate/1`. */
export function verifyCertificate(
  file: Fields,
  given: Instance | undefined,
  readOwn?: InstanceReader,
): Verdict & { format: "rookcut-certificate/1" } {
  const certificate = readCertificate(file, readOwn);
  const same = compareInstances("certificate", certificate.instance, given);
  const { report, ...fairness } = checkFairness(certificate);
  const failures = [
    ...same.failures,
    ...checkDivision(certificate),
    ...fairness.failures,
    ...checkWitness(certificate),
  ];
  return withAgents(
    {
      format: "rookcut-certificate/1" as const,
      ok: failures.length === 0,
      ...fairness,
      failures,
      unchecked: [...certificate.unchecked, ...(given?.unchecked ?? [])],
      compared: same.compared,
    },
    report,
  );
}
