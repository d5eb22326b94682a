import { list, Random, Rational } from "@rookcut/common";
import { exact, percent } from "@rookcut/render";
import { type Instance, solve } from "@rookcut/solvers";
import { verify } from "@rookcut/verify";
import { stripsOf } from "./strips.ts";

/** The fields of a `walk` witness; docs/specification.md defines them. */
interface Witness {
  grid: string;
  order: number[];
  vertices: string[][];
  labels: number[][];
  weights: string[];
}

/** Seven of the eight vote. No label is then balanced by itself, since 3 does not divide 7. */
const [PEOPLE, LAYERS, CELLS] = [8, 2, 6];
const STEPS = 8;

/**
 * The balanced simplices that `walk` reaches on ever finer grids, for random ratings. One seed
 * follows one path, so asking for a finer mesh goes on from the last simplex.
 */
export async function walk(seed: number) {
  const instance = ratingsFor(seed);
  const steps = [];
  for (let mesh = Rational.ONE; steps.length < STEPS; ) {
    const certificate = await solve(instance, { method: "walk", mesh: `${mesh}` });
    const { ok, envy, failures } = verify(certificate);
    if (!ok) throw new Error(`the verifier rejected the result: ${failures[0].message}`);
    const witness = certificate.witness as Witness;
    steps.push({
      ...witness,
      points: witness.vertices.map((lengths) => lengths.map((each) => exact(each).toNumber())),
      strips: stripsOf(certificate.division),
      queries: certificate.search?.queries,
      envy: percent(exact(envy)),
    });
    mesh = Rational.of(1n, 2n * BigInt(witness.grid));
  }
  return { voters: PEOPLE - 1, steps };
}

function ratingsFor(seed: number): Instance {
  const random = new Random(seed);
  // People who differ much are content with almost any division, and the search has nothing to do.
  const common = list(LAYERS, () => list(CELLS, () => random.integer(1, 12) ** 2));
  return {
    groups: 3,
    layers: list(LAYERS, (layer) => `Layer ${layer}`),
    time: list(CELLS + 1, (t) => `${t}/${CELLS}`),
    agents: list(PEOPLE, (i) => ({
      name: `Person ${i}`,
      values: common.map((row) => row.map((value) => value + random.integer(0, 3))),
    })),
  };
}
