// Reads the options of `solve`.
import {
  type Certificate,
  type Claim,
  type ExactNumber,
  type Instance,
  METHODS,
  type Method,
  option,
  parseDuration,
  quote,
  type Rational,
  refuse,
} from "@rookcut/common";
import { checkLayers, readInstance, withGroups } from "../core/cake/read-instance.ts";
import { readAmount, readChoice, readSeed, readSizes } from "../core/options.ts";
import { Budget, type Controls, type Host } from "../core/run/budget.ts";
import type { Precision } from "./3-long-knives/balance.ts";
import { isExact } from "./methods.ts";
import type { DivisionTask } from "./task.ts";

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
  /** Puts every knife on a multiple of this step. With clock times it may have a unit, as in `5min`. */
  round?: ExactNumber;
  /** Which fair division to take, of those found within a fixed effort. */
  prefer?: "even" | "welfare";
  seed?: number;
}

/** Checks what every way of solving has in common. */
export function readTask(
  input: Instance,
  options: SolveOptions & Host,
): { instance: Certificate["instance"]; task: DivisionTask } {
  const counter = { steps: 0 };
  const budget = new Budget(options, counter);
  const { written, cake } = readInstance(input, { inPlace: options.inPlace, budget });
  const instance = withGroups(written, options.groups);
  const { agents, groups, layers } = instance;
  checkLayers(layers.length, groups, ". plan takes any number of layers");

  const birthday = readBirthday(options.birthday, agents);
  const blank = agents.findIndex(({ values }, i) => !values && i !== birthday);
  if (blank >= 0) {
    refuse(
      `agents[${blank}].values`,
      `${quote(agents[blank].name)} has none, and only the birthday agent may go without`,
    );
  }
  const measures = cake.measures.map((measure, i) => (i === birthday ? undefined : measure));
  const sizes = readSizes(options.sizes, groups, agents.length);
  const [seed, { threads }] = [readSeed(options.seed), options];
  return {
    instance,
    task: { cake: { ...cake, measures }, groups, sizes, seed, budget, threads, counter },
  };
}

/** The index of the birthday agent, or −1 if none is named. */
export function readBirthday(
  name: string | undefined,
  agents: readonly { name: string }[],
): number {
  const index = agents.findIndex((agent) => agent.name === name);
  if (name != null && index < 0) refuse(option("birthday"), `no agent is named ${quote(name)}`);
  return index;
}

export function readPrecision(options: Pick<SolveOptions, "epsilon" | "mesh">): Precision {
  return {
    epsilon: readAmount(options.epsilon, option("epsilon"), "or zero"),
    mesh: readAmount(options.mesh, option("mesh"), "positive"),
  };
}

/** The options that say how to solve, checked. */
export interface Settings extends Precision, Pick<SolveOptions, "prefer"> {
  readonly method: Method | "auto";
  readonly fairness: Claim["fairness"];
  readonly equalLength: boolean;
  readonly round: Rational | undefined;
}

export function readSettings(options: SolveOptions, { clock }: Pick<Instance, "clock">): Settings {
  const { method, fairness, equalLength, prefer, round } = options;
  const settings: Settings = {
    method: readChoice(method, option("method"), ["auto", ...METHODS]) ?? "auto",
    fairness:
      readChoice(fairness, option("fairness"), ["envy-free", "proportional"]) ?? "envy-free",
    equalLength: readChoice(equalLength, option("equalLength"), [true, false]) ?? false,
    prefer: readChoice(prefer, option("prefer"), ["even", "welfare"]),
    round:
      round === undefined ? undefined : parseDuration(round, option("round"), { clock: !!clock }),
    ...readPrecision(options),
  };
  if (isExact(settings.method) && settings.mesh) {
    const name = settings.method === "auto" ? "pivot" : settings.method;
    refuse(option("mesh"), `${name} is exact and has no mesh`, {
      option: "method",
      value: "walk",
      advice: "choose walk, scan or two-knives",
    });
  }
  if (!isExact(settings.method) && (settings.prefer || settings.equalLength)) {
    refuse(
      option(settings.prefer ? "prefer" : "equalLength"),
      `needs the method pivot or anneal, not ${settings.method}`,
    );
  }
  return settings;
}
