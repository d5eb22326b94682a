#!/usr/bin/env node
import { noticeOf, sentenceOf } from "@rookcut/common";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { EXIT } from "./exit.ts";
import { guardFiles } from "./files.ts";
import { flagFor, note } from "./terminal.ts";

// Each is loaded only when it is called, or listed in the help.
const COMMANDS: Record<string, () => Promise<{ define(command: Command): void }>> = {
  plan: () => import("./commands/plan.ts"),
  solve: () => import("./commands/solve.ts"),
  verify: () => import("./commands/verify.ts"),
  app: () => import("./commands/app.ts"),
  template: () => import("./commands/template.ts"),
  convert: () => import("./commands/convert.ts"),
  complex: () => import("./commands/complex.ts"),
  generate: () => import("./commands/generate.ts"),
  check: () => import("./commands/check.ts"),
  hunt: () => import("./commands/hunt.ts"),
  merge: () => import("./commands/merge.ts"),
};

const EPILOGUE = `
Exit codes: 0 done; 1 a claim is false or a property failed; 2 bad input or a limit passed;
3 no division found within the limits. "rookcut help COMMAND" explains one command.`;

async function main(): Promise<void> {
  const program = new Command("rookcut")
    .description("Fair timetables for groups, and chessboard complexes, with certificates.")
    .version(manifest.version)
    .addHelpText("after", EPILOGUE)
    .configureOutput({ outputError: (text) => note(...text.trimEnd().split("\n")) })
    .hook("preAction", guardFiles)
    .exitOverride();
  const called = process.argv[2];
  for (const name of Object.hasOwn(COMMANDS, called) ? [called] : Object.keys(COMMANDS)) {
    (await COMMANDS[name]()).define(program.command(name));
  }
  await program.parseAsync();
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  const { code, message = String(error) } = Object(error) as NodeJS.ErrnoException;
  const refusal = noticeOf(error);
  if (refusal) {
    note(`error: ${sentenceOf(refusal, flagFor)}`);
    return EXIT.badInput;
  }
  if (code === "ROOKCUT_NOT_FOUND") {
    note(`error: ${message}`);
    return EXIT.notFound;
  }
  if (process.env.ROOKCUT_DEBUG) console.error(error);
  else note(`internal error: ${message}`, "This is a bug. ROOKCUT_DEBUG=1 shows where it arose.");
  return EXIT.bug;
}

// A reader such as `head` may stop listening. The command still saves its files, and its exit code
// is still its verdict.
process.stderr.on("error", () => {});
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  note(`error: standard output: ${error.message}`);
  process.exit(EXIT.badInput);
});

main().catch((error) => {
  process.exitCode = report(error);
});
