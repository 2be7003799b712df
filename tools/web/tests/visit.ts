// What the tests in Chromium share. With F2DOT_SCREENSHOTS set to a folder, they also take pictures.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import type { BrowserContextOptions, Page } from "playwright-core";
import { launch } from "../scripts/browser";
import { serve } from "../scripts/server";

const { server, address: served } = await serve(0, "/some/folder/");
export const address = served;
export const browser = await launch();
after(async () => {
  await browser.close();
  server.close();
});

export const link = (rung: string, text: string) => `#${new URLSearchParams({ rung, text }).toString()}`;
export const sees = (page: Page, selector: string, text: string | RegExp) => page.locator(selector).filter({ hasText: text }).first().waitFor();
export const tab = (page: Page, name: string) => page.getByRole("tab", { name }).click();
export const picture = async (page: Page, name: string) => {
  const folder = process.env.F2DOT_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`) });
};

export async function write(page: Page, text: string) {
  await page.locator(".cm-content[contenteditable=true]").click();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
}

// Every visit also holds that nothing is fetched from elsewhere, and that nothing throws.
export function visit(name: string, fragment: string, use: (page: Page) => Promise<void>, options: BrowserContextOptions = {}) {
  test(name, async () => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    const page = await context.newPage();
    page.setDefaultTimeout(15_000);
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => !request.url().startsWith(address) && !/^(data|blob):/.test(request.url()) && faults.push(request.url()));
    await page.goto(address + fragment);
    await use(page);
    assert.deepEqual(faults, []);
    await context.close();
  });
}

export const settled = (page: Page) => sees(page, "#status", /^[✓✗✎]/);
export const programOn = (page: Page) => page.locator(".cm-content").evaluate((content) =>
  [...content.querySelectorAll(".cm-line")].map((line) => {
    const copy = line.cloneNode(true) as Element;
    copy.querySelectorAll(".answer").forEach((answer) => answer.remove());
    return copy.textContent;
  }).join("\n"));
