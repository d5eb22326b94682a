import type { Verdict } from "@rookcut/verify";
import type { Command } from "commander";
import { print } from "../terminal.ts";

export interface Result {
  /** Readable, since the verifier has read it; but perhaps another program's, and perhaps false. */
  certificate: unknown;
  verdict: Verdict;
  /** Plain equal slots with their least envious assignment, to show beside the result. */
  baseline?: Verdict;
  /** The aim by which the result was chosen among the fair divisions found. */
  prefer?: "even" | "welfare";
  /** The step that the knives were rounded to. */
  round?: string;
}

export type OutputOptions = object;

export function addOutputOptions(command: Command): Command {
  return command;
}

/** Writes the report and the other exports that the flags ask for. */
export async function writeExports(_result: Result, _options: OutputOptions): Promise<void> {}

/** What `solve` prints. */
export function printTimetable({ verdict }: Result): void {
  print(JSON.stringify(verdict.division));
}

/** What `verify` prints. */
export function printVerdict({ verdict }: Result): void {
  print(verdict.ok ? "Accepted." : "Rejected.", ...verdict.failures.map(({ message }) => message));
}
