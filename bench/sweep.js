// Small instances of every shape, plain and made degenerate. Each must be solved exactly.
// Usage: node bench/sweep.js
import { FAMILIES, generate } from "../dist/lab.js";
import { NotFoundError, solve } from "../dist/solvers.js";
import { verify } from "../dist/verify.js";
import { duration, median, row, table } from "./report.js";

function revalued(instance, change) {
  const agents = instance.agents.map(({ name, values }, i) => ({
    name,
    values: values.map((cells, layer) => cells.map((value, t) => change(value, i, layer, t))),
  }));
  return { ...instance, agents };
}

/** Every third cell is 1e12 times as long, and so worth 1e12 times as much. */
function stretched(instance) {
  const width = (t) => (t % 3 === 1 ? 1e12 : 1);
  const time = [0];
  for (let t = 1; t < instance.time.length; t++) time.push(time[t - 1] + width(t - 1));
  return revalued({ ...instance, time }, (value, _, __, t) => value * width(t));
}

/** Each with how many of the shapes it skips between two that it takes. */
const VARIANTS = [
  [
    "as generated, n = q",
    0,
    (instance) => ({ ...instance, agents: instance.agents.slice(0, instance.groups) }),
  ],
  ["as generated, n > q", 0, (instance) => instance],
  [
    "constant values",
    4,
    (instance) => revalued(instance, (_, i, layer) => instance.agents[i].values[layer][0]),
  ],
  ["all-zero agents", 4, (instance) => revalued(instance, (value, i) => (i % 3 === 1 ? 0 : value))],
  [
    "twins",
    4,
    (instance) => revalued(instance, (_, i, layer, t) => instance.agents[i % 3].values[layer][t]),
  ],
  [
    "values 1e12 apart",
    4,
    (instance) =>
      revalued(instance, (value, i, layer, t) => ((i + layer + t) % 4 ? value : value * 1e12)),
  ],
  ["cell widths 1e12 apart", 4, stretched],
];

const shapes = [];
for (let groups = 1; groups <= 9; groups++) {
  for (let layers = 1; layers <= groups; layers++) {
    for (let cells = 1; cells <= 9; cells++) {
      for (const family of FAMILIES) shapes.push({ family, groups, layers, cells });
    }
  }
}

table(
  "q from 1 to 9, every layer count, 1 to 9 cells, seven families; half with a birthday agent",
  ["Instances", "Count", "Not found at a prime power", "Not found at q = 6", "Median", "Worst"],
);
for (const [name, skip, vary] of VARIANTS) {
  const cases = [];
  for (let seed = 0; seed < shapes.length; seed += skip + 1) {
    const shape = shapes[seed];
    const instance = vary(
      generate({ ...shape, agents: shape.groups + 1 + (seed % shape.groups), seed }),
    );
    const start = performance.now();
    const certificate = await solve(instance, {
      birthday: seed % 2 ? "A1" : undefined,
      timeLimit: 120,
    }).catch((error) => {
      if (!(error instanceof NotFoundError)) throw error;
    });
    if (certificate && !(verify(certificate).ok && certificate.claim.epsilon === "0")) {
      throw new Error(`the verifier rejected ${name}, seed ${seed}`);
    }
    cases.push({
      six: shape.groups === 6,
      certificate,
      seconds: (performance.now() - start) / 1000,
    });
  }
  const missed = (atSix) =>
    cases.filter(({ six, certificate }) => six === atSix && !certificate).length;
  const times = cases.map(({ seconds }) => seconds);
  row([
    name,
    cases.length,
    missed(false),
    missed(true),
    duration(median(times)),
    duration(Math.max(...times)),
  ]);
}
