// The page in Chromium, as a person would use it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root, site } from "../scripts/paths";
import { address, browser, link, picture, sees, settled, tab, visit, write } from "./visit";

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
  for (const [engine, first] of [["machine", "control"], ["definitional", "H0"], ["small-step", "by Alloc"]] as const) {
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
  await sees(page, ".verdict", "outside");
  await tab(page, "Rules");
  await sees(page, "#panel figcaption", "TNew");
  await picture(page, "rules");
  await tab(page, "Derivation");
  await page.locator(".cm-line").first().click({ position: { x: 30, y: 10 } });
  await sees(page, "#panel", "no alternative of the union fits");
});

visit("answers come before a loop ends, and Stop needs no network", link("dot", "def f(n: Int): Int = if (n < 2) n else f(n - 1) + f(n - 2)\nf(10)\nf(90)"), async (page) => {
  await sees(page, ".answer", "55 : Int");
  await sees(page, "#status", "Running");
  await page.context().setOffline(true);
  await page.getByRole("button", { name: "Stop" }).click();
  await sees(page, "#status", "Stopped");
  await write(page, "1 + 1\n2 + true");
  await sees(page, "#problems", "found `Bool`");
  await sees(page, "[aria-live] #problems", "line 2");
  await sees(page, ".answer", "2 : Int");
});

visit("the controls run a program unchecked, and with little fuel", link("stlc", "1 + (1 + true)"), async (page) => {
  await sees(page, "#status", "rejected");
  await page.getByLabel("Unchecked").check();
  await sees(page, "#status", "stuck");
  await page.getByLabel("Fuel").fill("2");
  await sees(page, "#problems", "in the box “Fuel”");
  await page.getByRole("button", { name: "Link" }).click();
  await page.waitForURL(/unchecked=1&fuel=2/);
});

visit("the panel's statement is marked, and a node lights up its source", link("dot", "val n = 1\nn + (2 * 3)\nquery dynamic Top -> Int <: Int -> Int <: Int -> Top"), async (page) => {
  await settled(page);
  await page.locator(".cm-line").nth(2).click({ position: { x: 12, y: 10 } });
  await sees(page, ".described", "query");
  await tab(page, "Pushback");
  await sees(page, "#panel", "Inversion: the last rule is Fun");
  await picture(page, "pushback");
  await tab(page, "Derivation");
  await page.locator(".cm-line").nth(1).click({ position: { x: 12, y: 10 } });
  await sees(page, ".described", "n + (2 * 3)");
  await page.locator(".line").filter({ hasText: /^TOp2 \* 3/ }).hover();
  assert.match((await page.locator(".lit").allTextContents()).join(""), /^\(?2 \* 3\)?$/);
});

visit("lists are not nesting, even in a browser that cannot switch stacks", link("dot", ""), async (page) => {
  await page.route("**/worker.js", async (route) => route.fulfill({ body: `delete WebAssembly.promising; ${await (await route.fetch()).text()}` }));
  await page.reload();
  const vals = Array.from({ length: 600 }, (_, i) => `val x${i} = ${i}`).join("; ");
  for (const [text, answer] of [["1" + " + 1".repeat(999), "1000"], [`{ ${vals}; x599 }`, "599"],
    [`trait C { def next(): C; def n: Int }; def c(k: Int): C = new C { def next() = c(k + 1); def n = k }; c(0)${".next()".repeat(400)}.n`, "400"]]) {
    await write(page, text ?? "");
    await sees(page, ".answer", `${answer} : Int`);
    await page.locator("#panel[aria-busy=false] .rule").first().waitFor();
  }
  await write(page, "(".repeat(500) + "1" + ")".repeat(500));
  await sees(page, "#program", "too deep");
});

visit("a failure to load says what is wrong", "", async (page) => {
  await page.route("**/checker.wasm", (route) => route.fulfill({ status: 404 }));
  await page.reload();
  await sees(page, "#status", "checker.wasm could not be loaded (HTTP 404)");
  const fromFile = await browser.newPage();
  await fromFile.goto(pathToFileURL(join(site, "index.html")).href);
  await sees(fromFile, "#status", "Serve its folder over HTTP");
  await fromFile.close();
});

visit("for a lecture: larger text, a divider that moves, and a compact form", "", async (page) => {
  const width = async (selector: string) => (await page.locator(selector).boundingBox())?.width ?? 0;
  await settled(page);
  const [title, program] = [await width("h1"), await width("#program")];
  await page.getByLabel("Larger text").click({ clickCount: 2 });
  await page.getByRole("separator").hover();
  await page.mouse.down();
  await page.mouse.move(1200, 600);
  await page.mouse.up();
  await page.reload();
  await settled(page);
  assert.ok((await width("h1")) > 1.2 * title && (await width("#program")) > 1.2 * program);
  await picture(page, "projector");
  await page.evaluate(() => localStorage.clear());
  await page.setViewportSize({ width: 900, height: 480 });
  await page.goto(`${address}?compact${link("kernel", "query (forall X. X) <: forall X <: Int. X")}`);
  await sees(page, "#panel", "the kernel rule");
  assert.equal(await page.locator("header").isVisible(), false);
  await picture(page, "compact");
}, { viewport: { width: 1920, height: 1080 } });

visit("what goes too deep ends in a message", link("fsub", readFileSync(join(root, "corpus/fsub/undecidable.f2d"), "utf8")), async (page) => {
  await sees(page, ".answer", "undecided");
  await sees(page, "#panel", "the goal keeps growing");
  await page.locator("[data-rung=dot]").click();
  await write(page, "def down(n: Int): Int = if (n == 0) 0 else 1 + down(n - 1)\ndown(100000)");
  await sees(page, ".answer", "100000 : Int");
  await tab(page, "Trace");
  await sees(page, ".current", "eval");
  await page.getByRole("slider").press("End");
  await sees(page, ".current", "too deep");
  await write(page, "(".repeat(1000) + "6" + ")".repeat(1000));
  await sees(page, ".answer", "6 : Int");
  await write(page, "(".repeat(20_000) + "1" + ")".repeat(20_000));
  await sees(page, "#program", /too deep|nesting is deeper/);
  await page.waitForFunction(() => !document.querySelector(".answer, #ladder .proved"));
  await write(page, "2");
  await sees(page, ".answer", "2 : Int");
});

visit("a link holds the program and the rung, and stays text", link("stlc", '"<img src=x onerror=alert(1)>"'), async (page) => {
  await sees(page, ".answer", '"<img src=x onerror=alert(1)>" : String');
  await sees(page, ".judgement", "<img");
  assert.equal(await page.locator("img[src=x]").count(), 0);
  await page.locator("[data-rung=dsub]").click();
  await write(page, "query Int <: Top // λ & #");
  await page.getByRole("button", { name: "Link" }).click();
  await page.waitForURL(/length=/);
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

visit("it fits a phone", "", async (page) => {
  await sees(page, "[data-rung=dot]", "proved");
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  await picture(page, "phone");
  await tab(page, "Verdicts");
  await sees(page, ".verdict", "the branches differ");
  await tab(page, "Course");
  await page.getByLabel("Chapter").selectOption("03-fsub");
  await page.getByRole("button", { name: "Between two types" }).click();
  await sees(page, "#mark", "To do");
  const first = await page.locator(".cm-line").first().boundingBox();
  assert.ok(first && (await page.evaluate(({ x, y }) => document.elementFromPoint(x + 20, y + 5)?.closest(".cm-line") != null, first)));
  await picture(page, "phone-exercise");
}, { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true });
