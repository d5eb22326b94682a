// The costs of the program's variables, for one aim at a time.
import { FREE } from "../model/rules.ts";
import { type Group, type RotaProblem, sumOver } from "./problem.ts";
import { changedBy } from "./score.ts";

/** An aim, and the limits within which it is sought. */
export interface Goal {
  readonly aim: "changed" | "unwanted" | "totalShare";
  readonly changed: number;
  readonly unwanted: number;
  readonly leastShare: number;
}

export const NO_LIMITS = { changed: Infinity, unwanted: Infinity, leastShare: -Infinity };

/**
 * The cost of a person's best meeting. It is large enough to stand clear of the solver's
 * tolerances.
 */
const BEST_MEETING_COST = -100;
/**
 * The cost of a changed person, or of a unit of unwanted time. It must outweigh the tie-breaking
 * costs.
 */
export const COUNT_COST = 1000;
/**
 * The two counted aims have so many ties that the simplex method stalls. This much of the share
 * breaks them.
 */
const TIE_BREAK = 1e-3;
/**
 * This breaks ties in favour of old meetings, so that those who must change keep as many as they
 * can.
 */
const OLD_MEETING_COST = -1e-4;
/**
 * An artificial variable costs as much as so many meetings. With less, it could stay in use in a
 * feasible program. With more, the costs would be badly scaled.
 */
const ARTIFICIAL_PENALTY = 300;

export class Objective {
  readonly goal: Goal;
  readonly #problem: RotaProblem;
  /** The cost of a total share of 1. */
  readonly #shareCost: number;

  constructor(problem: RotaProblem, goal: Goal) {
    this.goal = goal;
    this.#problem = problem;
    this.#shareCost = BEST_MEETING_COST / problem.typicalShare;
  }

  /** The cost of this much unwanted time and this much share. */
  cost(unwanted: number, share: number): number {
    const { aim } = this.goal;
    const cost = this.#shareCost * share;
    return aim === "totalShare"
      ? cost
      : TIE_BREAK * cost + (aim === "unwanted" ? COUNT_COST * unwanted : 0);
  }

  meetingCost(group: Group, meeting: number): number {
    const { layers } = this.#problem;
    const [slot, layer] = [Math.floor(meeting / layers), meeting % layers];
    const isOld = group.oldTimetables.some((timetable) => timetable[slot] === layer);
    return this.cost(group.unwanted[meeting], group.share[meeting]) + OLD_MEETING_COST * +isOld;
  }

  oldTimetableCost(group: Group, timetable: readonly number[]): number {
    const meetings = timetable.filter((layer) => layer !== FREE).length;
    const keepers =
      this.goal.aim === "changed" ? group.oldTimetables.length - changedBy(group, timetable) : 0;
    return (
      this.cost(sumOver(timetable, group.unwanted), sumOver(timetable, group.share)) +
      OLD_MEETING_COST * meetings -
      COUNT_COST * keepers
    );
  }

  artificialCost(): number {
    const { mostUnwanted, typicalShare } = this.#problem;
    const worstMeeting =
      this.goal.aim === "changed" ? COUNT_COST : this.cost(mostUnwanted, -typicalShare);
    return ARTIFICIAL_PENALTY * worstMeeting;
  }
}
