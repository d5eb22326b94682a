import type { Move } from "../jobs/arrangement.ts";

/** Changes a timetable by hand. The moves of one drag continue the first, and are undone with it. */
export type Rearrange = (move: Move, continues?: boolean) => void;
