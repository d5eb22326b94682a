import { InputError } from "@rookcut/common";
import {
  type Automorphisms,
  actionIndex,
  automorphisms,
  bettiByFormula,
  type CellComplex,
  Chessboard,
  checkIndexable,
  checkMappable,
  checkPresentable,
  checkPrime,
  checkShellable,
  cupLength,
  type FundamentalGroup,
  finished,
  fundamentalGroup,
  type HomologyGenerator,
  type HomologyGroup,
  homologyGenerators,
  MatchingComplex,
  representation,
  type SimplicialComplex,
  type Summand,
} from "@rookcut/complex";
import type { ShellingVerdict } from "@rookcut/verify";
import { actionFor, type Subject } from "./build.ts";
import type { Flags } from "./flags.ts";
import { bettiOnAllCores, homologyOnAllCores } from "./parallel.ts";
import { controls } from "./progress.ts";

/** What `--json` prints; docs/topology.md explains the fields. */
export interface Summary {
  name: string;
  dimension: number | null;
  fVector: bigint[];
  hVector: bigint[];
  eulerCharacteristic: bigint;
  facetCount?: bigint;
  connectivityBound?: number;
  action?: { group: string; free: boolean };
  meshBound?: string;
  mesh?: string;
  homology?: (HomologyGroup & { generators?: HomologyGenerator[] })[];
  modulus?: number;
  betti?: (number | bigint)[];
  bettiMinusOne?: number;
  homologyOf?: "base";
  representation?: Summand[][];
  /** Whose formula gave `betti` over Q, or `representation`. */
  formula?: string;
  cupLength?: number;
  index?: number;
  connectivity?: number;
  critical?: number[];
  sphereMap?: { exists: boolean | null; copies: number; sphereDimension: number };
  automorphisms?: { order: string; generators: Automorphisms["generators"] };
  shellable?: boolean | null;
  badLink?: NonNullable<ShellingVerdict["link"]>;
  fundamentalGroup?: FundamentalGroup;
  /** The graph needs at least so many colours. */
  chromaticBound?: number;
  certificate?: string;
}

// A summary comes at once, so what would take longer to check or measure is left out of it.
const QUICK_IMAGES = 2n ** 20n;
const QUICK_SUBSETS = 200_000n;
const QUICK_PIECES = 20_000n;

/** Refuses what the flags cannot ask of this complex, before any of them takes time. */
export function checkJobs({ complex, simplicial, base, symmetry }: Subject, flags: Flags): void {
  if (flags.mod) checkPrime(flags.mod);
  if (flags.representation) withFormula(base);
  if (flags.index) checkIndexable(actionFor("--index", symmetry));
  if (flags.shelling && simplicial) checkShellable(simplicial);
  if (flags.fundamentalGroup) checkPresentable(base ?? complex);
  if (flags.sphereMap) checkMappable(actionFor("--sphere-map", symmetry));
}

