import type { Fraction } from "mathjs";
import { checkDivision } from "../certificate/division.ts";
import { type Certificate, readCertificate } from "../certificate/read.ts";
import { AgentFairness } from "../fairness/agent.ts";
import type { Appraisal } from "../fairness/appraise.ts";
import { type Preference, settleAssignments } from "../fairness/assignments.ts";
import { show, showNames } from "../read/errors.ts";
import { readChoice, readList, readObject } from "../read/fields.ts";
import type { Division } from "../read/intervals.ts";
import { exact, fraction } from "../read/numbers.ts";
import type { Failure, Verdict } from "../verdict.ts";
import { divisionKey, Witness } from "../witness/index.ts";
import type { Problem } from "./problem.ts";
import { type Opinion, presenter } from "./respondent.ts";

export interface PreferenceVerdict
  extends Pick<
    Verdict,
    "format" | "ok" | "failures" | "unchecked" | "assignment" | "birthdayAssignments"
  > {
  /** What has been shown, a sentence each. Empty unless `ok`. */
  proves: string[];
  /** What a reader might take it to show, and it does not. Empty unless `ok`. */
  doesNotProve: string[];
}

/**
 * Checks an outcome of `solvePreferences`, or any object with a `division`, by asking the agents'
 * functions again: at the division, and at each vertex of the witness if there is one.
 *
 * Source: Igarashi and Meunier, arXiv:2106.02262, section 2, for preferences as choice functions.
 *
 * @example
 * const { ok, proves } = await verifyPreferences(await solvePreferences(problem), problem);
 */
export async function verifyPreferences(
  outcome: unknown,
  problem: Problem,
): Promise<PreferenceVerdict> {
  const certificate = readOutcome(outcome, problem);
  const { instance, groups, claim, epsilon, birthday, division, say } = certificate;
  const { mesh = fraction(0n) } = certificate;
  const witness = certificate.witness === null ? undefined : new Witness(certificate);

  const polls = new Map<string, (Opinion | undefined)[]>();
  const poll = async (at: Division, except: number) => {
    const ask = presenter(at);
    const opinions =
      polls.get(divisionKey(at)) ??
      (await Promise.all(
        problem.agents.map((agent, i) => (i === except ? undefined : ask(agent, `agents[${i}]`))),
      ));
    polls.set(divisionKey(at), opinions);
    return opinions;
  };
  const here = await poll(division, birthday);
  const nearby: (typeof here)[] = [];
  const nonVoter = birthday < 0 ? problem.agents.length - 1 : birthday;
  for (const vertex of witness?.divisions ?? []) nearby.push(await poll(vertex, nonVoter));
  const likes = (at: typeof here, agent: number, group: number) => !!at[agent]?.likes(group);

  const flaws = witness?.check(nearby.map((at) => (i) => (g) => likes(at, i, g))) ?? [];
  const close = flaws.length === 0 && witness?.mesh.lte(mesh) ? [here, ...nearby] : [here];
  const names = instance.agents.map(({ name }) => name);
  const preferences = here.map((opinion, i) =>
    opinion?.appraisal
      ? new AgentFairness(names[i], opinion.appraisal, "envy-free", epsilon)
      : opinion && chooser(names[i], (g) => close.some((at) => likes(at, i, g))),
  );
  const { failures: unfair, ...assignments } = settleAssignments(
    { names, preferenceOf: (i) => preferences[i], groups, sizes: claim.sizes },
    certificate,
    say,
  );
  const failures = [...checkDivision(certificate), ...unfair, ...flaws];
  const verdict = {
    format: "rookcut-certificate/1" as const,
    ok: failures.length === 0,
    failures,
    unchecked: [...certificate.unchecked],
    ...assignments,
  };
  if (!verdict.ok) return { ...verdict, proves: [], doesNotProve: [] };

  const cases = [assignments.assignment, ...(assignments.birthdayAssignments ?? [])];
  const choosers = here.flatMap((opinion, i) => (opinion && !opinion.appraisal ? i : []));
  const content = choosers.every((i) => cases.every((each) => !each || likes(here, i, each[i])));
  const statements = conclusions({
    epsilon: here.some((opinion) => opinion?.appraisal) ? claim.epsilon : undefined,
    mesh: choosers.length === 0 ? undefined : content ? "0" : exact(mesh),
    unbound: names.filter((_, i) => acceptsAnything(here[i]?.appraisal, epsilon)),
  });
  return { ...verdict, ...statements };
}

