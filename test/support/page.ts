import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { expect, onTestFinished } from "vitest";
import { root } from "./command.ts";

/** The web page with empty storage. The test fails if it makes a request or logs an error. */
export async function visit(browser, options = {}) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const address = pathToFileURL(join(root, "dist/app.html")).href;
  const faults = [];
  page.setDefaultTimeout(40_000);
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(address) && !url.startsWith("blob:")) faults.push(url);
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(address);

  // These match parts of names, in any case, so they fail if a name is not unique.
  const button = (name) => page.getByRole("button", { name });
  const status = page.getByRole("status");
  return {
    page,
    button,
    status: () => status.textContent(),
    field: (name) => page.getByLabel(name),
    follow: (name) => page.getByRole("link", { name }).click(),
    until: (text) => status.filter({ hasText: text }).waitFor(),
    /** A file of the repository, or one with the given text. */
    open: (name, text) =>
      page
        .getByLabel("Open a file")
        .setInputFiles(
          text === undefined
            ? join(root, name)
            : { name, mimeType: "text/plain", buffer: Buffer.from(text) },
        ),
    async save(name) {
      const [download] = await Promise.all([page.waitForEvent("download"), button(name).click()]);
      return readFileSync(await download.path(), "utf8");
    },
    /** The text that the Print button puts on paper. */
    async printed() {
      await page.evaluate(() => {
        globalThis.isPrinting = false;
        globalThis.print = () => {
          globalThis.isPrinting = true;
        };
      });
      await button("Print").click();
      await page.waitForFunction(() => globalThis.isPrinting);
      await page.emulateMedia({ media: "print" });
      await page.locator("#paper").waitFor();
      const text = await page.locator("body").innerText();
      await page.emulateMedia({ media: "screen" });
      return text;
    },
    /** What axe finds, and whether the page is wider than the window. */
    async violations() {
      if (!(await page.evaluate(() => "axe" in globalThis))) await page.evaluate(axe.source);
      return page.evaluate(async () => {
        const { violations } = await globalThis.axe.run({ resultTypes: ["violations"] });
        const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
        return document.documentElement.scrollWidth > innerWidth ? [...found, "too wide"] : found;
      });
    },
  };
}
