import { readFileSync } from "node:fs";
import { join } from "node:path";
import { plan } from "@rookcut/solvers";
import { verify } from "@rookcut/verify";
import { afterAll, describe, expect, test, vi } from "vitest";
import { InputError, readTables } from "../src/index.ts";
import { outline } from "./support.ts";

const folder = process.env.ROOKCUT_DATA;
const expected = Object.fromEntries(
  (folder ? ["sheets", "more-sheets"] : []).flatMap((part) =>
    Object.entries(JSON.parse(readFileSync(join(folder, part, "expected.json"), "utf8"))).map(
      ([name, reading]) => [join(part, name), reading],
    ),
  ),
);

/** The only flag that these sheets need is --period. */
function readSheet(name) {
  const pairs = (expected[name].flags ?? []).filter((flag) => flag !== "--period");
  const periods = Object.fromEntries(pairs.map((pair) => pair.split("=")));
  return readTables({ name, content: readFileSync(join(folder, name)) }, { periods });
}

afterAll(() => vi.unstubAllEnvs());

describe.runIf(folder).each(["UTC", "America/Los_Angeles", "Pacific/Chatham"])("in %s", (zone) => {
  test("the zone takes effect", () => {
    vi.stubEnv("TZ", zone);
    expect(new Date(0).getTimezoneOffset() === 0).toBe(zone === "UTC");
  });

  test.each(Object.entries(expected))("%s", async (name, { refuse, flags, ...reading }) => {
    vi.stubEnv("TZ", zone);
    const result = readSheet(name);
    if (refuse) {
      await expect(result).rejects.toThrow(InputError);
      await expect(result).rejects.toThrow(new RegExp(refuse.join("|")));
    } else {
      expect(outline((await result).instance)).toMatchObject(reading);
    }
  });
});

const readable = Object.keys(expected).filter((name) => !expected[name].refuse);

test.runIf(folder)("each sheet that is read is planned for two groups", async () => {
  for (const name of readable) {
    const { instance } = await readSheet(name);
    expect(verify(await plan(instance, { groups: 2 })).failures, name).toEqual([]);
  }
});
