import {
  type Certificate,
  type Claim,
  type ExactNumber,
  InputError,
  type Instance,
  METHODS,
  type Method,
  quote,
  type Rational,
} from "@rookcut/common";
import { checkLayers, readInstance, withGroups } from "../core/cake/read-instance.ts";
import { readAmount, readChoice, readSeed, readSizes } from "../core/options.ts";
import { Budget, type Controls, type Host } from "../core/run/budget.ts";
import type { Precision, Task } from "../core/run/task.ts";
import type { ExactMethod } from "./exact/turns.ts";

export interface SolveOptions extends Controls {
  /** Overrides the instance's number of groups. */
  groups?: number;
  /** `auto`, the default, lets `pivot` and `anneal` take turns. Both are exact for tables of values. */
  method?: Method | "auto";
  fairness?: Claim["fairness"];
  /** The agent who picks her group first. No search reads her values. */
  birthday?: string;
  /** The size of group 0, 1, ...; by default sizes differ by at most one. */
  sizes?: readonly number[];
  /** Gives all groups intervals of the same lengths, and gives up contiguity (Proposition 2). */
  equalLength?: boolean;
  /** The envy that a label search may leave, as a share of each agent's scale. */
  epsilon?: ExactNumber;
  /** Stops a label search at this spacing of the knives, as a share of the time span. */
  mesh?: ExactNumber;
  /** Puts every knife on a multiple of this step. */
  round?: ExactNumber;
  /** Which fair division to take, of those found within a fixed effort. */
  prefer?: "even" | "welfare";
  seed?: number;
}

/** Checks what every way of solving has in common. */
export function readTask(
  input: Instance,
  options: SolveOptions & Host,
): { instance: Certificate["instance"]; task: Task } {
  const budget = new Budget(options);
  const { written, cake } = readInstance(input, { inPlace: options.inPlace, budget });
  const instance = withGroups(written, options.groups);
  const { agents, groups, layers } = instance;
  checkLayers(layers.length, groups, ". plan takes any number of layers");

  const birthday = agents.findIndex(({ name }) => name === options.birthday);
  if (options.birthday != null && birthday < 0) {
    throw new InputError(`birthday: no agent is named ${quote(options.birthday)}`);
  }
  const blank = agents.findIndex(({ values }, i) => !values && i !== birthday);
  if (blank >= 0) {
    throw new InputError(
      `agents[${blank}].values: ${quote(agents[blank].name)} has none, and only the birthday agent may go without`,
    );
  }
  const measures = cake.measures.map((measure, i) => (i === birthday ? undefined : measure));
  const sizes = readSizes(options.sizes, groups, agents.length);
  return {
    instance,
    task: { cake: { ...cake, measures }, groups, sizes, seed: readSeed(options.seed), budget },
  };
}

/** The options that say how to solve, checked. */
export interface Settings extends Precision, Pick<SolveOptions, "prefer"> {
  readonly method: Method | "auto";
  readonly fairness: Claim["fairness"];
  readonly equalLength: boolean;
  readonly round: Rational | undefined;
}

export function readSettings(options: SolveOptions): Settings {
  const settings: Settings = {
    method: readChoice(options.method, "method", ["auto", ...METHODS]) ?? "auto",
    fairness:
      readChoice(options.fairness, "fairness", ["envy-free", "proportional"]) ?? "envy-free",
    equalLength: readChoice(options.equalLength, "equalLength", [true, false]) ?? false,
    prefer: readChoice(options.prefer, "prefer", ["even", "welfare"]),
    round: readAmount(options.round, "round", "positive"),
    epsilon: readAmount(options.epsilon, "epsilon", "or zero"),
    mesh: readAmount(options.mesh, "mesh", "positive"),
  };
  if (isExact(settings.method) && settings.mesh) {
    const name = settings.method === "auto" ? "pivot" : settings.method;
    throw new InputError(`mesh: ${name} is exact and has no mesh; choose walk, scan or two-knives`);
  }
  if (!isExact(settings.method) && (settings.prefer || settings.equalLength)) {
    throw new InputError(
      `${settings.prefer ? "prefer" : "equalLength"}: needs the method pivot or anneal, not ${settings.method}`,
    );
  }
  return settings;
}

export function isExact(method: Settings["method"]): method is ExactMethod {
  return method === "auto" || method === "pivot" || method === "anneal";
}
