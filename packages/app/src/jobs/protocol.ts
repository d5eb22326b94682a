import type { Notice } from "@rookcut/common";

/** Tells the page, in a few words, what a long job is doing. */
export type Report = (progress: string) => void;

/** What a worker sends: any progress, and then a result or a problem. */
export type Reply = { progress: string } | { result: unknown } | { problem: Notice };
