// One size of bench/solver.js, for rookcut or for HiGHS. Prints its cases as JSON.
import { groupOfOrder } from "../dist/complex.js";
import { FAMILIES, generate } from "../dist/lab.js";
import { NotFoundError, solve } from "../dist/solvers.js";
import { verify } from "../dist/verify.js";

const [who, size, limit] = process.argv.slice(2);
const [agents, layers, groups, cells] = size.split(",").map(Number);
const now = () => performance.now() / 1000;

async function rookcut(instance) {
  try {
    const certificate = await solve(instance, { timeLimit: Number(limit) });
    const start = now();
    const { ok, envy } = verify(certificate);
    if (!ok || envy !== "0") throw new Error("the verifier rejected a result");
    return { solved: true, verifying: now() - start, pivots: certificate.search.pivots };
  } catch (error) {
    if (error instanceof NotFoundError) return { solved: false };
    throw error;
  }
}

async function highs() {
  const milp = await (await import("./milp.js")).milpSolver();
  return (instance) => ({ solved: milp(instance, groupOfOrder(groups), Number(limit)) });
}

const run = who === "highs" ? await highs() : rookcut;
const instanceOf = (family, seed) => generate({ family, agents, layers, groups, cells, seed });

// A second of other seeds first, so that the code is compiled.
for (let seed = 100, until = now() + 1; now() < until; seed++) {
  await run(instanceOf(FAMILIES[seed % 7], seed));
}

const cases = [];
for (const family of FAMILIES) {
  for (let seed = 1; seed <= 5; seed++) {
    const instance = instanceOf(family, seed);
    const start = now();
    cases.push({ ...(await run(instance)), seconds: now() - start });
  }
}
console.log(
  JSON.stringify({ cases, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) }),
);
