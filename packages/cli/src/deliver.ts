// What `solve` and `plan` do before and after their searches.
import { type AnyPlan, InputError, quote, sum } from "@rookcut/common";
import { jsonParts, renderTimetable } from "@rookcut/render";
import type { Certificate, Host, Instance, Job, Progress, Reply } from "@rookcut/solvers";
import { normalizeInstance, type PlanOptions } from "@rookcut/solvers";
import { ignoredFields, sharedVerifier, type Verdict } from "@rookcut/verify";
import { MAX_FILE_BYTES, nameOf, within } from "./files.ts";
import { type InputOptions, type Search, type Source, withInstance } from "./input/index.ts";
import { checkDates, type Exports, withPeople } from "./output/check.ts";
import type { OutputOptions } from "./output/flags.ts";
import { present, type Result } from "./output/index.ts";
import { note, showProgress } from "./terminal.ts";
import { Pool } from "./threads.ts";

export interface DeliveryOptions extends OutputOptions {
  output?: string;
  json?: boolean;
}

/** What a search is given beside its instance. */
interface Given<Flags> {
  readonly host: Host;
  readonly source: Source;
  readonly exports: Exports<Flags>;
}

/** Reads the instance, checks the flags of the exports against it, and lends `run` the machine's threads. */
export function fromInstance<
  T,
  Flags extends InputOptions & OutputOptions & Pick<PlanOptions, "from">,
>(
  paths: string[],
  flags: Flags,
  search: Search & { formerPeople?: readonly string[] },
  run: (instance: Instance, given: Given<Flags>) => Promise<T>,
): Promise<T> {
  const use = async (instance: Instance, source: Source) => {
    refuseResult(paths[0], instance);
    const ignored = await within(paths.join(", "), () => ignoredFields(instance));
    if (ignored.length > 0) {
      note(`note: these fields of the instance are ignored: ${ignored.join(", ")}`);
    }
    const exports = blamingInstanceFirst(instance, () => {
      checkDates(instance, flags, flags.from !== undefined);
      return withPeople(
        flags,
        source.people,
        (name) => search.formerPeople?.includes(name) ?? false,
      );
    });
    const threads = new Pool<Job, Reply>("search");
    const host = { threads, since: search.limit.since, inPlace: true };
    return run(instance, { host, source, exports }).finally(() => threads.close());
  };
  return withInstance(paths, flags, use, search);
}

/** Runs `use` on an unchecked instance. If it fails, a fault of the instance is the one to report. */
export function blamingInstanceFirst<T>(instance: Instance, use: () => T): T {
  try {
    return use();
  } catch (error) {
    normalizeInstance(instance);
    throw error;
  }
}

/** A saved result is easily mistaken for the file that it was made from. */
function refuseResult(path: string, instance: Instance): void {
  const format = instance?.format;
  if (!/^rookcut-(plan|certificate)\//.test(`${format}`)) return;
  throw new InputError(
    `${nameOf(path)}: format: expected "rookcut-instance/1", but found ${quote(format)}. This is a result, which rookcut verify checks and prints`,
  );
}

export function onProgress({ stage, steps, seconds }: Progress): void {
  showProgress(`${stage}: ${steps > 0 ? `${steps} steps, ` : ""}${seconds.toFixed(1)} s`);
}

const verify = sharedVerifier();

export function accepted(certificate: Certificate | AnyPlan): Verdict {
  const verdict = verify(certificate);
  if (verdict.ok) return verdict;
  throw new Error(`the verifier rejected the result: ${verdict.failures[0].message}`);
}

/** Saves and shows a result. */
export async function deliver(result: Result, options: Exports<DeliveryOptions>): Promise<void> {
  const { output, json } = options;
  const parts = output || json ? jsonParts(result.certificate) : [];
  if (sum(parts.map((part) => Buffer.byteLength(part))) > MAX_FILE_BYTES) {
    throw new InputError(
      `the certificate is larger than the ${MAX_FILE_BYTES / 2 ** 20} MiB that verify reads`,
    );
  }
  const printed = json || output === "-";
  const paths = [...(output && output !== "-" ? [output] : []), ...(printed ? ["-"] : [])];
  await present(result, options, {
    files: paths.map((path) => [path, parts]),
    text: printed ? undefined : renderTimetable,
    warns: Boolean((result.certificate as Certificate).instance.closed?.length),
  });
}
