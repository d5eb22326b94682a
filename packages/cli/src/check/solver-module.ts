import { posix, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError, quote } from "@rookcut/common";
import {
  attempt,
  type Bounds,
  birthdayName,
  type Claim,
  contains,
  type Domain,
  describe,
  type Instance,
  named,
  readTerms,
  type Solver,
  type Values,
  withoutNames,
} from "@rookcut/lab";
import manifest from "../../../../package.json" with { type: "json" };
import type { Reply } from "./protocol.ts";

/** The package's folder, since this file is bundled into its dist/. */
const ROOT = new URL("..", import.meta.url);

/** A solver that is ready to run. */
export interface LoadedSolver {
  bounds: Bounds;
  run(instance: Instance<Values>, timeLimit: number): Promise<Reply>;
}

interface SolverModule {
  default?: Solver;
  claim?: Claim;
  domain?: Domain;
}

export async function loadModule(path: string, sizes?: number[]): Promise<LoadedSolver> {
  const exported = await importModule(resolve(path)).catch((error) => {
    throw new InputError(`cannot be loaded: ${describe(error).replace(/ Require stack:.*/, "")}`);
  });
  const solver = exported?.default ?? exported;
  if (typeof solver !== "function") {
    throw new InputError(
      `expected a function as the default export, but found ${quote(exported?.default)}`,
    );
  }
  const { claim, bounds } = readTerms(exported.claim, exported.domain);
  if (sizes && `${sizes}` !== `${claim.sizes}`) {
    throw new InputError(`with --sizes, its claim must have sizes: [${sizes.join(", ")}]`);
  }
  return {
    bounds,
    async run(given) {
      const instance = withBirthday(given, birthdayName(bounds));
      if (contains(bounds, withoutNames(instance))) return attempt(solver, instance, claim);
      return { seconds: 0, skipped: "the instance is outside the solver's domain" };
    },
  };
}

async function importModule(path: string): Promise<SolverModule> {
  // Every hang or crash costs a restart, so jiti is loaded only where Node alone will not do.
  const plain = path.endsWith(".mjs") && (await import(pathToFileURL(path).href).catch(() => {}));
  if (plain) return plain;
  // So that a solver can use the library from a folder where it is not installed.
  const alias = Object.fromEntries(
    Object.entries(manifest.exports).map(([subpath, target]) => [
      posix.join(manifest.name, subpath),
      fileURLToPath(new URL(typeof target === "string" ? target : target.default, ROOT)),
    ]),
  );
  const { createJiti } = await import("jiti");
  return createJiti(import.meta.url, { alias }).import(path);
}

/** Where a solver always has a birthday agent and the instance has none, the last agent becomes it. */
function withBirthday(instance: Instance<Values>, name: string | undefined): Instance<Values> {
  const bare = withoutNames(instance);
  if (name === undefined || bare.values.includes(undefined)) return instance;
  return named({ ...bare, values: bare.values.with(-1, undefined) }, name);
}