/** Whether she tells the pieces apart, and yet her slack is as large as her value of each. */
function acceptsAnything(appraisal: Appraisal | undefined, epsilon: Fraction): boolean {
  if (!appraisal || new Set(appraisal.worth).size === 1) return false;
  const slack = epsilon.n * appraisal.scale;
  return appraisal.worth.every((value) => (value < 0n ? -value : value) * epsilon.d <= slack);
}

/** As a certificate, in whose instance a table of zeros stands in for the functions. */
function readOutcome(outcome: unknown, problem: Problem): Certificate {
  const { groups, layers, time, agents } = readObject(problem, "problem");
  const bounds = readList(time ?? [0, 1], "problem.time");
  const values = readList(layers, "problem.layers").map(() => [0]);
  const people = readList(agents, "problem.agents").map((agent, i) => ({
    name: readObject(agent, `problem.agents[${i}]`).name,
    values,
  }));
  const fields = readObject(outcome, "outcome");
  const certificate = readCertificate({
    ...fields,
    instance: { groups, layers, time: [bounds[0], bounds.at(-1)], agents: people },
  });
  // A share of the whole cake means nothing to preferences that need not be additive.
  readChoice(certificate.claim.fairness, "claim.fairness", ["envy-free"]);
  const replaced = ["format", "instance"].filter((key) => fields[key] !== undefined);
  return { ...certificate, unchecked: [...replaced, ...certificate.unchecked] };
}

function chooser(name: string, accepts: (group: number) => boolean): Preference {
  const failureIn = (group: number): Failure => ({
    rule: "envy-free",
    message: `${show(name)} is in group ${group}, which she chooses neither here nor within the claimed mesh`,
    agents: [name],
    groups: [group],
  });
  return { accepts, failureIn };
}

interface Findings {
  /** For the agents who value, if there are any. */
  epsilon?: string;
  /** For the agents who choose, if there are any. */
  mesh?: string;
  /** The agents whose scale is so large that epsilon asks nothing. */
  unbound: string[];
}

function conclusions({ epsilon, mesh, unbound }: Findings) {
  const proves = ["The division is feasible, and the groups have the claimed sizes."];
  const doesNotProve = [
    "That the functions will answer the same again, or are closed or monotone: they were only called at a few divisions.",
  ];
  if (epsilon === "0") proves.push("By the values returned, no agent envies at all.");
  else if (epsilon !== undefined) {
    proves.push(`By the values returned, no agent envies by more than ${epsilon} of her scale.`);
  }
  if (unbound.length > 0) {
    doesNotProve.push(
      `That the division is anywhere near fair to ${showNames(unbound)}: epsilon × scale is as much as any piece is worth to them, so their scale or epsilon is too large to rule out much.`,
    );
  }
  if (mesh === "0") proves.push("Each agent who chooses chose her own piece of this division.");
  else if (mesh !== undefined) {
    proves.push(
      `Each agent who chooses chose her own piece in a division whose knives are within ${mesh} of the span from these.`,
    );
    doesNotProve.push("That those agents choose their own pieces of this very division.");
  }
  if ([epsilon, mesh].some((bound) => bound !== undefined && bound !== "0")) {
    doesNotProve.push("That an exactly envy-free division lies nearby.");
  }
  return { proves, doesNotProve };
}
