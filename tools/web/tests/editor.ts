// The editor knows the language.
import assert from "node:assert/strict";
import { link, picture, programOn, sees, settled, visit, write } from "./visit";

visit("typed with no spaces at the start of a line, a program comes out as it should be indented", link("dot", ""), async (page) => {
  for (const program of [
    "val o = new {\n  val a = 1\n  def f(n: Int) =\n    if (n > 0) a\n    else 2\n  val b = new {\n    val c = \"}\" // {\n  }\n}\no.f(1)",
    "trait Shape:\n  def area: Int\n  def sides: Int\n\ndef twice(n: Int) =\n  n * 2\ntwice(2)",
    "def f(n: Int) =\n  val m = n + 1\n  m * m\nf(2)",
  ]) {
    await write(page, " ");
    await page.keyboard.press("Backspace");
    await page.keyboard.type(program.replace(/^ +/gm, ""));
    assert.equal((await programOn(page)).replace(/^ +$/gm, ""), program);
    await sees(page, "#status", "Checked and run");
  }
});

visit("names and members complete", link("dot", "val point = new { val width = 6; def wider(n: Int) = width + n }\n"), async (page) => {
  await settled(page);
  await page.locator(".cm-content").click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("def f(depth: Int) = { poi");
  for (const [label, then] of [["point", ".wide"], ["wider", "(dep"], ["depth", ") }\nf(1)"]] as const) {
    await sees(page, ".cm-completionLabel", label);
    await page.waitForTimeout(150); // CodeMirror ignores keys just after its list opens
    await picture(page, "completion");
    await page.keyboard.press("Tab");
    await page.keyboard.type(then);
  }
  await sees(page, ".answer", "7 : Int");
});

visit("a name leads to its definition, also in the library, and shows what was inferred", link("dot", 'import "std/list"\nval n = 1\ncons(n, nil)'), async (page) => {
  await settled(page);
  const line = page.locator(".cm-line").nth(2);
  await line.hover({ position: { x: 20, y: 10 } });
  await sees(page, ".hover", /inferred: \w+ = Int/);
  await line.click({ position: { x: 53, y: 10 } });
  await page.keyboard.press("F12");
  await sees(page, ".described", "val n = 1");
  await line.click({ position: { x: 20, y: 10 }, modifiers: ["Control"] });
  await sees(page, ".described", "def cons");
  await page.goBack();
  await sees(page, ".cm-content", "cons(n, nil)");
});

visit("a first trait is offered the rung that has it", "", async (page) => {
  await write(page, "trait A { def n: Int }\n1");
  await page.getByRole("button", { name: "Switch to dot" }).click();
  await sees(page, "#status", "Checked and run");
});
