import type { Fraction } from "mathjs";
import { refuse, show } from "./errors.ts";
import { readChoice, readEach, readInteger, readList, readObject } from "./fields.ts";
import { type Instance, readInstance } from "./instance.ts";
import { LIMITS, withinLimit } from "./limits.ts";
import { exact, readFraction } from "./numbers.ts";
import type { Claim } from "./verdict.ts";

export type Interval = readonly [from: Fraction, to: Fraction];

/** `division[group][layer]` lists intervals of positive length, from left to right. */
export type Division = readonly (readonly (readonly Interval[])[])[];

export interface Certificate {
  readonly instance: Instance;
  readonly groups: number;
  readonly claim: Claim;
  readonly epsilon: Fraction;
  /** The birthday agent's index, or −1. */
  readonly birthday: number;
  readonly division: Division;
  readonly assignment: number[] | null;
  /** A case that the certificate leaves out is null. */
  readonly birthdayAssignments: (number[] | null)[] | null;
  readonly witness: unknown;
}

export function readCertificate(value: unknown): Certificate {
  const fields = readObject(value, "certificate");
  readChoice(fields.format, "format", ["rookcut-certificate/1"]);
  const instance = readInstance(fields.instance, "instance");
  const { agents, layers } = instance;
  const groups = instance.groups ?? agents.length;
  checkCounts(layers.length, groups, agents.length);

  const { claim, epsilon } = readClaim(fields.claim ?? {}, groups);
  const birthday = agents.findIndex(({ name }) => name === claim.birthday);
  if (claim.birthday !== null && birthday < 0) {
    refuse("claim.birthday", `no agent is named ${show(claim.birthday)}`);
  }
  const blank = agents.findIndex(({ values }, i) => !values && i !== birthday);
  if (blank >= 0) {
    refuse(`instance.agents[${blank}].values`, "only the birthday agent may have none");
  }

  const division = readDivision(fields.division, groups, layers.length);
  const work = agents.length * division.flat(2).length;
  withinLimit("division", work, "agent–interval pairs", LIMITS.agentIntervalPairs);

  const readAssignment = (entry: unknown, place: string) =>
    entry == null
      ? null
      : readEach(entry, place, agents.length, "agent").map((group, i) =>
          readInteger(group, `${place}[${i}]`, 0, groups - 1),
        );
  const assignment = readAssignment(fields.assignment, "assignment");
  let birthdayAssignments: Certificate["birthdayAssignments"] = null;
  if (fields.birthdayAssignments != null) {
    const place = "birthdayAssignments";
    const cases = readList(fields.birthdayAssignments, place);
    if (birthday < 0) refuse(place, "given, but claim.birthday names nobody");
    if (cases.length > groups) refuse(place, `${cases.length} cases for ${groups} groups`);
    birthdayAssignments = division.map((_, j) => readAssignment(cases[j], `${place}[${j}]`));
  }
  const witness = fields.witness ?? null;
  return {
    instance,
    groups,
    claim,
    epsilon,
    birthday,
    division,
    assignment,
    birthdayAssignments,
    witness,
  };
}

function checkCounts(layers: number, groups: number, agents: number): void {
  const place = "instance.groups";
  if (layers > groups) refuse(place, `more layers (${layers}) than groups (${groups})`);
  if (groups > agents) refuse(place, `more groups (${groups}) than agents (${agents})`);
  withinLimit(place, groups, "groups", LIMITS.groups);
  withinLimit(place, groups * agents, "agent–group pairs", LIMITS.agentGroupPairs);
}

function readClaim(value: unknown, groups: number): { claim: Claim; epsilon: Fraction } {
  const { fairness, contiguous, birthday, sizes, equalLength, ...rest } = readObject(
    value,
    "claim",
  );
  const epsilon = readFraction(rest.epsilon ?? 0, "claim.epsilon", LIMITS.knifeDigits);
  if (epsilon.lt(0)) refuse("claim.epsilon", "must not be negative");
  if (birthday != null && typeof birthday !== "string") {
    refuse("claim.birthday", `expected a name or null, but found ${show(birthday)}`);
  }
  const claim: Claim = {
    fairness: readChoice(fairness ?? "envy-free", "claim.fairness", ["envy-free", "proportional"]),
    epsilon: exact(epsilon),
    contiguous: readChoice(contiguous ?? true, "claim.contiguous", [true, false]),
    birthday: birthday ?? null,
    sizes:
      sizes == null
        ? null
        : readEach(sizes, "claim.sizes", groups, "group").map((size, g) =>
            readInteger(size, `claim.sizes[${g}]`, 0),
          ),
    equalLength: readChoice(equalLength ?? false, "claim.equalLength", [true, false]),
  };
  return { claim, epsilon };
}

function readDivision(value: unknown, groups: number, layers: number): Division {
  // Long knives recur in every layer, and reducing a long fraction is slow.
  const known = new Map<unknown, Fraction>();
  const readKnife = (entry: unknown, place: string) => {
    const knife = known.get(entry) ?? readFraction(entry, place, LIMITS.knifeDigits);
    known.set(entry, knife);
    return knife;
  };
  let count = 0;
  const readPiece = (piece: unknown, place: string) => {
    const entries = readList(piece, place);
    count += entries.length;
    withinLimit("division", count, "intervals", LIMITS.intervals);
    return Array.from(entries, (entry, k): Interval => {
      const [from, to] = readEach(entry, `${place}[${k}]`, 2, "end").map((end, side) =>
        readKnife(end, `${place}[${k}][${side}]`),
      );
      if (to.lt(from)) refuse(`${place}[${k}]`, "times out of order: it ends before it starts");
      return [from, to];
    })
      .filter(([from, to]) => from.lt(to))
      .sort(([a], [b]) => a.compare(b));
  };
  return readEach(value, "division", groups, "group").map((pieces, g) =>
    readEach(pieces, `division[${g}]`, layers, "layer").map((piece, layer) =>
      readPiece(piece, `division[${g}][${layer}]`),
    ),
  );
}
