// All that the page asks of the packages. Jobs run in a worker, and take and give plain data.
import { board } from "./board.ts";
import { check } from "./check.ts";
import { homology } from "./homology.ts";
import { blank, open } from "./open.ts";
import { advise, plan } from "./plan.ts";
import { estimate, interview } from "./questions.ts";
import { resume } from "./resume.ts";
import { compare, review } from "./review.ts";
import { handouts, save } from "./save.ts";
import { walk } from "./walk.ts";

export const JOBS = {
  open,
  blank,
  plan,
  advise,
  resume,
  review,
  compare,
  check,
  save,
  handouts,
  board,
  homology,
  walk,
  estimate,
  interview,
};

export type JobName = keyof typeof JOBS;
export type Input<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type Output<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