/** @param proved The fields that verified proofs have given. */
export async function summarise(
  subject: Subject,
  flags: Flags,
  proved: Partial<Summary>,
): Promise<Summary> {
  const { name, complex, simplicial, base, subdivision, symmetry } = subject;
  const summands = flags.representation ? representation(withFormula(base)) : undefined;
  const isSmallBox = subject.ofGraph === "box" && base && subsetsOf(base) <= QUICK_SUBSETS;
  const index =
    flags.index || isSmallBox ? actionIndex(actionFor("--index", symmetry), controls) : undefined;
  const fVector = complex.fVector();
  const action = base && symmetry?.action;
  const vertices = base?.fVector()[0] ?? 0n;
  // A group with more elements than there are vertices is seen at once not to act freely.
  const cost = action && action.group.order <= vertices ? BigInt(action.group.order) : 1n;
  const isQuick = action && vertices > 0n && vertices * cost <= QUICK_IMAGES;
  const [pieces, wholes] = [fVector.at(-1) ?? 0n, subdivision?.base.fVector().at(-1) ?? 1n];

  // Subdividing changes no invariant, but cycles and proofs name the faces of the subdivision.
  const onBase =
    !flags.onSubdivision && !flags.generators && !(flags.certificate && flags.homology);
  const space = onBase ? (base ?? complex) : complex;
  const byFormula = flags.rational && hasFormula(space);
  return {
    name,
    dimension: complex.dimension < -1 ? null : complex.dimension,
    fVector,
    hVector: complex.hVector(),
    eulerCharacteristic: complex.eulerCharacteristic(),
    facetCount: simplicial?.facetCount(),
    connectivityBound: hasFormula(base) ? base.connectivityBound() : undefined,
    action: isQuick ? { group: action.group.name, free: action.isFree() } : undefined,
    meshBound: subdivision?.meshBound(),
    mesh: pieces <= QUICK_PIECES * wholes ? subdivision?.mesh() : undefined,
    modulus: flags.mod,
    ...proved,
    ...(flags.homology && (await homologyOf(space, flags, proved))),
    homologyOf: space !== complex && (flags.homology || flags.cupLength) ? "base" : undefined,
    representation: summands,
    formula: byFormula || summands ? authorsFor(base) : undefined,
    cupLength: flags.cupLength ? cupLength(space, flags.mod as number, controls) : undefined,
    index,
    automorphisms: flags.automorphisms ? symmetriesOf(simplicial as SimplicialComplex) : undefined,
    fundamentalGroup: flags.fundamentalGroup
      ? fundamentalGroup(flags.onSubdivision ? complex : (base ?? complex), controls)
      : undefined,
    chromaticBound: subject.ofGraph && chromaticBound({ ...proved, index }),
    certificate: proved.certificate,
  };
}

const subsetsOf = (complex: SimplicialComplex) =>
  complex.facetsBySize().reduce((sum, count, size) => sum + (count << BigInt(size)), 0n);

function symmetriesOf(complex: SimplicialComplex): Summary["automorphisms"] {
  const { order, generators } = automorphisms(complex, controls);
  return { order: `${order}`, generators };
}

/**
 * A colouring with m colours maps the box complex equivariantly to S^(m − 2). The neighbourhood
 * complex has its homotopy type (Matoušek, *Using the Borsuk–Ulam Theorem*, section 5.9).
 */
function chromaticBound({ index, connectivity, sphereMap }: Partial<Summary>): number | undefined {
  const bounds = [
    index === undefined ? [] : index + 2,
    connectivity === undefined ? [] : connectivity + 3,
    sphereMap?.exists === false ? sphereMap.sphereDimension + 3 : [],
  ].flat();
  return bounds.length > 0 ? Math.max(...bounds) : undefined;
}

const hasFormula = (complex?: CellComplex) =>
  complex instanceof Chessboard || complex instanceof MatchingComplex;

const authorsFor = (complex?: CellComplex) =>
  complex instanceof Chessboard ? "Friedman–Hanlon" : "Bouc";

function withFormula(complex?: CellComplex): Chessboard | MatchingComplex {
  if (hasFormula(complex)) return complex;
  throw new InputError("--representation: only a whole board or a matching complex has a formula");
}

async function homologyOf(complex: CellComplex, flags: Flags, proved: Partial<Summary>) {
  // The lists start at dimension 0, so the one group of {∅} needs a field of its own.
  const bettiMinusOne = Number(complex.dimension === -1);
  if (flags.rational && hasFormula(complex))
    return { betti: bettiByFormula(complex), bettiMinusOne };
  if (flags.rational || flags.mod) {
    return { betti: await bettiOnAllCores(complex, flags.mod ?? 0, controls), bettiMinusOne };
  }
  const groups = flags.generators
    ? homologyGenerators(complex, controls)
    : (proved.homology ?? (await homologyOnAllCores(complex, controls)));
  return {
    homology: groups.filter(({ dimension }) => dimension >= 0).map(finished),
    bettiMinusOne,
  };
}
