/** How far a long job has come in one of its stages. */
export interface Progress {
  /** What is being done, in a few words. */
  readonly stage: string;
  readonly done: number;
  /** An upper bound on `done`; a stage may end sooner. */
  readonly total: number;
}

/** Options of a long job. */
export interface Controls {
  /** Called about ten times a second. An error that it throws stops the job. */
  onProgress?: (progress: Progress) => void;
}

/** Starts a stage, and returns the function to call after each step of it. */
export type Stages = (stage: string, total: number) => () => void;

const INTERVAL_MS = 100;

export function stagesFor({ onProgress }: Controls): Stages {
  let due = 0;
  return (stage, total) => {
    // Reading the clock costs more than a step of the largest stages.
    const stride = Math.ceil(total / 100_000);
    let done = 0;
    return () => {
      if (!onProgress || ++done % stride !== 0 || Date.now() < due) return;
      onProgress({ stage, done, total });
      due = Date.now() + INTERVAL_MS;
    };
  };
}
