import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { CHROMIUM, launchChromium, MISPLACED_LABELS } from "../../support/browser.ts";
import { brouteOk, temporary } from "../../support/cli.ts";
import { testNeeding } from "../../support/needs.ts";
import { sampleResults } from "../../support/sample_results.ts";

const MARKUP = "<img src=x onerror=alert(1)>";

const RATIOS_OFF_SCREEN = `[...document.querySelectorAll("th")]
  .filter((cell) => /ratio$/.test(cell.textContent) && cell.getBoundingClientRect().right > innerWidth)
  .map((cell) => cell.parentNode.textContent)`;

testNeeding(
  CHROMIUM,
  "slow: the page shows its charts offline, wide and narrow, light and dark",
  async () => {
    using folder = temporary();
    const results = folder.write("a.csv", sampleResults(6).replaceAll("java,Java,", `${MARKUP},,`));
    await brouteOk(["report", results, "--out", folder.path()]);
    const address = pathToFileURL(folder.path("report.html")).href;
    const figures = [...Deno.readDirSync(folder.path("figures"))].length / 2;

    await using browser = await launchChromium();
    const backgrounds = new Set();
    for (const [width, colorScheme] of [[1280, "light"], [390, "dark"]] as const) {
      const page = await browser.newPage({ viewport: { width, height: 800 }, colorScheme });
      const events: string[] = [];
      page.on("request", (request) => events.push(request.url()));
      page.on("console", (message) => events.push(message.text()));
      page.on("pageerror", (error) => events.push(error.message));
      await page.goto(address);

      assert.ok(await page.locator("section:first-of-type figure svg:visible").isVisible());
      await page.evaluate(`document.querySelectorAll("details").forEach((one) => one.open = true)`);
      assert.equal(await page.locator("figure svg:visible").count(), figures);
      assert.ok((await page.locator("#answer svg text").allTextContents()).includes(MARKUP));
      assert.equal(await page.locator("img, script").count(), 0);
      assert.equal(await page.evaluate("document.documentElement.scrollWidth"), width);
      assert.deepEqual(await page.evaluate(MISPLACED_LABELS), []);
      assert.deepEqual(await page.evaluate(RATIOS_OFF_SCREEN), []);
      assert.deepEqual(events, [address]);
      backgrounds.add(await page.evaluate("getComputedStyle(document.body).backgroundColor"));
    }
    assert.equal(backgrounds.size, 2);
  },
);
