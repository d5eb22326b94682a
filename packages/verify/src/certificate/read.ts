import type { Fraction } from "mathjs";
import type { ClaimedDivision } from "../fairness/index.ts";
import { refuse, show } from "../read/errors.ts";
import {
  type Fields,
  readAssignment,
  readChoice,
  readEach,
  readList,
  readSizes,
} from "../read/fields.ts";
import { readGroups, readInstance } from "../read/instance.ts";
import { asPiece, type Division, readInterval } from "../read/intervals.ts";
import { readStrict, readTop } from "../read/keys.ts";
import { LIMITS, withinLimit } from "../read/limits.ts";
import { exact, readAmount } from "../read/numbers.ts";
import { Workload } from "../read/workload.ts";
import type { Claim } from "../verdict.ts";
import { Wording } from "../wording.ts";

export interface Certificate extends ClaimedDivision {
  /** The birthday agent's index, or −1. */
  readonly birthday: number;
  /** If claimed, the most that a knife moves within the witness, as a share of the span. */
  readonly mesh: Fraction | undefined;
  readonly witness: unknown;
  readonly unchecked: readonly string[];
}

const KEYS = [
  "format",
  "instance",
  "claim",
  "division",
  "assignment",
  "birthdayAssignments",
  "witness",
];
const CLAIM_KEYS = [
  "fairness",
  "epsilon",
  "contiguous",
  "birthday",
  "sizes",
  "equalLength",
  "mesh",
];

export function readCertificate(file: Fields, readOwn = readInstance): Certificate {
  const extra = readTop(file, KEYS, ["claim", CLAIM_KEYS]);
  const instance = readOwn(file.instance, "instance");
  const { agents, layers } = instance;
  const groups = readGroups(instance);
  if (layers.length > groups) {
    refuse("instance.groups", `more layers (${layers.length}) than groups (${groups})`);
  }

  const { claim, epsilon, mesh } = readClaim(file.claim ?? {}, groups);
  const birthday = agents.findIndex(({ name }) => name === claim.birthday);
  if (claim.birthday !== null && birthday < 0) {
    refuse("claim.birthday", `no agent is named ${show(claim.birthday)}`);
  }
  const blank = agents.findIndex(({ values }, i) => !values && i !== birthday);
  if (blank >= 0) {
    refuse(`instance.agents[${blank}].values`, "only the birthday agent may have none");
  }

  const workload = new Workload(instance);
  const division = readDivision(file.division, groups, layers.length, workload);
  const work = agents.length * division.flat(2).length;
  withinLimit("division", work, "agent–interval pairs", LIMITS.agentIntervalPairs);

  const readCase = (entry: unknown, place: string) =>
    entry == null ? null : readAssignment(entry, place, agents.length, groups);
  const assignment = readCase(file.assignment, "assignment");
  let birthdayAssignments: Certificate["birthdayAssignments"] = null;
  if (file.birthdayAssignments != null) {
    const place = "birthdayAssignments";
    const cases = readList(file.birthdayAssignments, place);
    if (birthday < 0) refuse(place, "given, but claim.birthday names nobody");
    if (cases.length > groups) refuse(place, `${cases.length} cases for ${groups} groups`);
    birthdayAssignments = division.map((_, j) => readCase(cases[j], `${place}[${j}]`));
  }
  // A division shares out closed time like any other.
  const closed = instance.closed?.length ? ["instance.closed"] : [];
  return {
    instance,
    groups,
    claim,
    epsilon,
    mesh,
    birthday,
    division,
    workload,
    assignment,
    birthdayAssignments,
    witness: file.witness ?? null,
    unchecked: [...extra, ...instance.unchecked, ...closed],
    say: new Wording(instance.clock, 0),
  };
}

function readClaim(value: unknown, groups: number) {
  const fields = readStrict(value, "claim", CLAIM_KEYS);
  const { fairness, contiguous, birthday, equalLength } = fields;
  const epsilon = readAmount(fields.epsilon ?? 0, "claim.epsilon");
  if (birthday != null && typeof birthday !== "string") {
    refuse("claim.birthday", `expected a name or null, but found ${show(birthday)}`);
  }
  const claim: Claim = {
    fairness: readChoice(fairness ?? "envy-free", "claim.fairness", ["envy-free", "proportional"]),
    epsilon: exact(epsilon),
    contiguous: readChoice(contiguous ?? true, "claim.contiguous", [true, false]),
    birthday: birthday ?? null,
    sizes: readSizes(fields.sizes, "claim.sizes", groups),
    equalLength: readChoice(equalLength ?? false, "claim.equalLength", [true, false]),
  };
  const mesh = fields.mesh == null ? undefined : readAmount(fields.mesh, "claim.mesh");
  return { claim, epsilon, mesh };
}

function readDivision(
  value: unknown,
  groups: number,
  layers: number,
  workload: Workload,
): Division {
  let count = 0;
  const readPiece = (piece: unknown, place: string) => {
    const entries = readList(piece, place);
    count += entries.length;
    withinLimit("division", count, "intervals", LIMITS.intervals);
    return asPiece(
      Array.from(entries, (entry, k) => readInterval(entry, `${place}[${k}]`, workload.readKnife)),
    );
  };
  const division = readEach(value, "division", groups, "group").map((pieces, g) =>
    readEach(pieces, `division[${g}]`, layers, "layer").map((piece, layer) =>
      readPiece(piece, `division[${g}][${layer}]`),
    ),
  );
  workload.checkKnives("division", count);
  return division;
}
