import { readFileSync } from "node:fs";
import { join } from "node:path";
import { plan, solve } from "@rookcut/solvers";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { chromiumPath, launchBrowser } from "./support/browser.ts";
import { root } from "./support/command.ts";

/** Places need HiGHS, which must reach a browser through a bundler with no further file. */
const PLACES = { capacity: 4, slots: 2, meetings: [2, 2], prefer: "wishes", effort: 0.05 };

const PAGE = `
import { Chessboard, betti, oneSkeleton } from "rookcut/complex";
import { plan, solve } from "rookcut/solvers";
import { verify } from "rookcut/verify";

globalThis.run = async (instance) => {
  const certificate = await solve(instance);
  const board = new Chessboard(5, 3);
  const { ok } = verify({ ...certificate, assignment: null });
  const { rota } = await plan(instance, ${JSON.stringify(PLACES)});
  return { certificate, rota, ok, betti: betti(board, 2), edges: oneSkeleton(board).size };
};
`;

test.runIf(chromiumPath)(
  "complex, solvers and verify run in a browser, with Node's result",
  async () => {
    const stdin = { contents: PAGE, resolveDir: root };
    const { outputFiles } = await build({ stdin, bundle: true, platform: "browser", write: false });
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });

    const instance = JSON.parse(readFileSync(join(root, "examples/sports-class.json"), "utf8"));
    expect(await page.evaluate((given) => globalThis.run(given), instance)).toEqual({
      certificate: await solve(instance),
      rota: (await plan(instance, PLACES)).rota,
      ok: true,
      betti: [0, 0, 14],
      edges: 60,
    });
  },
);
