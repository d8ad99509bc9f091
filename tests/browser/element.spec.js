import { exact, lineScene, points } from "../scenes.js";
import { expect, MODULE, test } from "./site.js";

const element = `<raster-lab scene='${JSON.stringify(lineScene())}'></raster-lab>`;
const resultOf = (page) =>
  page.locator("raster-lab").evaluate((lab) => lab.ready.then(() => lab.result.shapes[0].exact));

test("the element works under a strict content security policy, and tells of edits", async ({ page, site, lab }) => {
  const complaints = [];
  page.on(
    "console",
    (message) => message.text().includes("Content Security Policy") && complaints.push(message.text()),
  );
  const policy = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
  await page.goto(site.add("strict.html", MODULE + element, policy));
  expect(await resultOf(page)).toEqual([exact("1/2,8 10,5/3")]);

  await page.evaluate(() => {
    window.edits = [];
    document.addEventListener("change", ({ target }) => window.edits.push(target.scene.shapes[0].points[0]));
  });
  await lab.button("Next").click();
  await expect(page.locator("math").first()).toBeVisible();
  await lab.button(/P₀/).press("ArrowDown");
  expect(await page.evaluate(() => window.edits)).toEqual([[-4, 10]]);
  expect(complaints).toEqual([]);
});

test("the scene property replaces the Scene, unless it is refused", async ({ page, site }) => {
  await page.goto(site.add("property.html", MODULE + element));
  const assign = (scene) =>
    page.locator("raster-lab").evaluate((lab, value) => Object.assign(lab, { scene: value }).ready, scene);
  await assign(lineScene(points("-1,1 2,1")));
  await assign({ ...lineScene(), algorithm: "magic" });
  await expect(page.getByRole("alert")).toContainText("algorithm");
  expect(await resultOf(page)).toEqual([exact("0,1 2,1")]);
});

test("a Scene set before the element is defined is not lost", async ({ page, site }) => {
  const early = `<script>document.querySelector("raster-lab").scene = ${JSON.stringify(lineScene())}</script>`;
  await page.goto(site.add("early.html", `${MODULE}<raster-lab></raster-lab>${early}`));
  expect(await resultOf(page)).toEqual([exact("1/2,8 10,5/3")]);
});

test("src loads a file, and says so when it cannot", async ({ page, site }) => {
  site.add("scene.json", Buffer.from(`\ufeff${JSON.stringify(lineScene())}`, "utf16le"));
  await page.goto(site.add("src.html", `${MODULE}<raster-lab src="scene.json"></raster-lab>`));
  expect(await resultOf(page)).toEqual([exact("1/2,8 10,5/3")]);
  await page.locator("raster-lab").evaluate((lab) => lab.setAttribute("src", "missing.json"));
  await expect(page.getByRole("alert")).toContainText("src: could not load missing.json (HTTP 404)");
});

test("the wheel over a figure scrolls the host page", async ({ page, site, lab }) => {
  await page.goto(site.add("long.html", `${MODULE}${element}<div style="height: 3000px"></div>`));
  await resultOf(page);
  await page.mouse.move(...(await lab.spot([2, 2])));
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
});

test("rasterlab.js exports the API", async ({ page, site }) => {
  await page.goto(site.add("api.html", MODULE));
  const pieces = await page.evaluate(async (scene) => {
    const { load, fromLink, toLink: link } = await import("./rasterlab.js");
    return (await load()).clip(fromLink(link(scene))).shapes[0].exact;
  }, lineScene());
  expect(pieces).toEqual([exact("1/2,8 10,5/3")]);
});
