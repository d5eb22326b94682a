import type { Fraction } from "mathjs";
import { type Proof, readProof } from "../bound/read.ts";
import { refuse, show } from "../read/errors.ts";
import {
  type Fields,
  readAssignment,
  readChoice,
  readEach,
  readInteger,
  readList,
  readNames,
  readSizes,
} from "../read/fields.ts";
import { type Instance, readGroups, readInstance } from "../read/instance.ts";
import { type Interval, openStretches, readClosed, readInterval } from "../read/intervals.ts";
import { readStrict, readTop } from "../read/keys.ts";
import { LIMITS, withinLimit } from "../read/limits.ts";
import { readAmount, readKnife } from "../read/numbers.ts";
import { Wording } from "../wording.ts";

/** Null is no rule. */
interface Rules {
  readonly slots: number;
  readonly minSlot: Fraction | null;
  readonly maxSlot: Fraction | null;
  readonly step: Fraction | null;
  readonly break: Fraction;
  readonly fill: boolean;
  readonly closed: readonly Interval[];
  readonly sizes: number[] | null;
  /** Lists of agents, by index. */
  readonly together: readonly (readonly number[])[];
  readonly apart: readonly (readonly number[])[];
}

/** What every plan of one instance under one set of rules has in common. */
export interface PlanProblem {
  readonly instance: Instance;
  readonly groups: number;
  readonly rules: Rules;
  /** The open stretches, from left to right. */
  readonly open: readonly Interval[];
  readonly say: Wording;
}

export interface Plan extends PlanProblem {
  readonly slots: readonly Interval[];
  readonly rota: (number | null)[][];
  readonly assignment: number[];
  readonly epsilon: Fraction;
  readonly lowerBound: { readonly epsilon: Fraction; readonly proof: Proof } | null;
  readonly unchecked: readonly string[];
}

const KEYS = [
  "format",
  "instance",
  "rules",
  "slots",
  "rota",
  "assignment",
  "epsilon",
  "lowerBound",
];
const RULE_KEYS = [
  "slots",
  "minSlot",
  "maxSlot",
  "step",
  "break",
  "fill",
  "closed",
  "sizes",
  "together",
  "apart",
];

export function readPlan(file: Fields, readOwn = readInstance): Plan {
  const extra = readTop(file, KEYS, ["rules", RULE_KEYS]);
  const instance = readOwn(file.instance, "instance");
  const { agents, layers } = instance;
  const groups = readGroups(instance);
  withinLimit("instance.layers", layers.length, "layers", LIMITS.slots);
  const blank = agents.findIndex(({ values }) => !values);
  if (blank >= 0) refuse(`instance.agents[${blank}].values`, "a plan needs every agent's values");
  const rules = readRules(file.rules, instance, groups);

  const entries = readList(file.slots, "slots");
  withinLimit("slots", entries.length, "slots", LIMITS.slots);
  const work = agents.length * entries.length * Math.min(groups, layers.length);
  withinLimit("slots", work, "agent–interval pairs", LIMITS.agentIntervalPairs);
  const slots = Array.from(entries, (entry, s) => readInterval(entry, `slots[${s}]`, readKnife));
  const rota = readEach(file.rota, "rota", groups, "group").map((row, g) =>
    readEach(row, `rota[${g}]`, slots.length, "slot").map((layer, s) =>
      layer === null ? null : readInteger(layer, `rota[${g}][${s}]`, 0, layers.length - 1),
    ),
  );
  return {
    instance,
    groups,
    rules,
    open: openStretches(instance.span, rules.closed),
    say: new Wording(instance.clock, 1),
    slots,
    rota,
    assignment: readAssignment(file.assignment, "assignment", agents.length, groups),
    epsilon: readAmount(file.epsilon ?? 0, "epsilon"),
    lowerBound: file.lowerBound == null ? null : readLowerBound(file.lowerBound),
    unchecked: [...extra, ...instance.unchecked, ...unusedClosed(instance, rules)],
  };
}

function readRules(value: unknown, { agents, layers }: Instance, groups: number): Rules {
  const fields = readStrict(value, "rules", RULE_KEYS);
  const [minSlot, maxSlot, step] = ["minSlot", "maxSlot", "step"].map((key) =>
    fields[key] == null ? null : readAmount(fields[key], `rules.${key}`),
  );
  if (step?.equals(0)) refuse("rules.step", "must be positive, or null for no step");

  const indices = new Map(agents.map(({ name }, i) => [name, i]));
  const [together, apart] = ["together", "apart"].map((key) =>
    Array.from(readList(fields[key] ?? [], `rules.${key}`), (list, k) => {
      const place = `rules.${key}[${k}]`;
      return readNames(readList(list, place), (j) => `${place}[${j}]`).map(
        (name, j) =>
          indices.get(name) ?? refuse(`${place}[${j}]`, `no agent is named ${show(name)}`),
      );
    }),
  );
  return {
    slots: readInteger(fields.slots ?? Math.max(groups, layers.length), "rules.slots", 1),
    minSlot,
    maxSlot,
    step,
    break: readAmount(fields.break ?? 0, "rules.break"),
    fill: readChoice(fields.fill ?? false, "rules.fill", [true, false]),
    closed: readClosed(fields.closed ?? [], "rules.closed"),
    sizes: readSizes(fields.sizes, "rules.sizes", groups),
    together,
    apart,
  };
}

function readLowerBound(value: unknown): Plan["lowerBound"] {
  const { epsilon, proof } = readStrict(value, "lowerBound", ["epsilon", "proof"]);
  return { epsilon: readAmount(epsilon, "lowerBound.epsilon"), proof: readProof(proof) };
}

/** Only `rules.closed` binds a plan, so the instance's is checked only if the rules include it. */
function unusedClosed({ span, closed = [] }: Instance, rules: Rules): string[] {
  const [own, both] = [rules.closed, [...rules.closed, ...closed]].map((intervals) =>
    openStretches(span, intervals).flat(),
  );
  const same = own.length === both.length && own.every((end, k) => end.equals(both[k]));
  return same ? [] : ["instance.closed"];
}
