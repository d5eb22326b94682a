import {
  closeSync,
  existsSync,
  fchmodSync,
  fstatSync,
  fsyncSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "@rookcut/common";
import { clearProgress } from "./terminal.ts";

export const MAX_FILE_BYTES = 2 ** 27;

export const nameOf = (path: string) => (path === "-" ? "standard input" : path);

/** A whole file, or standard input for `-`. */
export async function readBytes(path: string, limit = MAX_FILE_BYTES): Promise<Buffer> {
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
    for (const part of parts) process.stdout.write(part);
    return;
  }
  try {
    const old = existsSync(path) ? statSync(path) : undefined;
    // Renaming over a device or a pipe would destroy it.
    if (old && !old.isFile()) writeParts(path, "w", parts);
    else replace(old ? realpathSync(path) : path, parts, old?.mode);
  } catch (error) {
    throw explained(error, path, "written");
  }
}

type Parts = Iterable<string | Uint8Array>;

const STOPS = ["SIGINT", "SIGTERM"] as const;

function replace(path: string, parts: Parts, mode: number | undefined): void {
  const draft = join(dirname(path), `.${basename(path).slice(0, 60)}.${process.pid}.part`);
  // With a listener, Ctrl-C waits for the write to end instead of stranding the draft.
  const unguarded = STOPS.filter((signal) => process.listenerCount(signal) === 0);
  for (const signal of unguarded) process.once(signal, () => process.kill(process.pid, signal));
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
    if ((error as NodeJS.ErrnoException).code !== "ROOKCUT_INPUT") throw error;
    throw new InputError(`${nameOf(path)}: ${(error as Error).message}`);
  }
}
