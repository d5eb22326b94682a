import type { Fraction } from "mathjs";
import { type AimBound, readAimBounds } from "../aims/read.ts";
import { type LowerBound, readLowerBound } from "../bound/read.ts";
import { refuse } from "../read/errors.ts";
import {
  type Fields,
  readAssignment,
  readEach,
  readInteger,
  readList,
  readNames,
} from "../read/fields.ts";
import { type Instance, readGroups, readInstance } from "../read/instance.ts";
import { type Interval, openStretches, readInterval } from "../read/intervals.ts";
import { readTop } from "../read/keys.ts";
import { LIMITS, withinLimit } from "../read/limits.ts";
import { readAmount } from "../read/numbers.ts";
import { Workload } from "../read/workload.ts";
import type { PlanVerdict } from "../verdict.ts";
import { Wording } from "../wording.ts";
import { type Forbidden, forbiddenMeetings } from "./forbidden.ts";
import { type Rules, readRules, ruleKeys } from "./rule-keys.ts";
import { Timetables } from "./timetables.ts";

export interface Plan {
  readonly format: PlanVerdict["format"];
  readonly version: 1 | 2;
  readonly instance: Instance;
  readonly groups: number;
  readonly groupNames: string[] | null;
  readonly rules: Rules;
  /** The open stretches, from left to right. */
  readonly open: readonly Interval[];
  readonly slots: readonly Interval[];
  readonly rota: (number | null)[][];
  readonly timetables: Timetables;
  readonly forbidden: Forbidden;
  readonly assignment: number[];
  /** The number of agents in each group. */
  readonly sizes: readonly number[];
  readonly epsilon: Fraction;
  readonly lowerBound: LowerBound | null;
  readonly aimBounds: readonly AimBound[] | null;
  readonly unchecked: readonly string[];
  readonly workload: Workload;
  readonly say: Wording;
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
const KEYS_SINCE_2 = ["groupNames", "aimBounds"];

export function readPlan(file: Fields, readOwn = readInstance): Plan {
  const format = file.format as Plan["format"];
  const version = format === "rookcut-plan/1" ? 1 : 2;
  const keys = version === 1 ? KEYS : [...KEYS, ...KEYS_SINCE_2];
  const extra = readTop(file, keys, ["rules", ruleKeys(version)]);
  const instance = readOwn(file.instance, "instance");
  const { agents, layers } = instance;
  const groups = readGroups(instance, format);
  withinLimit("instance.layers", layers.length, "layers", LIMITS.slots);
  const blank = agents.findIndex(({ values }) => !values);
  if (blank >= 0) refuse(`instance.agents[${blank}].values`, "a plan needs every agent's values");
  const rules = readRules(file.rules, version, instance, groups);
  const open = openStretches(instance.span, rules.closed);
  const groupNames = version === 1 ? null : readGroupNames(file.groupNames, groups);

  const entries = readList(file.slots, "slots");
  withinLimit("slots", entries.length, "slots", LIMITS.slots);
  const work = agents.length * entries.length * Math.min(groups, layers.length);
  withinLimit("slots", work, "agent–interval pairs", LIMITS.agentIntervalPairs);
  withinLimit("rota", groups * entries.length, "entries", LIMITS.rotaEntries);
  const workload = new Workload(instance);
  const slots = Array.from(entries, (entry, s) =>
    readInterval(entry, `slots[${s}]`, workload.readKnife),
  );
  const rota = readEach(file.rota, "rota", groups, "group").map((row, g) =>
    readEach(row, `rota[${g}]`, slots.length, "slot").map((layer, s) =>
      layer === null ? null : readInteger(layer, `rota[${g}][${s}]`, 0, layers.length - 1),
    ),
  );
  const assignment = readAssignment(file.assignment, "assignment", agents.length, groups);
  const sizes = rota.map(() => 0);
  for (const group of assignment) sizes[group]++;
  const timetables = new Timetables(rota);
  for (const length of [rules.minSlot, rules.maxSlot, rules.step, rules.break]) {
    if (length) workload.include(length);
  }
  const meetings = timetables.meetings.reduce((sum, meeting) => sum + meeting.groups.length, 0);
  workload.checkKnives("slots", slots.length + meetings);
  return {
    format,
    version,
    instance,
    groups,
    groupNames,
    rules,
    open,
    slots,
    rota,
    timetables,
    forbidden: forbiddenMeetings(rules.cannot, slots, timetables),
    assignment,
    sizes,
    epsilon: readAmount(file.epsilon ?? 0, "epsilon"),
    lowerBound:
      file.lowerBound == null
        ? null
        : readLowerBound(file.lowerBound, { instance, groups, rules, open }, workload),
    aimBounds:
      version === 1 || file.aimBounds == null
        ? null
        : readAimBounds(file.aimBounds, {
            agent: agents.length,
            slot: slots.length,
            layer: layers.length,
          }),
    unchecked: [...extra, ...instance.unchecked, ...unusedClosed(instance, rules)],
    workload,
    say: new Wording(instance.clock, 1, groupNames),
  };
}

function readGroupNames(value: unknown, groups: number): string[] | null {
  if (value == null) return null;
  return readNames(readEach(value, "groupNames", groups, "group"), (g) => `groupNames[${g}]`);
}

/** Only `rules.closed` binds a plan, so the instance's is checked only if the rules include it. */
function unusedClosed({ span, closed = [] }: Instance, rules: Rules): string[] {
  const [own, both] = [rules.closed, [...rules.closed, ...closed]].map((intervals) =>
    openStretches(span, intervals).flat(),
  );
  const same = own.length === both.length && own.every((end, k) => end.equals(both[k]));
  return same ? [] : ["instance.closed"];
}
