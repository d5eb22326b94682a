import { type AnyPlan, InputError } from "@rookcut/common";
import { describeTopology, isAboutComplex, jsonParts, renderVerdict } from "@rookcut/render";
import { peopleOf } from "@rookcut/tables";
import { UnreadableError, verifyAny } from "@rookcut/verify";
import type { Command } from "commander";
import { repeated, wholeNumber } from "../arguments.ts";
import { EXIT } from "../exit.ts";
import { nameOf, within, writeWhole } from "../files.ts";
import {
  addActivityOptions,
  addInputOptions,
  checkAgainst,
  type InputOptions,
  type Source,
} from "../input/index.ts";
import { readJson } from "../input/json.ts";
import { withPeople } from "../output/check.ts";
import { addOutputOptions, addPlanOutputOptions, type OutputOptions } from "../output/flags.ts";
import { KINDS, present } from "../output/index.ts";
import { print } from "../terminal.ts";

interface Flags extends InputOptions, OutputOptions {
  instance?: string[];
  groups?: number;
  json?: boolean;
}

const EPILOGUE = `
Exits 0 if the claim holds, 1 if it is false, and 2 if the file cannot be read or checked.

Example:
  rookcut verify cert.json --instance shifts.xlsx`;

export function define(command: Command): void {
  command
    .summary("check a certificate or a plan in exact arithmetic")
    .description(
      "Check a plan, or a certificate of a division, homology or connectivity, from any program, in exact arithmetic.",
    )
    .argument("<certificate>", "a JSON certificate or plan; - is standard input")
    .option(
      "--instance <file>",
      "confirm that the certificate is about this instance; repeat for one file a layer",
      repeated,
    )
    .option(
      "--groups <q>",
      "with --instance: override its groups, as solve or plan did",
      wholeNumber(1),
    )
    .option("--json", "print the verdict as JSON");
  addInputOptions(addActivityOptions(addPlanOutputOptions(addOutputOptions(command))))
    .addHelpText("after", EPILOGUE)
    .action(run);
}

async function run(path: string, flags: Flags, command: Command): Promise<void> {
  if (flags.groups && !flags.instance) command.error("error: --groups needs --instance");
  if (flags.sortBy && !flags.instance) command.error("error: --sort-by needs --instance");
  const certificate = await readCertificate(path);
  const { verdict, people } = await check(certificate, path, flags);
  if (isAboutComplex(verdict)) {
    const asked = KINDS.find((kind) => flags[kind] !== undefined);
    if (asked) {
      command.error(`error: --${asked} needs a timetable, but this file is about a complex`);
    }
    if (flags.json) writeWhole("-", jsonParts(verdict));
    else print(...describeTopology(verdict));
  } else {
    const exports = withPeople(
      flags,
      people ?? peopleOf((certificate as AnyPlan).instance),
      () => true,
    );
    await present({ certificate, verdict }, exports, {
      files: flags.json ? [["-", jsonParts(verdict)]] : [],
      text: flags.json ? undefined : renderVerdict,
    });
  }
  if (!verdict.ok) process.exitCode = EXIT.claimFalse;
}

/** A table or an instance is easily given in place of the result that was made from it. */
async function readCertificate(path: string): Promise<unknown> {
  const advice = "verify checks what plan or solve saves with -o";
  const file = await readJson(path).catch((error) => {
    const isTable = error instanceof InputError && /\.(csv|tsv|xlsx?|ods)$/i.test(path);
    throw isTable
      ? new InputError(`${error.message}. The file seems to be a table, and ${advice}`)
      : error;
  });
  if ((file as { format?: unknown } | null)?.format !== "rookcut-instance/1") return file;
  throw new InputError(
    `${nameOf(path)}: format: "rookcut-instance/1" is a problem with no answer yet; ${advice}`,
  );
}

/** A JSON instance reaches the verifier as it was written, with none of the solver's code between. */
async function check(certificate: unknown, path: string, flags: Flags) {
  const { instance: paths, groups } = flags;
  let people: Source["people"] | undefined;
  const against = ({ instance, ...source }: Source & { instance: object }) => {
    people ??= source.people;
    return verifyAny(certificate, {
      instance: instance && groups ? { ...instance, groups } : instance,
    });
  };
  try {
    const verdict = paths ? await checkAgainst(paths, flags, against) : verifyAny(certificate);
    return { verdict, people };
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    return within(paths && error.inGivenInstance ? paths.join(", ") : path, () =>
      Promise.reject(error),
    );
  }
}
