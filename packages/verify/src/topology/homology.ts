import { refuse, show } from "../read/errors.ts";
import { type Fields, readChoice, readInteger, readList, readObject } from "../read/fields.ts";
import { readStrict, readTop } from "../read/keys.ts";
import { Boundary, entriesOf } from "./boundary.ts";
import { readComplex } from "./complex.ts";
import { type Cells, type CheckedComplex, Faces } from "./faces.ts";
import { readWhole } from "./limits.ts";
import { Quotient } from "./quotient.ts";
import { readGenerators } from "./symmetry.ts";
import { type Fault, firstFault, type ProofVerdict } from "./verdict.ts";

export const HOMOLOGY_RULES = [
  "add",
  "split",
  "complete",
  "homology",
  "symmetry",
  "quotient",
] as const;

type Rule = (typeof HOMOLOGY_RULES)[number];
type Failure = Fault<Rule>;

export interface HomologyVerdict extends ProofVerdict<"rookcut-homology/1", Rule> {
  complex: CheckedComplex;
  /** The claim, with the orders as decimal texts. */
  homology: { dimension: number; rank: number; torsion: string[] }[];
  /** Only for the complex {∅}, whose one group is Z in dimension −1. */
  bettiMinusOne?: 1;
}

/** Z^rank ⊕ Z/torsion[0] ⊕ ⋯ */
interface Group {
  rank: number;
  torsion: bigint[];
}

/** An add if it has a multiple, and otherwise a split. */
type Step = [first: number, second: number, multiple?: bigint];

/**
 * Replays the changes of basis in a proof of reduced homology over Z. Each keeps the homology, so a
 * wrong list can fail, but cannot prove a false claim.
 */
export function verifyHomology(file: Fields): HomologyVerdict {
  const known = ["format", "complex", "homology", "proof"];
  const unchecked = readTop(file, known, ["homology[i]", ["rank", "torsion", "generators"]]);
  const claim = readHomologyClaim(
    file.homology,
    "homology",
    readStrict(file.proof, "proof", ["steps"]).steps,
  );
  const { modulo, ...cover } = readObject(file.complex, "complex");
  const generators = modulo == null ? undefined : readGenerators(modulo, "complex.modulo");
  const complex = readComplex(cover);
  const faces = new Faces(complex);

  let cells: Cells = faces;
  const faults = firstFault<Rule>(() => {
    if (generators) cells = new Quotient(complex, faces, generators);
  });
  const failures = faults.length > 0 ? faults : homologyFaults(cells, claim);
  return {
    format: "rookcut-homology/1",
    ok: failures.length === 0,
    failures,
    unchecked,
    complex: { ...cells.summary, ...(generators && { quotient: true }) },
    homology: claim.groups.map(({ rank, torsion }, dimension) => ({
      dimension,
      rank,
      torsion: torsion.map(String),
    })),
    ...(faces.sizes.length === 1 && { bettiMinusOne: 1 }),
  };
}

/** The groups from dimension 0, and the steps that are to prove them. */
export interface HomologyClaim {
  groups: Group[];
  steps: Step[];
}

/** @param place That of the groups. */
export function readHomologyClaim(groups: unknown, place: string, steps: unknown): HomologyClaim {
  return {
    groups: Array.from(readList(groups, place), (group, d) =>
      readGroup(group, d, `${place}[${d}]`),
    ),
    steps: Array.from(readList(steps, "proof.steps"), readStep),
  };
}

function readGroup(value: unknown, dimension: number, place: string): Group {
  const fields = readStrict(value, place, ["dimension", "rank", "torsion"]);
  readChoice(fields.dimension, `${place}.dimension`, [dimension]);
  const torsion = Array.from(readList(fields.torsion, `${place}.torsion`), (entry, i) => {
    const order = readWhole(entry, `${place}.torsion[${i}]`);
    if (order < 2n) refuse(`${place}.torsion[${i}]`, `expected 2 or more, but found ${order}`);
    return order;
  });
  return { rank: readInteger(fields.rank, `${place}.rank`, 0), torsion };
}

function readStep(value: unknown, index: number): Step {
  const place = `proof.steps[${index}]`;
  const step = readList(value, place);
  if (step.length !== 2 && step.length !== 3) {
    refuse(place, `expected 2 or 3 numbers, but found ${step.length}`);
  }
  const [first, second] = [0, 1].map((i) => readInteger(step[i], `${place}[${i}]`, 0));
  return step.length === 2 ? [first, second] : [first, second, readWhole(step[2], `${place}[2]`)];
}

export function homologyFaults(cells: Cells, { groups: claimed, steps }: HomologyClaim): Failure[] {
  const short = checkLength(cells, steps);
  if (short) return [short];
  const boundary = new Boundary(cells);
  const outcome = replay(cells, boundary, steps);
  return Array.isArray(outcome) ? compare(claimed, outcome, boundary) : [outcome];
}

/** A matrix of up to this many entries takes no time, so its proof is read up to its first fault. */
const SMALL_MATRIX = 100_000;

