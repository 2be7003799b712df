// Nothing that a student types is lost.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { root } from "../scripts/paths";
import { address, link, picture, programOn, sees, settled, tab, visit, write } from "./visit";

async function solve(page: Page, title: string, answer: string) {
  await page.locator("article").getByRole("button", { name: title }).click();
  await sees(page, "#mark", "To do");
  await page.keyboard.type(answer);
  await sees(page, "#mark", "Solved");
}

visit("three exercises, across a reload and two tabs, and handed in", "#chapter=3", async (page) => {
  await page.getByRole("button", { name: "Between two types" }).click();
  await sees(page, "#problems", "To do");
  await sees(page, "[data-rung=fsub]", "to do");
  await sees(page, "#mark", "make it give `yes yes no no` on fsub");
  await picture(page, "exercise");
  await page.keyboard.type("Top");
  await sees(page, "#mark", "`query Between <: Int -> Top` (line 6) should give `yes`");
  await page.keyboard.type(" -> Top");
  await sees(page, "#mark", "Solved");
  await picture(page, "solved");
  await solve(page, "Twice contravariant", "Top");
  await page.goBack();
  await sees(page, ".cm-content", "Between = Top -> Top");
  const place = await page.locator(".reading").evaluate(({ scrollTop }) => scrollTop);
  await page.reload();
  await sees(page, "#mark", "Solved");
  assert.ok(place > 500 && Math.abs(place - (await page.locator(".reading").evaluate(({ scrollTop }) => scrollTop))) < 30);

  const other = await page.context().newPage();
  await other.goto(address);
  await solve(other, "Which way round?", "no yes no yes no");
  await other.getByRole("button", { name: "Between two types" }).click();
  await sees(other, ".cm-content", "Between = Top -> Top");
  await other.keyboard.type("// a note");
  await sees(page, ".cm-content", "// a note");
  await page.locator(".solved").nth(2).waitFor();

  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save my solutions" }).click();
  const work = mkdtempSync(join(tmpdir(), "f2dot-"));
  mkdirSync(join(work, "ada"));
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(await (await download).path())))) writeFileSync(join(work, "ada", name), bytes);
  const marked = spawnSync(join(root, "build/f2dot"), ["test", "--against", join(root, "docs/climb/exercises"), work], { encoding: "utf8" });
  rmSync(work, { recursive: true });
  assert.match(marked.stdout, /3 passed, 0 failed/);
});

visit("editing the expectation earns no tick", "#exercise=09-a", async (page) => {
  await sees(page, "#mark", "To do");
  await write(page, "// expect dsubbotandorrecfix: 7\ndef factorial(n: Int): Int = 7\nfactorial(5)");
  await sees(page, "#mark", /Not yet[^]*was changed/);
  assert.equal(await page.locator(".solved").count(), 0);
});

visit("an example, a key in the menu and a second tab each leave the text alone", "", async (page) => {
  await write(page, "40 + 2");
  await page.locator("#examples option[value=new]").waitFor({ state: "attached" }); // the editor does not wait for the menu
  await page.locator("#examples").press("ArrowDown");
  await page.locator("#examples").selectOption("paper/services.f2d");
  await page.reload();
  await sees(page, ".answer", '"orders" : String');
  await page.goBack();
  await page.goBack();
  await sees(page, ".answer", "42 : Int");

  const other = await page.context().newPage();
  await other.goto(address);
  await sees(other, ".answer", "42 : Int");
  await write(other, "7 * 7");
  await sees(other, ".answer", "49 : Int");
  await page.reload();
  await sees(page, ".answer", "42 : Int");
  await other.close();
  await page.locator("#examples").focus();
  await page.locator("#examples").selectOption((await page.locator("option", { hasText: "7 * 7" }).getAttribute("value")) ?? "");
  await sees(page, ".answer", "49 : Int");
});

visit("what the release stored still opens, and is not overwritten", "", async (page) => {
  await page.evaluate(() => localStorage.setItem("f2dot.program", "rung=dsub&text=query+Int+%3C%3A+Top+%2F%2F+%CE%BB"));
  const later = await page.context().newPage();
  await later.goto(address);
  await sees(later, "[aria-pressed=true]", "dsub");
  assert.equal(await programOn(later), "query Int <: Top // λ");
  await write(later, "1");
  await later.locator("#examples").selectOption("program");
  await sees(later, ".cm-content", "// λ");
});

visit("files open and save", "", async (page) => {
  await settled(page);
  await page.locator("#file").setInputFiles({ name: "a.F2D", mimeType: "text/plain", buffer: Buffer.from('\ufeff1 + 1\r\n"é"\r\n', "utf16le") });
  await sees(page, ".answer", '"é" : String');
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  assert.equal(readFileSync(await (await download).path(), "utf8"), '1 + 1\n"é"\n');
});

visit("a browser that refuses to change its history still checks and keeps the text", link("dot", "1 + 1"), async (page) => {
  await sees(page, "[data-rung=dot]", "proved");
  await page.evaluate(() => (history.replaceState = history.pushState = () => {
    throw new DOMException("too many calls", "SecurityError");
  }));
  await write(page, "true + 1");
  await sees(page, "[data-rung=dot]", "rejected");
  await page.reload();
  await sees(page, ".cm-content", "true + 1");
});

visit("with no storage, the address keeps the text", "", async (page) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => { throw new Error("refused"); } }));
  await page.reload();
  await write(page, "6 * 7");
  await sees(page, "#notice", "not keeping your drafts");
  await page.waitForURL(/text=6/);
  await page.reload();
  await sees(page, ".answer", "42 : Int");
});

visit("a link that was cut short says so", "#rung=dot&te", async (page) => {
  await sees(page, "#notice", "Its program is missing");
  await page.goto(`${address}#rung=dot&length=20&text=1+%2B+1`);
  await sees(page, "#notice", "the part of the program that it holds");
  await tab(page, "Syntax");
  await sees(page, "article", "at a glance");
});
