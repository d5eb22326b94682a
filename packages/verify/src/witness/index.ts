import type { Fraction } from "mathjs";
import type { Certificate } from "../certificate/read.ts";
import { appraiser, bundlesOf } from "../fairness/appraise.ts";
import { refuse } from "../read/errors.ts";
import { type Fields, readChoice, readEach, readInteger } from "../read/fields.ts";
import { type Division, writeDivision } from "../read/intervals.ts";
import { readStrict } from "../read/keys.ts";
import { LIMITS, withinLimit } from "../read/limits.ts";
import { exact, fraction } from "../read/numbers.ts";
import type { Failure } from "../verdict.ts";
import { simplexOnChessboard } from "./chessboard.ts";
import type { Simplex } from "./simplex.ts";
import { flawInDeterminants, simplexInSquare } from "./square.ts";
import { readPoints, total } from "./triangulations.ts";

/** Whether an agent, given by her index, likes a group's piece best in one division. */
export type Likes = (agent: number) => (group: number) => boolean;

/** Checks a certificate's witness, if it has one, against the instance's values. */
export function checkWitness(certificate: Certificate): Failure[] {
  const { mesh } = certificate;
  if (certificate.witness === null) {
    return mesh ? refuse("claim.mesh", "cannot be checked without a witness") : [];
  }
  const { agents } = certificate.instance;
  const witness = new Witness(certificate);
  if (mesh?.lt(witness.mesh)) {
    return falseWitness(`its mesh is ${exact(witness.mesh)}, not at most ${exact(mesh)}`);
  }
  return witness.check(
    witness.divisions.map((division) => {
      const appraise = appraiser(certificate, bundlesOf(division));
      return (agent) => {
        const { values } = agents[agent];
        return bestOf(values ? appraise(values).worth : []);
      };
    }),
  );
}

export function bestOf(worth: readonly bigint[]): (group: number) => boolean {
  const most = worth.reduce((a, b) => (a > b ? a : b));
  return (group) => worth[group] === most;
}

export function divisionKey(division: Division): string {
  return JSON.stringify(writeDivision(division));
}

const SHARED_KEYS = ["method", "vertices", "labels", "weights"];
const KEYS = {
  walk: [...SHARED_KEYS, "order", "grid"],
  scan: [...SHARED_KEYS, "order", "subdivisions"],
  "two-knives": [...SHARED_KEYS, "top", "grid", "delta", "determinants"],
};

function readWitness(value: unknown): Fields {
  const { method } = readStrict(value, "witness", [...new Set(Object.values(KEYS).flat())]);
  const methods = Object.keys(KEYS) as (keyof typeof KEYS)[];
  const fields = readStrict(value, "witness", KEYS[readChoice(method, "witness.method", methods)]);
  readStrict(fields.determinants ?? {}, "witness.determinants", ["omega", "omegaDelta"]);
  return fields;
}

function falseWitness(flaw: string): Failure[] {
  return [{ rule: "witness", message: `the witness is false: ${flaw}` }];
}

/** A simplex that a label search ended on; docs/specification.md is the specification. */
export class Witness {
  readonly #certificate: Certificate;
  readonly #fields: Fields;
  /** Or the reason why the witness names none. */
  readonly #simplex: Simplex | string;

  constructor(certificate: Certificate) {
    const { groups, instance } = certificate;
    const fields = readWitness(certificate.witness);
    const work = (instance.agents.length - 1) * groups * groups * instance.layers.length;
    withinLimit("witness", work, "agent–interval pairs", LIMITS.agentIntervalPairs);
    this.#certificate = certificate;
    this.#fields = fields;
    this.#simplex = (fields.method === "two-knives" ? simplexInSquare : simplexOnChessboard)(
      fields,
      certificate,
    );
  }

  /** One for each vertex. */
  get divisions(): Division[] {
    return typeof this.#simplex === "string" ? [] : this.#simplex.vertices.map((v) => v.division);
  }

  /** The most that a knife moves between two vertices, as a share of the span. */
  get mesh(): Fraction {
    if (typeof this.#simplex === "string") return fraction(0n);
    const { points, unit } = this.#simplex.knives;
    let most = 0n;
    for (const a of points) {
      for (const b of points) for (const k of a.keys()) if (a[k] - b[k] > most) most = a[k] - b[k];
    }
    return fraction(most, unit);
  }

  /** `likes` has one entry for each of `divisions`. */
  check(likes: readonly Likes[]): Failure[] {
    const flaw =
      typeof this.#simplex === "string" ? this.#simplex : this.#flaw(this.#simplex, likes);
    return flaw ? falseWitness(flaw) : [];
  }

  #flaw({ vertices, groups }: Simplex, likes: readonly Likes[]): string | undefined {
    const { instance, birthday, claim, division } = this.#certificate;
    const q = groups.length;
    const labels = readEach(this.#fields.labels, "witness.labels", q, "vertex").map((label, v) =>
      readEach(label, `witness.labels[${v}]`, q, "group").map((count, j) =>
        readInteger(count, `witness.labels[${v}][${j}]`, 0),
      ),
    );
    const { points, unit } = readPoints([this.#fields.weights], () => "witness.weights", q);
    const [weights] = points;
    if (!this.divisions.map(divisionKey).includes(divisionKey(division))) {
      return "the certificate's division is none of its vertices";
    }

    // With no birthday agent named, the last agent plays that part.
    const voters = [...instance.agents.keys()].toSpliced(birthday, 1);
    for (const [v, { priority }] of vertices.entries()) {
      const counts = groups.map(() => 0);
      for (const agent of voters) {
        const group = priority.find(likes[v](agent));
        if (group === undefined) return `at vertex ${v} an agent wants only an empty piece`;
        counts[groups.indexOf(group)]++;
      }
      if (`${counts}` !== `${labels[v]}`) {
        return `vertex ${v} is labelled [${labels[v]}], but the agents' answers give [${counts}]`;
      }
    }

    if (total(weights) !== unit || weights.some((weight) => weight < 0n)) {
      return "its weights must sum to 1, and none be negative";
    }
    const sizes = claim.sizes?.map((_, j, all) => all[groups[j]]);
    for (const [j, group] of groups.entries()) {
      const drawn = fraction(total(weights.map((w, v) => w * BigInt(labels[v][j]))), unit);
      const due = fraction(
        sizes ? BigInt(q) * BigInt(sizes[j]) - 1n : BigInt(voters.length),
        BigInt(q),
      );
      if (drawn.equals(due)) continue;
      return `it is not balanced: group ${group} draws ${exact(drawn)} voters, not ${exact(due)}`;
    }
    return this.#fields.method === "two-knives"
      ? flawInDeterminants(this.#fields, labels, sizes)
      : undefined;
  }
}
