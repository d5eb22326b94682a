// Which flags would remove a plan's envy. They are tried as a user would try them, before they are
// told: a changed rule may move the default of another, and a new search may miss the plan.
import {
  type Instance,
  NotFoundError,
  noticeOf,
  type Plan,
  type PlanRules,
  Rational,
} from "@rookcut/common";
import type { Result } from "@rookcut/render";
import {
  type AnyPlanOptions,
  advise,
  findsEnvyFree,
  type Host,
  type Loosened,
  type Planned,
  rulesUnder,
} from "@rookcut/solvers";
import type { PlanVerdict } from "@rookcut/verify";
import { accepted, onProgress } from "../deliver.ts";
import type { TimeLimit } from "../time-limit.ts";
import type { Flags } from "./flags.ts";

/** The rules whose defaults depend on other rules. */
const DEPENDENT = ["slots", "minSlot", "maxSlot", "step", "fill"] as const;

export async function adviceFor(
  { plan, prefer }: Planned,
  flags: Flags,
  limit: TimeLimit,
  instance: Instance,
  optionsOf: (flags: Flags) => AnyPlanOptions & Host,
): Promise<Result["loosened"]> {
  const wantsAdvice = plan.epsilon !== "0" && prefer !== "wishes" && flags.keep === undefined;
  if (!wantsAdvice || plan.format !== "rookcut-plan/1" || plan.search?.stopped) return undefined;
  const { threads } = optionsOf(flags);
  const found = await advise(plan, { timeLimit: limit.secondsLeft, onProgress, threads });
  if (found.status !== "found") return found.status === "none" ? null : undefined;

  const loose = found.plan;
  const changed = { ...flags, ...loosened(found, flags) };
  const drafted = await unlessRefused(async () => rulesUnder(instance, optionsOf(changed)));
  const moved = DEPENDENT.filter(
    (rule) => drafted?.[rule] !== loose.rules[rule] && changed[rule] === undefined,
  );
  const restated =
    flags.length === undefined || found.rule === "length"
      ? moved
      : moved.filter((rule) => !rule.endsWith("Slot"));
  const statesAim = flags.prefer === undefined && leavesSomethingOut(loose);
  const advised = {
    ...changed,
    ...Object.fromEntries(restated.map((rule) => [rule, asFlag(rule, loose)])),
    ...(statesAim && { prefer }),
    prove: false,
  };
  const works = await unlessRefused(() => findsEnvyFree(instance, optionsOf(advised)));
  return {
    rule: found.rule,
    verdict: accepted(loose) as PlanVerdict,
    followed: works === true && { restated, prefer: statesAim ? prefer : undefined },
  };
}

/** The flags that the advice changes. */
function loosened({ rule, plan }: Loosened, flags: Flags): Partial<Flags> {
  switch (rule) {
    case "length":
      return {
        length: undefined,
        minSlot: asFlag("minSlot", plan),
        maxSlot: asFlag("maxSlot", plan),
      } as Partial<Flags>;
    case "sizes":
      return { sizes: undefined, groups: plan.instance.groups };
    case "together":
    case "apart":
      return { [rule]: flags[rule] && plan.rules[rule].map(listText) };
    default:
      return { [rule]: asFlag(rule, plan) };
  }
}

const listText = (names: readonly string[]) =>
  names.map((name) => `"${name.replaceAll('"', '""')}"`).join();

/** No flag can say "no bound", so it gives one that every slot keeps. */
function asFlag(rule: keyof PlanRules, { rules, instance: { time } }: Plan) {
  const [from, to] = [time[0], time.at(-1)].map((end) => Rational.parse(end));
  return rules[rule] ?? (rule === "maxSlot" ? `${to.minus(from)}` : "0");
}

/** Only then may the default aim be another than the least envy. */
const leavesSomethingOut = ({ rules, instance }: Plan) =>
  !rules.fill || rules.slots < Math.max(instance.groups, instance.layers.length);

const unlessRefused = <T>(attempt: () => Promise<T>) =>
  attempt().catch((error: unknown) => {
    if (noticeOf(error) || error instanceof NotFoundError) return undefined;
    throw error;
  });
