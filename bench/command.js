// Runs the command as a process of its own, and measures it.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const folder = mkdtempSync(join(tmpdir(), "rookcut-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const usage = join(folder, "usage.cjs");
writeFileSync(
  usage,
  `if (require("node:worker_threads").isMainThread) process.on("exit", () => require("node:fs").writeSync(3, JSON.stringify(process.resourceUsage())));`,
);

/** A file for the command to read. */
export const input = join(folder, "instance.json");

/** `root` is a built copy of the project, by default this one. CPU time is that of all threads. */
export function run(
  args,
  { root = fileURLToPath(new URL("..", import.meta.url)), node = [] } = {},
) {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    [...node, "-r", usage, join(root, "dist/cli.js"), ...args],
    { stdio: ["ignore", "ignore", "pipe", "pipe"], encoding: "utf8" },
  );
  const wall = (performance.now() - start) / 1000;
  // A process that runs out of memory reports nothing.
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3] || "{}");
  const cpu = (userCPUTime + systemCPUTime) / 1e6;
  return { status, wall, cpu, megabytes: Math.round(maxRSS / 1024) };
}
