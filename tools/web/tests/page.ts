// The page in Chromium, as a person would use it. With F2DOT_SCREENSHOTS set to a folder, it also takes pictures.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import type { BrowserContextOptions, Page } from "playwright-core";
import { launch } from "../scripts/browser";
import { root } from "../scripts/paths";
import { serve } from "../scripts/server";

const { server, address } = await serve(0, "/some/folder/");
const browser = await launch();
after(async () => {
  await browser.close();
  server.close();
});

const link = (rung: string, text: string) => `#${new URLSearchParams({ rung, text }).toString()}`;
const sees = (page: Page, selector: string, text: string | RegExp) => page.locator(selector).filter({ hasText: text }).first().waitFor();
const tab = (page: Page, name: string) => page.getByRole("tab", { name }).click();
const picture = async (page: Page, name: string) => {
  const folder = process.env.F2DOT_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`) });
};

async function write(page: Page, text: string) {
  await page.locator(".cm-content").click();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}

// Every visit also holds that nothing is fetched from elsewhere, and that nothing throws.
function visit(name: string, fragment: string, use: (page: Page) => Promise<void>, options: BrowserContextOptions = {}) {
  test(name, async () => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
    page.setDefaultTimeout(15_000);
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => !request.url().startsWith(address) && !request.url().startsWith("data:") && faults.push(request.url()));
    await page.goto(address + fragment);
    await use(page);
    assert.deepEqual(faults, []);
    await page.close();
  });
}

visit("the first program is rejected on one rung and proved on the next", "", async (page) => {
  await sees(page, "[data-rung=f]", "rejected");
  await sees(page, "[data-rung=fsub]", "proved");
  await sees(page, ".answer", "answer : Bool -> Top");
  await page.getByRole("button", { name: "TIf" }).click();
  await sees(page, ".shown .conclusion", "if t1 then t2 else t3 : T");
  await picture(page, "welcome");
  await page.locator("[data-rung=f]").click();
  await sees(page, "#problems", "the branches differ");
  await picture(page, "rejected");
});

visit("a program is typed, its error is mended, and it survives a reload", link("dot", ""), async (page) => {
  await page.locator(".cm-content").click();
  await page.keyboard.type("val width = 6\nwidth * true");
  await sees(page, ".cm-lintRange-error", "true");
  await sees(page, "#problems", "expected `Int`, found `Bool`");
  for (let i = 0; i < 4; i++) await page.keyboard.press("Backspace");
  await page.keyboard.type("7");
  await sees(page, ".answer", "42 : Int");
  await page.locator(".cm-line").nth(1).hover({ position: { x: 20, y: 10 } });
  await sees(page, ".hover", "width : Int");
  await page.reload();
  await sees(page, ".answer", "42 : Int");
});

visit("a statement has its derivation or its reasons, its core and its trace", link("dot", "query Int <: Bool | Unit\n((x: Int) => x + 1)(2)"), async (page) => {
  await sees(page, ".rule", "TFun");
  await page.locator("summary .judgement").first().click();
  assert.equal(await page.locator(".rule:visible").count(), 1);
  await tab(page, "Core");
  await sees(page, "#panel", "new {def apply(x: Int) = x + 1}.apply(2)");
  await tab(page, "Trace");
  for (const [engine, first] of [["machine", "control"], ["definitional", "eval"], ["small-step", "by Alloc"]] as const) {
    await page.locator("#engine").selectOption(engine);
    await sees(page, ".current", first);
    await page.getByRole("button", { name: "Forward" }).click({ clickCount: 2 });
    await page.getByRole("button", { name: "Back" }).click();
    await sees(page, "output", /^2 of/);
  }
  await page.getByRole("slider").press("End");
  await sees(page, ".current", "3 : Int");
  await picture(page, "trace");
  await page.getByRole("tab", { name: "Trace" }).press("ArrowRight");
  await sees(page, "#panel figcaption", "TNew");
  await picture(page, "rules");
  await tab(page, "Derivation");
  await page.locator(".cm-line").first().click({ position: { x: 30, y: 10 } });
  await sees(page, "#panel", "no alternative of the union fits");
});

visit("a loop is stopped, and the page goes on", link("dot", "def f(n: Int): Int = if (n < 2) n else f(n - 1) + f(n - 2)\nf(90)"), async (page) => {
  await sees(page, "#status", "Running");
  await page.getByRole("button", { name: "Stop" }).click();
  await sees(page, "#status", "Stopped");
  await write(page, "1 + 1");
  await sees(page, ".answer", "2 : Int");
});

visit("what goes too deep ends in a message", link("fsub", readFileSync(join(root, "corpus/fsub/undecidable.f2d"), "utf8")), async (page) => {
  await sees(page, ".answer", "undecided");
  await sees(page, "#panel", "the goal keeps growing");
  await page.locator("[data-rung=dot]").click();
  await write(page, "def down(n: Int): Int = if (n == 0) 0 else 1 + down(n - 1)\ndown(100000)");
  await sees(page, ".answer", "100000 : Int");
  await tab(page, "Trace");
  await page.locator("#engine").selectOption("definitional");
  await sees(page, ".current", "eval");
  await page.getByRole("slider").press("End");
  await sees(page, ".current", "too deep");
  for (const text of ["(".repeat(5000) + "1" + ")".repeat(5000), "1" + " + 1".repeat(5000), "new { def a() = ".repeat(2000) + "1" + "}".repeat(2000)]) {
    await write(page, "2");
    await sees(page, ".answer", "2 : Int");
    await write(page, text);
    await sees(page, "#problems", "too deep");
  }
});

visit("a link holds the program and the rung, and stays text", link("stlc", '"<img src=x onerror=alert(1)>"'), async (page) => {
  await sees(page, ".answer", '"<img src=x onerror=alert(1)>" : String');
  await sees(page, ".judgement", "<img");
  assert.equal(await page.locator("img[src=x]").count(), 0);
  await page.locator("[data-rung=dsub]").click();
  await write(page, "query Int <: Top // λ & #");
  await page.getByRole("button", { name: "Link" }).click();
  const other = await browser.newPage();
  await other.goto(page.url());
  await sees(other, "[aria-pressed=true]", "dsub");
  await sees(other, ".cm-content", "// λ & #");
  await other.goto(address + link("no such rung", "7"));
  await sees(other, ".answer", "7 : Int");
  await other.close();
});

visit("the examples open, with the standard library", "", async (page) => {
  await page.locator("#examples").selectOption("programs/graphs.f2d");
  await sees(page, "#mark", "It gives the answers");
  await page.locator("#examples").selectOption("paper/services.f2d");
  await sees(page, ".answer", '"orders" : String');
  await picture(page, "dark");
}, { colorScheme: "dark" });

visit("an exercise opens from the course, and is marked", "", async (page) => {
  await tab(page, "Course");
  await page.getByLabel("Chapter").selectOption("01-stlc.md");
  await page.getByRole("button", { name: "Open in the editor" }).first().click();
  await sees(page, "#rung", "stlc");
  await picture(page, "course");
  await page.locator("article .link[data-text*='???']").first().click();
  await sees(page, "#mark", "Not yet");
  await write(page, readFileSync(join(root, "docs/climb/solutions/01-a.f2d"), "utf8"));
  await sees(page, "#mark", "It gives the answers");
});

visit("it fits a phone", "", async (page) => {
  await sees(page, "[data-rung=dot]", "proved");
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  await picture(page, "phone");
}, { viewport: { width: 375, height: 740 } });
