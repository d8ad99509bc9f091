// What course pages do to an embed.
import { readFileSync } from "node:fs";
import { toLink } from "../../dist/index.js";
import { lineScene } from "../scenes.js";
import { expect, MODULE, test } from "./site.js";

const fromPackage = (name) => readFileSync(new URL(`../../node_modules/${name}`, import.meta.url));

/** The same server under its other name is another site to the browser. */
const elsewhere = (address) => address.replace("127.0.0.1", "localhost");

const frameOf = (site, attributes, scene = lineScene()) =>
  `<iframe ${attributes} style="border: 0" src="${site.url}embed.html${toLink(scene)}"></iframe>`;

/** Follows the height that a frame posts, as Canvas does. */
const RESIZER = `<script>
  messages = [];
  onmessage = ({ data }) => {
    messages.push(data);
    if (data.subject === "lti.frameResize") document.querySelector("iframe").height = data.height;
  };
</script>`;

const scrollingBoxes = (frame) =>
  frame
    .locator(".lab")
    .evaluate((lab) =>
      [document.documentElement, lab, lab.querySelector(".cards")]
        .filter((box) => box.scrollHeight > box.clientHeight + 1)
        .map((box) => box.className),
    );

test("a sandboxed frame from another site works, posts its height, and asks no other host", async ({ page, site }) => {
  const asked = new Set();
  page.on("request", (request) => request.url().startsWith("http") && asked.add(new URL(request.url()).host));
  const course = elsewhere(site.add("sandbox.html", RESIZER + frameOf(site, 'sandbox="allow-scripts" width="600"')));
  await page.goto(course);
  const frame = page.frameLocator("iframe");
  await expect.poll(() => page.evaluate(() => messages.length)).toBeGreaterThan(1);
  const [canvas, h5p] = await page.evaluate(() => messages);
  expect(h5p).toEqual({ context: "h5p", action: "resize", scrollHeight: canvas.height });

  await frame.getByRole("button", { name: "Next" }).click();
  await expect(frame.locator("math").first()).toBeVisible();
  await expect.poll(() => scrollingBoxes(frame)).toEqual([]);
  expect(Number(await page.locator("iframe").getAttribute("height"))).toBeLessThan(1300);

  await frame.getByRole("button", { name: "Export" }).click();
  await frame.getByRole("button", { name: "Save as TikZ" }).click();
  await expect(frame.getByLabel("The text of the file")).toHaveValue(/\\begin\{tikzpicture\}/);
  await expect(frame.getByRole("link", { name: "Open in a new tab" })).toBeVisible();
  expect([...asked].sort()).toEqual([new URL(site.url).host, new URL(course).host]);
});

for (const [width, height] of [
  [600, 680],
  [600, 500],
  [600, 380],
  [340, 680],
  [900, 400],
]) {
  test(`in a fixed frame of ${width} by ${height} the figure and the stepper need no scrolling`, async ({
    page,
    site,
  }) => {
    await page.goto(site.add(`fixed-${width}-${height}.html`, frameOf(site, `width="${width}" height="${height}"`)));
    const frame = page.frameLocator("iframe");
    await expect(frame.getByRole("button", { name: "Next" })).toBeInViewport({ ratio: 1 });
    await expect.poll(() => scrollingBoxes(frame)).toEqual(["cards"]);
    expect((await frame.locator("canvas").first().boundingBox()).height).toBeGreaterThan(150);
  });
}

test("twenty 3D labs on one page are all drawn, with one WebGL2 context", async ({ page, site, lab }) => {
  await lab.open("#lab=volume");
  const element = `<raster-lab scene='${JSON.stringify(await lab.scene())}'></raster-lab>`;
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    window.contexts = new Set();
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      if (kind === "webgl2") contexts.add(this);
      return getContext.call(this, kind, ...rest);
    };
  });
  await page.goto(site.add("twenty.html", MODULE + element.repeat(20)));
  const drawn = (canvases) =>
    canvases.filter(
      (canvas) => new Set(canvas.getContext("2d").getImageData(0, canvas.height / 2, canvas.width, 1).data).size > 4,
    ).length;
  await expect
    .poll(() => page.locator(".stage:first-child > raster-lab-figure canvas").evaluateAll(drawn), { timeout: 90_000 })
    .toBe(20);
  expect(await page.evaluate(() => contexts.size)).toBe(1);
});

test.describe("inside reveal.js", () => {
  async function openSlides(page, site, name, content, scale) {
    site.add("reveal.js", fromPackage("reveal.js/dist/reveal.js"));
    site.add("reveal.css", fromPackage("reveal.js/dist/reveal.css"));
    const slides = `${MODULE}<link rel="stylesheet" href="reveal.css"><script src="reveal.js"></script>
      <div class="reveal"><div class="slides"><section>${content}</section><section>The end</section></div></div>
      <script>Reveal.initialize({ transition: "none", center: false, minScale: ${scale}, maxScale: ${scale} })</script>`;
    await page.goto(elsewhere(site.add(name, slides)));
    return () => page.evaluate(() => Reveal.getIndices().h);
  }

  test("an element follows a drag on the scaled slide, and takes only its controls' keys", async ({
    page,
    site,
    lab,
  }) => {
    const slide = await openSlides(
      page,
      site,
      "element-slides.html",
      `<raster-lab scene='${JSON.stringify(lineScene())}'></raster-lab>`,
      0.8,
    );
    const centre = async (name) => {
      const { x, y, width, height } = await lab.button(name).boundingBox();
      return [x + width / 2, y + height / 2];
    };
    await lab.button("Next").click({ trial: true });
    const [from, to] = [await centre(/P₀/), await centre(/P₁/)];
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move((from[0] + to[0]) / 2, (from[1] + to[1]) / 2, { steps: 3 });
    await page.mouse.up();
    await lab.button(/P₀/).press("ArrowRight");
    expect((await lab.scene()).shapes[0].points[0]).toEqual([6, 5]);

    await lab.button("Next").press("Space");
    await lab.button("Edit numbers").click();
    await page.getByLabel("P₀ x").press("ArrowRight");
    await page.keyboard.press("Escape");
    expect([await slide(), (await lab.scene()).step]).toEqual([0, 2]);
    await page.keyboard.press("PageDown");
    expect(await slide()).toBe(1);
  });

  test("Escape gives the keys back from a frame", async ({ page, site }) => {
    const slide = await openSlides(page, site, "frame-slides.html", frameOf(site, 'width="900" height="600"'), 1);
    await page.frameLocator("iframe").getByRole("button", { name: "Next" }).click();
    await page.keyboard.press("ArrowRight");
    await expect(page.frameLocator("iframe").getByText("Step 3 of 8")).toBeVisible();
    await page.keyboard.press("Escape");
    await expect.poll(() => page.evaluate(() => document.activeElement.tagName)).toBe("BODY");
    await page.keyboard.press("ArrowRight");
    await expect.poll(slide).toBe(1);
  });
});
