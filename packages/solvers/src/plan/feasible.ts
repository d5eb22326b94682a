// Refuses rules that no plan keeps, and lets the default of `meetings` give way to the others.
import { InputError, range } from "@rookcut/common";
import { hasFixedGroups } from "./best-plan.ts";
import type { Situation } from "./contradictions/index.ts";
import { hasShifts, isPersonal } from "./defaults/slots.ts";
import { startingSlots } from "./model/build.ts";
import { membersIn } from "./model/problem.ts";
import { areLatin, type Rules } from "./model/rules.ts";
import type { Request } from "./request.ts";

/** The request under the values of `meetings` that are worth a search, in the order to try them. */
export async function feasibleRequests(
  request: Request,
  assignment: readonly number[],
): Promise<Request[]> {
  const { problem, context, meetings } = request;
  // A Latin square has a plan for any number of slots up to its order.
  const order = Math.max(problem.groups, problem.cake.layers);
  if (areLatin(problem.rules) && problem.rules.slots <= order) return [request];
  const { findContradiction, hasContradiction } = await import("./contradictions/index.ts");
  const situation = situationOf(request, assignment);
  const under = (change: Partial<Rules>) => ({
    ...situation,
    rules: { ...problem.rules, ...change },
  });

  // A lack of places is for the planner to mend, and not to be hidden in free periods.
  const wantsPlaces = isPersonal(problem.rules, context) && !hasShifts(problem.rules);
  const candidates =
    wantsPlaces && hasContradiction(under({ cannot: [] })) ? meetings.slice(0, 1) : meetings;
  const first = candidates.findIndex((bounds) => !hasContradiction(under({ meetings: bounds })));
  // A group with no meeting at all is no answer, unless it is to staff shifts or someone is away.
  const isEmpty =
    first > 0 &&
    candidates[first]?.[0] === 0 &&
    !hasShifts(problem.rules) &&
    problem.rules.cannot.length === 0;
  if (first < 0 || isEmpty) {
    throw new InputError(
      findContradiction(under({ meetings: candidates.at(first < 0 ? -1 : first - 1) })),
    );
  }

  // Counting does not find every contradiction, so the next value and the last are tried too.
  const indices = new Set([
    first,
    Math.min(first + 1, candidates.length - 1),
    candidates.length - 1,
  ]);
  return [...indices].map((index) => ({
    ...request,
    problem: { ...problem, rules: under({ meetings: candidates[index] }).rules },
  }));
}

function situationOf(
  { problem, context, options }: Request,
  assignment: readonly number[],
): Situation {
  const { rules, groups, timeline } = problem;
  const { layers, clock } = context.instance;
  const hasOwnPlaces = (layer: number) =>
    Object.hasOwn(options.activities ?? {}, layers[layer]) &&
    options.activities?.[layers[layer]]?.max != null;
  return {
    rules,
    span: context.span,
    slots: startingSlots(problem),
    slotsAreFixed: timeline.rigid,
    groups,
    members: hasFixedGroups(problem) ? membersIn(assignment, groups) : undefined,
    agentNames: context.names,
    layerNames: layers,
    groupNames: context.groupNames,
    clock,
    fromCapacity:
      options.capacity === undefined
        ? []
        : range(layers.length).filter((layer) => !hasOwnPlaces(layer)),
  };
}
