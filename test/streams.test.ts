import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, root, scratch } from "./support/command.ts";

const DAY = join(root, "examples/sports-day.csv");
const FALSE = join(root, "test/false/plan/step.json");

/** Runs the command with nobody reading the named streams, as after `2>&1 | head -1`. */
async function unheard(streams, args) {
  const cwd = scratch();
  const child = spawn(process.execPath, [cli, ...args], { cwd });
  for (const name of ["stdout", "stderr"])
    child[name][streams.includes(name) ? "destroy" : "resume"]();
  const [status] = await once(child, "exit");
  return { status, saved: readdirSync(cwd) };
}

test.each(["stdout", "stderr", "stdout and stderr"])(
  "with %s closed, files are saved and the exit code is the verdict",
  async (streams) => {
    const plan = ["plan", DAY, ..."--groups 4 --effort 0.02 --csv - -o plan.json".split(" ")];
    expect(await unheard(streams, plan)).toEqual({ status: 0, saved: ["plan.json"] });
    expect(await unheard(streams, ["verify", FALSE])).toEqual({ status: 1, saved: [] });
    expect(await unheard(streams, ["verify", "missing.json"])).toEqual({ status: 2, saved: [] });
  },
);
