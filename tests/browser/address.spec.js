import { fromLink, toLink } from "../../dist/index.js";
import { lineScene, points } from "../scenes.js";
import { expect, test } from "./site.js";

test("the address follows edits and steps without new history, and reopens them", async ({ lab, page }) => {
  await lab.open(lineScene());
  const entries = await page.evaluate(() => history.length);
  await lab.drag([-4, 11], [-3, 10]);
  await lab.button("Next").click();
  const expected = lineScene(points("-3,10 14,-1"), { step: 2 });
  await expect.poll(() => fromLink(page.url())).toEqual(expected);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.reload();
  await expect(page.getByText(/Step 2 of/)).toBeVisible();
  expect(await lab.scene()).toEqual(expected);
});

test("a long address follows the steps only once they pause", async ({ lab, page }) => {
  const zigzag = Array.from({ length: 4000 }, (_, i) => [i / 500, Math.round(1e6 * Math.sin(i)) / 1e5]);
  await page.clock.install({ time: 0 });
  await lab.open(lineScene(zigzag, { step: 1 }));
  await page.clock.pauseAt(1e6);
  const stepInAddress = async () => fromLink(await page.evaluate(() => location.hash)).step;
  for (let i = 0; i < 3; i++) {
    await lab.button("Next").dispatchEvent("click");
    await page.clock.runFor(1000);
  }
  expect(await stepInAddress()).toBe(1);
  await page.clock.runFor(1500);
  expect(await stepInAddress()).toBe(4);
});

test("Share gives a link and an iframe that open the Scene, with the title as text", async ({
  lab,
  page,
  site,
  context,
}) => {
  const scene = lineScene(undefined, { title: '"><img src=x onerror=alert(1)>', step: 3 });
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.open(scene);
  await expect(page.locator(".author")).toHaveText(scene.title);
  await lab.button("Share").click();
  await lab.button("Copy link").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${site.url}index.html${toLink(scene)}`);

  await page.goto(site.add("shared.html", await page.getByLabel("Embed in a course page").inputValue()));
  await expect(page.locator("iframe")).toHaveAttribute("title", scene.title);
  await expect(page.frameLocator("iframe").getByText("Step 3 of 8")).toBeVisible();
});

for (const file of ["index.html", "embed.html"]) {
  test(`${file} opens JSON, and keeps it when the next link is broken`, async ({ lab, page }) => {
    await lab.open(`#scene=${encodeURIComponent(JSON.stringify(lineScene()))}`, file);
    await page.evaluate((hash) => location.assign(hash), toLink(lineScene(points("1,2 3,4"))).slice(0, -6));
    await expect(page.getByRole("alert")).toContainText("incomplete");
    expect(await lab.scene()).toEqual(lineScene());
  });

  test(`${file} lists the labs for a misspelt one`, async ({ page, site }) => {
    await page.goto(`${site.url}${file}#lab=polygon`);
    await expect(page.getByRole("alert")).toContainText(/lines, polygons, .*found "polygon"/);
  });

  test(`${file} names the field of a bad Scene`, async ({ page, site }) => {
    await page.goto(`${site.url}${file}#scene=${encodeURIComponent(JSON.stringify(lineScene([[0, 0]])))}`);
    await expect(page.getByRole("alert")).toContainText("shapes[0].points: expected a list of at least 2");
  });
}

test("the gallery draws its pictures and opens an example, and Back returns to it", async ({ lab, page }) => {
  await lab.open("");
  const card = page.getByRole("link", { name: /A triangle becomes a heptagon/ });
  await card.scrollIntoViewIfNeeded();
  const colours = (canvas) =>
    new Set(new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size;
  await expect.poll(() => card.locator("canvas").evaluate(colours)).toBeGreaterThan(20);
  await card.click();
  await expect.poll(async () => (await lab.result()).shapes[0].pieces[0].length).toBe(7);
  await page.goBack();
  await expect(card).toBeInViewport();
  await expect(card).toBeFocused();
});

test("an example opens without the last one's panel, and Back returns to it after a step", async ({ lab, page }) => {
  await lab.open("");
  await lab.button("Next").click();
  await lab.button("Practise").click();
  await expect(page).toHaveURL(/#s=/);
  const card = page.getByRole("link", { name: /A triangle becomes a heptagon/ });
  await card.click();
  await expect(page.locator(".stepper")).toBeVisible();
  await expect(page.locator(".drawer")).toHaveCount(0);
  await page.goBack();
  await expect(card).toBeInViewport();
});

test("an example keeps its explanation through an edit, and leads on through the course", async ({ lab, page }) => {
  await lab.open("");
  await page.getByRole("link", { name: /^Shared edges and vertices/ }).click();
  const bar = page.getByRole("region", { name: "About this example" });
  await expect(bar).toContainText("Shared edges and vertices");
  const opened = page.url();
  await page.locator(".handle.circle").first().press("ArrowRight");
  await expect(page).not.toHaveURL(opened);
  await page.reload();
  await expect(bar).toContainText("Shared edges and vertices");

  await bar.getByRole("button", { name: "Next example" }).click();
  await expect(bar).toContainText("Points in a box");
  expect((await lab.scene()).lab).toBe("volume");
  await bar.getByRole("button", { name: "Next example" }).click();
  await expect(bar).toContainText("27 regions");
  await page.goBack();
  await expect(bar).toContainText("Points in a box");
  await page.getByRole("link", { name: "3D", exact: true }).click();
  await expect(bar).toHaveCount(0);
});

test("a gallery that could not be downloaded says so, and can be tried again", async ({ lab, page }) => {
  await page.route(/gallery-/, (route) => route.abort());
  await lab.open("#examples");
  const again = page.locator("#examples").getByRole("button", { name: "Try again" });
  await expect(again).toBeVisible();
  await page.unrouteAll();
  await again.click();
  await expect(page.getByRole("link", { name: /A triangle becomes a heptagon/ })).toBeVisible();
});

test("a lab is as it was left after a visit to another", async ({ lab, page }) => {
  await lab.open(lineScene(points("1,2 13,4")));
  await page.getByRole("navigation").getByText("Blending").click();
  await expect.poll(async () => (await lab.scene()).lab).toBe("blending");
  await page.getByRole("navigation").getByText("Lines").click();
  await expect.poll(() => lab.scene()).toEqual(lineScene(points("1,2 13,4")));
});