/**
 * A few bytes can name a complex whose matrix fills gigabytes, so a proof that is too short is
 * rejected before that is built. Each split lowers the rank of ∂ by 1. A basis of its columns meets
 * every row that is not 0, and a column of k + 1 entries meets only so many rows, which have size k.
 */
function checkLength(cells: Cells, steps: Step[]): Failure | undefined {
  if (entriesOf(cells) <= SMALL_MATRIX) return undefined;
  const isSide = new Uint8Array(cells.sizes.length);
  for (const face of cells.sizes.keys()) for (const side of cells.sides(face)) isSide[side] = 1;
  const rows = [0, ...cells.summary.fVector].fill(0);
  for (const [face, size] of cells.sizes.entries()) rows[size] += isSide[face];
  const rank = rows.reduce((sum, count, size) => sum + Math.ceil(count / (size + 1)), 0);
  // No face is split off twice.
  const splits = new Set(steps.filter((step) => step.length === 2).map(([lower]) => lower)).size;
  if (splits >= rank) return undefined;
  const message = `It takes at least ${rank} splits to leave no boundary, and the proof has ${splits}.`;
  return { rule: "complete", message };
}

/** The homology from dimension 0 up, or the first fault. */
function replay(cells: Cells, boundary: Boundary, steps: Step[]): Group[] | Failure {
  const { sizes, summary } = cells;
  const groups = [1, ...summary.fVector].map((rank): Group => ({ rank, torsion: [] }));
  const living = sizes.map(() => true);
  for (const [index, [first, second, multiple]] of steps.entries()) {
    const rule = multiple === undefined ? "split" : "add";
    const fault = (cause: string): Failure => ({ rule, message: `Step ${index} ${cause}.` });
    const missing = [first, second].find((cell) => !living[cell]);
    if (missing !== undefined)
      return fault(`names face ${missing}, which does not exist or is split off`);
    const size = sizes[first];
    if (multiple !== undefined) {
      if (first === second || sizes[second] !== size) {
        return fault("does not name two different faces of one dimension");
      }
      boundary.add(first, second, multiple);
      continue;
    }
    const pivot = boundary.entry(first, second);
    if (!boundary.isDivisor(first, second)) {
      return fault(`splits at the entry ${show(pivot)}, which does not divide its row and column`);
    }
    boundary.split(first, second);
    living[first] = living[second] = false;
    groups[size].rank--;
    groups[size + 1].rank--;
    if (pivot * pivot > 1n) groups[size].torsion.push(pivot < 0n ? -pivot : pivot);
  }
  const left = boundary.firstNonCycle();
  if (left < 0) return groups.slice(1);
  const message = `After the last step, ${cells.show(left)} still has a boundary.`;
  return { rule: "complete", message };
}

/** A claim that has only so many summands too many is still named in the message. */
const FEW_SUMMANDS = 100;

function compare(claimed: Group[], proved: Group[], boundary: Boundary): Failure[] {
  if (claimed.length !== proved.length) {
    const message = `The claim ends at dimension ${claimed.length - 1}, and the complex at ${proved.length - 1}.`;
    return [{ rule: "homology", message }];
  }
  return proved.flatMap((group, dimension) => {
    // A group of order n has at most log₂ n summands, and a normal form takes their square in work.
    const bits = group.torsion.reduce((sum, order) => sum + order.toString(2).length, 0);
    const summands = claimed[dimension].torsion.length;
    if (summands > bits + FEW_SUMMANDS) {
      const message = `In dimension ${dimension} the steps give far fewer than ${summands} summands of torsion.`;
      return { rule: "homology", message };
    }
    const [found, stated] = [group, claimed[dimension]].map((each) => normalForm(each, boundary));
    const message = `In dimension ${dimension} the steps give ${found}, and not ${stated}.`;
    return found === stated ? [] : { rule: "homology", message };
  });
}

/** A text that is the same exactly for isomorphic groups. Invariant factors need no factorising. */
function normalForm({ rank, torsion }: Group, boundary: Boundary): string {
  const factors = [...torsion];
  for (let i = 0; i < factors.length; i++) {
    for (let j = i + 1; j < factors.length; j++) {
      // Z/a ⊕ Z/b is Z/gcd ⊕ Z/lcm.
      let [divisor, rest] = [factors[j], factors[i]];
      while (rest !== 0n) {
        boundary.spend(divisor);
        [divisor, rest] = [rest, divisor % rest];
      }
      [factors[i], factors[j]] = [divisor, (factors[i] / divisor) * factors[j]];
    }
  }
  const powers = [...new Set(factors)]
    .filter((order) => order > 1n)
    .map((order) => {
      const count = factors.lastIndexOf(order) - factors.indexOf(order) + 1;
      return count > 1 ? `(Z/${order})^${count}` : `Z/${order}`;
    });
  return [...(rank > 0 ? [`Z^${rank}`] : []), ...powers].join(" ⊕ ") || "0";
}
