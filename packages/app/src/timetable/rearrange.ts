import type { Arrangement } from "../jobs/draft.ts";

export type Rearrange = (
  change: (now: Arrangement) => Partial<Arrangement>,
  continues?: boolean,
) => void;
