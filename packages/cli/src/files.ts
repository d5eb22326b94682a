import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  fsyncSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError, inFile, noticeOf } from "@rookcut/common";
import type { Command } from "commander";
import { outputIdentity, realPath, storedIdentity } from "./file-identity.ts";
import { uninterrupted } from "./signals.ts";
import { clearProgress } from "./terminal.ts";

export const MAX_FILE_BYTES = 2 ** 27;

export const nameOf = (path: string) => (path === "-" ? "standard input" : path);

/** The use of each file that this run has read or written, by identity. None may be replaced. */
const uses = new Map<string | undefined, string>();

function protect(path: string, use = "the input"): void {
  const identity = storedIdentity(path === "-" ? 0 : path);
  if (identity) uses.set(identity, use);
}

function alreadyUsed(path: string, use: string): string {
  return `${path === "-" ? "standard output" : path} is already used for ${use}; name another file`;
}

/** The options whose `<file>` is read. Every other one is taken to be written, the safer mistake. */
const INPUT_OPTIONS = ["instance", "facets", "join", "activities", "rules", "keep", "graph"];

/**
 * A `preAction` hook for the whole program. Before any work, it refuses an output that cannot be
 * written, or that is an input or another output. `writeWhole` checks again, so a file that no
 * argument names is safe too.
 */
export function guardFiles(_program: Command, command: Command): void {
  const flags = command.opts();
  const inputs = command.processedArgs.flat().filter((value) => typeof value === "string");
  const outputs: { flag: string; path: string }[] = [];
  for (const option of command.options.filter(({ flags }) => /[<[]file/.test(flags))) {
    const paths: string[] = [flags[option.attributeName()] ?? []].flat();
    if (INPUT_OPTIONS.includes(option.name())) inputs.push(...paths);
    else outputs.push(...paths.map((path) => ({ flag: `--${option.name()}`, path })));
  }
  const extended = extenders.has(command) && storedIdentity(flags.output ?? "");
  for (const path of inputs) if (!extended || storedIdentity(path) !== extended) protect(path);

  const planned = new Map(uses);
  const printed = outputIdentity("-");
  if (planned.has(printed)) throw new InputError(alreadyUsed("-", "the input"));
  // With `-o -`, both flags print one document.
  if (flags.json && flags.output !== "-") planned.set(printed, "--json");
  for (const { flag, path } of outputs) {
    if (path === "") throw new InputError(`${flag}: expected a file name`);
    const identity = outputIdentity(path);
    // Redirected output is in use even without a flag, unless the path is a name for it.
    const isRedirected = identity === storedIdentity(1) && !/^(-$|\/dev\/|\/proc\/)/.test(path);
    const use = identity && (isRedirected ? "standard output" : planned.get(identity));
    if (use) throw new InputError(`${flag}: ${alreadyUsed(path, use)}`);
    if (identity) planned.set(identity, flag);
    if (path !== "-") checkWritable(path);
  }
}

const extenders = new WeakSet<Command>();

/** Marks a command that keeps all that its `--output` holds, which may thus be an input too. */
export function extendsOutput(command: Command): Command {
  extenders.add(command);
  return command;
}

function checkWritable(path: string): void {
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old?.isDirectory()) throw new InputError(`${path}: cannot be written: ${CAUSES.EISDIR}`);
    // A file is replaced by a new one in its folder, and only a device or a pipe is written to.
    accessSync(old && !old.isFile() ? path : dirname(realPath(path)), constants.W_OK);
  } catch (error) {
    throw explained(error, path, "written");
  }
}

/** A whole file, or standard input for `-`. From now on, no output can replace it. */
export async function readBytes(path: string, limit = MAX_FILE_BYTES): Promise<Buffer> {
  protect(path);
  const chunks: Buffer[] = [];
  let size = 0;
  const admit = (bytes: number) => {
    size += bytes;
    if (size > limit) {
      throw new InputError(`${nameOf(path)}: larger than the limit of ${limit / 2 ** 20} MiB`);
    }
  };
  try {
    for await (const chunk of path === "-" ? process.stdin : chunksOf(path, limit)) {
      admit(chunk.length);
      chunks.push(chunk);
    }
  } catch (error) {
    throw explained(error, nameOf(path), "read");
  }
  return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
}

// Pipes and devices report no size, so every file is read until it ends or passes the limit.
function* chunksOf(path: string, limit: number): Iterable<Buffer> {
  const file = openSync(path, "r");
  try {
    for (let room = Math.min(fstatSync(file).size, limit) + 1; ; room = 2 ** 16) {
      const chunk = Buffer.allocUnsafe(room);
      const length = readSync(file, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

/** Replaces a file whole or not at all; `-` is standard output. Content may come in parts. */
export function writeWhole(path: string, content: string | Uint8Array | Iterable<string>): void {
  const parts = typeof content === "string" || content instanceof Uint8Array ? [content] : content;
  if (path === "-") {
    clearProgress();
    for (const part of parts) {
      process.stdout.write(part);
      if (process.stdout.errored) break;
    }
    return;
  }
  const use = uses.get(storedIdentity(path));
  if (use) throw new InputError(alreadyUsed(path, use));
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    // Renaming over a device or a pipe would destroy it.
    if (old && !old.isFile()) writeParts(path, "w", parts);
    else uninterrupted(() => replace(realPath(path), parts, old?.mode));
  } catch (error) {
    throw explained(error, path, "written");
  }
  protect(path, "another output");
}

type Parts = Iterable<string | Uint8Array>;

function replace(path: string, parts: Parts, mode: number | undefined): void {
  const draft = join(dirname(path), `.${basename(path).slice(0, 60)}.${process.pid}.part`);
  try {
    writeParts(draft, "wx", parts, mode);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function writeParts(path: string, flags: "w" | "wx", parts: Parts, mode?: number): void {
  const file = openSync(path, flags);
  try {
    if (mode !== undefined) fchmodSync(file, mode);
    for (const part of parts) writeFileSync(file, part);
    if (flags === "wx") fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  ELOOP: "its links form a loop",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** The operating system's errors as bad input; any other error unchanged. */
export function explained(error: unknown, path: string, verb: "read" | "written"): unknown {
  const { syscall, code = "" } = error as NodeJS.ErrnoException;
  return syscall ? new InputError(`${path}: cannot be ${verb}: ${CAUSES[code] ?? code}`) : error;
}

/** Runs `read`, and puts the file's name before the place in any complaint about its content. */
export async function within<T>(path: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    const refusal = noticeOf(error);
    throw refusal ? new InputError(inFile(nameOf(path), refusal)) : error;
  }
}
