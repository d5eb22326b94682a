import { appraiser } from "./appraise.ts";
import { settleAssignments } from "./assignments.ts";
import { readCertificate } from "./certificate.ts";
import { checkDivision } from "./division.ts";
import { Standing } from "./fairness.ts";
import { readInstance } from "./instance.ts";
import { parseJson } from "./json.ts";
import { exact, fraction } from "./numbers.ts";
import { checkSameInstance } from "./same-instance.ts";
import type { AgentReport, Verdict } from "./verdict.ts";
import { checkWitness } from "./witness/index.ts";

export interface VerifyOptions {
  /** Also confirm that the certificate is about this instance, given as an object or as JSON. */
  instance?: unknown;
}

/**
 * Decides in exact arithmetic whether a certificate's claim holds. Takes an object or JSON text.
 * A false claim is a verdict; input that cannot be read throws an `UnreadableError`.
 */
export function verify(input: unknown, options: VerifyOptions = {}): Verdict {
  const certificate = readCertificate(parsed(input));
  const { instance, groups, claim, epsilon, birthday, division } = certificate;
  const { agents, layers, time } = instance;
  const expected =
    options.instance === undefined
      ? undefined
      : readInstance(parsed(options.instance), "given instance");

  const appraise = appraiser(time, division);
  const judges = agents.map(({ name, values }, i) =>
    values && i !== birthday
      ? new Standing(name, appraise(values), claim.fairness, epsilon)
      : undefined,
  );
  const names = agents.map(({ name }) => name);
  const settled = settleAssignments({ names, judges, groups, sizes: claim.sizes }, certificate);
  const failures = [
    ...(expected ? checkSameInstance(certificate, expected) : []),
    ...checkDivision(division, layers, [time[0], time[time.length - 1]], claim),
    ...settled.failures,
    ...checkWitness(certificate),
  ];

  const { assignment, birthdayAssignments } = settled;
  const cases = [assignment, ...(birthdayAssignments ?? [])].filter((each) => each !== null);
  let reports: AgentReport[] | undefined;
  return {
    ok: failures.length === 0,
    failures,
    claim,
    division: division.map((pieces) =>
      pieces.map((piece) => piece.map(([from, to]) => [exact(from), exact(to)])),
    ),
    assignment,
    birthdayAssignments,
    envy: cases.length === 0 ? null : worstShortfall(judges, cases),
    get agents() {
      reports ??= names.map((name, i) => {
        const own = [...new Set(cases.map((each) => each[i]))].sort((a, b) => a - b);
        return (
          judges[i]?.report(own) ?? { name, groups: own, share: null, margin: null, shares: null }
        );
      });
      return reports;
    },
  };
}

const parsed = (input: unknown) => (typeof input === "string" ? parseJson(input) : input);

function worstShortfall(judges: (Standing | undefined)[], cases: number[][]): string {
  let worst = fraction(0n);
  for (const assignment of cases) {
    judges.forEach((judge, i) => {
      const shortfall = judge?.shortfall(assignment[i]);
      if (shortfall?.n && shortfall.gt(worst)) worst = shortfall;
    });
  }
  return exact(worst);
}
