import { readdirSync } from "node:fs";
import { toLink } from "../../dist/index.js";
import { lineScene } from "../scenes.js";
import { expect, test } from "./site.js";

const translated = readdirSync(new URL("../../web/locales", import.meta.url), { recursive: true }).flatMap(
  (file) => file.match(/^(\w+)\/language\.ts$/)?.[1] ?? [],
);
const MODULE = '<meta charset="utf-8"><script type="module" src="rasterlab.js"></script>';
const element = (attributes) => `<raster-lab ${attributes} scene='${JSON.stringify(lineScene())}'></raster-lab>`;

/** In the shell's words and in the lab's. */
async function expectSpoken(page, language, index = 0) {
  const lab = page.locator(".lab").nth(index);
  await expect(lab).toHaveAttribute("lang", language);
  for (const [part, english] of [
    [".position", "Step 1 of 8"],
    [".lead h3", "Find the outcodes"],
  ]) {
    const words = expect(lab.locator(part).first());
    await (language === "en" ? words : words.not).toHaveText(english);
  }
}

test.describe("in a browser whose language is not on offer", () => {
  test.use({ locale: "ja-JP" });

  test("the lab speaks English, also for an unknown language in the link", async ({ lab, page }) => {
    await lab.open(`${toLink(lineScene())}&lang=xx`);
    await expectSpoken(page, "en");
  });
});

for (const language of translated) {
  test.describe(`in a browser set to ${language}`, () => {
    test.use({ locale: `${language}-CH` });

    test("that is the default, and a link overrides it", async ({ lab, page }) => {
      await lab.open(lineScene());
      await expectSpoken(page, language);
      await expect(page.locator("html")).toHaveAttribute("lang", language);
      await lab.open(`${toLink(lineScene())}&lang=en`, "embed.html");
      await expectSpoken(page, "en");
    });
  });

  test(`two elements speak ${language} and English on one page`, async ({ page, site }) => {
    await page.goto(
      site.add(`${language}.html`, `<html lang="${language}">${MODULE}${element("")}${element('lang="en"')}`),
    );
    await expectSpoken(page, language, 0);
    await expectSpoken(page, "en", 1);
  });

  test(`the chooser downloads ${language} for the open lab only, and the link keeps it`, async ({ lab, page }) => {
    await lab.open(lineScene());
    const asked = [];
    page.on("request", (request) => asked.push(request.url()));
    await page.getByLabel("Language").selectOption(language);
    await expectSpoken(page, language);
    expect(asked.join()).toMatch(/\/lines-/);
    expect(asked.join()).not.toMatch(/\/blending-/);
    await expect(page).toHaveURL(new RegExp(`&lang=${language}$`));

    await page.locator("nav a[href='#lab=blending']").click();
    await expect.poll(async () => "pixels" in (await lab.result())).toBe(true);
    await expect(page.locator(".hint")).not.toHaveText("Pick a pixel, then drag a layer up the list.");
  });
}

test("an embed has Romanian's own letters in its font", async ({ lab, page }) => {
  await lab.open(`${toLink(lineScene())}&lang=ro`, "embed.html");
  const loadedRanges = () => [...document.fonts].filter(({ status }) => status === "loaded").map((f) => f.unicodeRange);
  await expect.poll(() => page.evaluate(loadedRanges)).toContain("U+100-24F");
});
