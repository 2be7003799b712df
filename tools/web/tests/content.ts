// Every example, in every tab; and every example of the course, against what its text shows.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { site } from "../scripts/paths";
import type { Content } from "../src/protocol";
import { sees, settled, tab, visit } from "./visit";

const { examples, chapters } = JSON.parse(readFileSync(join(site, "content.json"), "utf8")) as Content;
const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();

async function panel(page: Page, name: string) {
  await page.evaluate((wanted) => [...document.querySelectorAll<HTMLElement>("[role=tab]")].find((one) => one.textContent === wanted)?.click(), name);
  await page.waitForFunction(() => document.getElementById("panel")?.ariaBusy === "false");
  return page.evaluate(() => document.getElementById("panel")?.textContent ?? "");
}

visit("every tab opens on every example, and each example does what it states", "", async (page) => {
  await settled(page);
  const tabs = await page.getByRole("tab").allTextContents();
  assert.ok(examples.length > 100 && tabs.length === 8);
  const withoutDerivation = [];
  for (const { path, text, unchecked } of examples) {
    await page.locator("#examples").selectOption(path);
    await settled(page);
    if (text.includes("// expect")) await sees(page, "#mark", "It gives the answers");
    if (unchecked && text.includes(": stuck")) await sees(page, "#status", "stuck");
    for (const name of tabs) {
      const shown = await panel(page, name);
      assert.ok(shown.length > 20 && !/Stopped\.|Working…|internal error|RuntimeError/.test(shown), `${path}, ${name}: ${shown}`);
      if (name !== "Derivation") continue;
      assert.ok((await page.locator("#panel").evaluate(({ scrollHeight }) => scrollHeight)) < 2000, path);
      if (!shown.includes("Each line follows")) withoutDerivation.push([path, shown]);
    }
  }
  // An example in which nothing has a derivation shows why not.
  assert.deepEqual(withoutDerivation.filter(([, shown]) => !/does not accept|no derivation/.test(shown ?? "")), []);
});

// The lines of a command's output that the page must show too, and the tab that has them.
function expected(command: string, output: string[]): [tab: string, lines: string[]] {
  const found = (pattern: RegExp) => output.flatMap((line) => pattern.exec(line)?.[1] ?? []);
  if (command.includes(" test ")) return ["", ["It gives the answers"]];
  if (command.includes(" compare ")) return ["Verdicts", found(/^ {2}\w+ +(\w+)/)];
  if (command.includes("--pushback")) return ["Pushback", found(/^ *(step .*|Inversion.*|This is why.*)/)];
  if (command.includes(" core ")) return ["Core", output.slice(-1)];
  if (command.includes(" trace ")) return ["Trace", output.slice(1)];
  if (command.includes(" explain ")) return output.some((line) => line.includes("inferred in")) ? ["", ["1 : Int | Bool"]] : ["Derivation", []];
  return ["", found(/^(?:\S+ (?:error|warning): )?(yes(?= )|no(?= )|[^\s].*)/)];
}

visit("each example of the course gives the result that its text shows", "#chapter=0", async (page) => {
  let count = 0;
  for (const { name } of chapters) {
    await page.getByLabel("Chapter").selectOption(name);
    for (const session of await page.locator("pre:has(+ .open)").allTextContents().then((all) => [...all.entries()])) {
      const [i, text] = session;
      await page.locator(".open").nth(i).evaluate((button: HTMLElement) => button.click());
      await settled(page);
      const command = /^[^'\n]*('[^']*'.*)?/.exec(text)?.[0] ?? "";
      const output = text.slice(command.length).split("\n").filter((line) => line !== "");
      const [where, lines] = expected(command.replace(/'[^]*/, ""), output);
      const answers = await page.locator(".answer").evaluateAll((all) => all.map((one) => (one as HTMLElement).title));
      const shown = where === "" ? answers.join("\n") + (await page.locator("#report").textContent()) : await panel(page, where);
      if (where === "Derivation") {
        const verdicts = output.flatMap((line) => /^line .*\((yes|no|undecided)\)$/.exec(line)?.[1] ?? []);
        assert.deepEqual(answers.filter((answer) => /^(yes|no|undecided)$/.test(answer)), verdicts, command);
        const rules = await page.locator(".rule").allTextContents();
        assert.ok(rules.length > 0 || !verdicts.includes("yes"), command);
        for (const rule of rules) assert.ok(text.includes(`[${rule}]`) || !output.join().includes("["), `${command}: ${rule}`);
      } else {
        assert.ok(lines.length > 0, command);
      }
      for (const line of lines) assert.ok(squeezed(shown).includes(squeezed(line)), `${command}\nlacks ${line}\nin ${shown}`);
      await tab(page, "Course");
      count += 1;
    }
  }
  assert.ok(count > 90);
});
