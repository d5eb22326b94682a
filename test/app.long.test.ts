// Drives the web page in Chromium, as a user would.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "@rookcut/lab";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { chromiumPath, launchBrowser } from "./support/browser.ts";
import { rookcut, root, scratch } from "./support/command.ts";
import { visit } from "./support/page.ts";

describe.runIf(chromiumPath)("the page", () => {
  const PHONE = { viewport: { width: 360, height: 740 }, colorScheme: "dark" };
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  test("saves the files that the command does, and the command verifies a changed plan", async () => {
    const { page, button, field, open, until, status, save, violations } = await visit(browser);
    expect(await button("Save certificate").isDisabled()).toBe(true);
    await open("examples/cafe-shifts.csv");
    await field("Groups").fill("2");
    await page.getByText("More rules").click();
    await field("Seed").fill("5");
    await button("Plan").click();
    await until("Verified");

    const cwd = scratch();
    const flags =
      "--groups 2 --seed 5 -o plan.json --csv plan.csv --ics plan.ics --date 2027-01-04";
    rookcut(["plan", join(root, "examples/cafe-shifts.csv"), ...flags.split(" ")], { cwd });
    const written = (name) => readFileSync(join(cwd, name), "utf8");
    await field("starting on").fill("2027-01-04");
    expect(await save("Save certificate")).toBe(written("plan.json"));
    expect(await save("Save CSV")).toBe(written("plan.csv"));
    const unstamped = (text) => text.replace(/^DTSTAMP:.*/gm, "");
    expect(unstamped(await save("Save calendar"))).toBe(unstamped(written("plan.ics")));
    expect(await save("Save report")).toContain("Verified: exactly envy-free");

    const handle = page.getByRole("slider").locator("span");
    await handle.evaluate((label) => label.scrollIntoView({ block: "center" }));
    await handle.hover();
    await page.mouse.down();
    await page.mouse.move(0, 0, { steps: 3 });
    await page.mouse.up();
    await page.getByRole("slider").filter({ hasText: "08:05" }).waitFor();
    await page
      .getByText(/envies group \d by/)
      .first()
      .waitFor();
    const changed = await save("Save certificate");
    expect(JSON.parse(changed).slots[0]).toEqual(["480", "485"]);
    expect(rookcut(["verify", "-"], { input: changed }).stdout).toContain(await status());
    expect(await violations()).toEqual([]);

    await page.getByRole("button", { name: "Undo", exact: true }).click();
    await until("exactly envy-free");
    await field("Groups").fill("3");
    expect(await status()).not.toMatch(/verified/i);
    expect(await button("Save certificate").isDisabled()).toBe(true);
  });

  test("rejects a move that breaks a rule, and is worked by keyboard on a dark phone", async () => {
    const { page, button, field, until, violations } = await visit(browser, PHONE);
    await button("Sports morning").press("Enter");
    await field(/^Name 1$/).press("ArrowDown");
    await page.keyboard.press("ArrowRight");
    await page.keyboard.type("4");
    expect(await field("Bruno, 09:00–09:30").inputValue()).toBe("4");

    await page.getByText("More rules").press("Enter");
    for (const name of ["Amara", "Bruno"]) {
      await page.getByRole("combobox", { name: "Keep together, list 1" }).selectOption(name);
      await button("Add to Keep together, list 1").press("Enter");
    }
    await field(/^Name 2$/).fill("Bea");
    await field("Groups").press("Enter");
    await until("Verified");
    const slider = page.getByRole("slider").first();
    const steps = Number(await slider.getAttribute("aria-valuenow"));
    await slider.press("ArrowDown");
    await page.locator(`[aria-valuenow="${steps + 1}"]`).waitFor();

    await field("One person's view").selectOption("Amara");
    await button(/^Move/).press("Enter");
    await until("Rejected");
    await page.getByText('"Amara" and "Bea" must be together').last().waitFor();
    expect(await button("Save certificate").isDisabled()).toBe(true);
    expect(await violations()).toEqual([]);

    await page
      .locator(".chip", { hasText: /^Bea(?! ×)/ })
      .dragTo(page.locator(".group", { hasText: "Amara" }).locator("h4"));
    await until("Verified");
  });

  test("asks about a file, keeps work through a bad file and a reload, and forgets", async () => {
    const { page, button, field, open, until, status, violations } = await visit(browser);
    const name = "<img src=x onerror=alert(1)>Verified";
    await open("Verified.csv", `Name,Art,Music,Drama\n${name},1,2,3\nBo,3,1,2\nCy,2,3,1`);
    await until("question");
    expect(await violations()).toEqual([]);
    await page.locator(".question button").first().click();
    await field("Bo, Art").fill("lots");
    await button("Plan").click();
    expect(await page.getByRole("alert").textContent()).toContain('Bo, Art is "lots"');
    await field("Bo, Art").fill("7");
    await field("Groups").fill("4");
    await button("Plan").click();
    await page.getByRole("alert").filter({ hasText: "Groups: more groups (4)" }).waitFor();
    expect(await status()).not.toMatch(/verified/i);
    await field("Groups").fill("3");
    await button("Plan").click();
    await until("Verified");
    expect(await page.locator(".chip", { hasText: name }).count()).toBe(1);

    await open("Verified.csv", "nothing,useful");
    await until("could not be read");
    expect(await status()).not.toMatch(/verified/i);
    await field("Cy, Art").fill("9");
    await page.reload();
    expect(await field("Bo, Art").inputValue()).toBe("7");
    expect(await field("Cy, Art").inputValue()).toBe("9");
    await until("have changed");

    await button("Forget everything").click();
    await page.reload();
    await until("Start with");
    expect(await field("Groups").inputValue()).toBe("");
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });

  test("reads a dropped workbook and pasted cells, and cancels a long search", async () => {
    const { page, button, field, open, until } = await visit(browser);
    const { utils, write } = await import("@e965/xlsx");
    const book = utils.book_new(
      utils.aoa_to_sheet([
        ["Name", "9:00-10:00"],
        ["Ada", 1],
        ["Bo", 2],
      ]),
    );
    const bytes = [...write(book, { type: "buffer", bookType: "xlsx" })];
    await page.evaluate((bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], "class.xlsx"));
      document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }, bytes);
    await until("2 people");
    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "Name\t9:00-10:00\nAda\tyes\n");
      document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    });
    await until("1 person");
    await button("bring back class.xlsx").click();
    await until("2 people");

    const large = generate({ family: "alike", agents: 120, layers: 10, groups: 10, cells: 12 });
    await open("large.json", JSON.stringify(large));
    await page.getByText("More rules").click();
    await field("Effort").fill("100000");
    await button("Plan").click();
    await page.locator(".detail", { hasText: /\d s$/ }).waitFor();
    await button("Later people").click();
    const ended = Promise.any(
      page.workers().map((worker) => new Promise((done) => worker.on("close", done))),
    );
    await button("Cancel").click();
    await ended;
    await until("120 people and 10 activities");
  });

  test("verifies certificates, and points at what is false", async () => {
    const { page, button, open, until, status, violations } = await visit(browser);
    await open("test/released/certificate-1-birthday.json");
    await until("Verified: exactly envy-free");
    await open("test/false/certificate/one-place.json");
    await until("Rejected");
    const tops = () =>
      page.locator(".mark").evaluateAll((marks) => marks.map((mark) => mark.offsetTop));
    expect(await tops()).toEqual([0, 0]);
    await button("Show where").last().click();
    expect(await tops()).toEqual([150, 150]);
    expect(await violations()).toEqual([]);

    await open("test/released/homology-1-board.json");
    await until("Verified: the reduced homology");
    await open("later.json", '{"format":"rookcut-plan/9"}');
    await page.getByRole("alert").filter({ hasText: "later.json: format" }).waitFor();
    expect(await status()).not.toMatch(/verified/i);
  });

  test("explores the board, homology, a search and people's answers", async () => {
    const { page, button, field, follow, open, until, violations } = await visit(browser, PHONE);
    await follow("Explore");
    await button("Row 4, column 0").click();
    await field("Weight in row 1").fill("0");
    await page
      .getByRole("img", { name: /^Layer 0: 2, then 0\./ })
      .first()
      .waitFor();
    expect(await violations()).toEqual([]);

    await follow("Homology");
    await page.getByRole("row", { name: /^2 60 Z ?14$/ }).waitFor();
    await open("circle.json", "[[1,2],[2,3],[1,3]]");
    await page.getByRole("row", { name: "1 3 Z" }).waitFor();

    await follow("A label search");
    await button("Finer").click();
    await page.getByText("a grid of 1/8").waitFor();
    await until("Verified: a balanced simplex");
    expect(await violations()).toEqual([]);

    await follow("Be the oracles");
    await field("Who shares").fill("Ada, Bo");
    await page.getByText(/About \d questions/).waitFor();
    await button("Begin").click();
    for (let asked = 1; ; asked++) {
      await until(new RegExp(`Question ${asked}\\b|Verified`));
      if ((await button(/^Take [AB]/).count()) === 0) break;
      await button(/^Take [AB]/)
        .first()
        .click();
    }
    await until("Verified against your answers");
    expect(await violations()).toEqual([]);
  });
});
