import { expect, test } from "./site.js";

test("a picked pixel's history ends in the colour that the picture shows", async ({ lab, page }) => {
  await lab.open("#lab=pipeline");
  const { width, pixels } = await lab.result();
  for (const [x, y, verdict] of [
    [5, 9, "outside the scissor box, so"],
    [13, 8, "The stencil test discards"],
    [18, 9, "No test discards"],
    [24, 8, "The depth test discards"],
  ]) {
    await page.mouse.click(...(await lab.spot([x + 0.5, y + 0.5])));
    await expect(page.getByText(verdict)).toBeVisible();
    const at = 4 * (y * width + x);
    await expect(page.getByText(`It holds ${[...pixels.slice(at, at + 3)].join(", ")}.`)).toBeVisible();
  }
});

test("the scissor box is dragged, the tests are edited, and the counts follow", async ({ lab, page }) => {
  await lab.open("#lab=pipeline");
  await lab.drag([7, 2], [16, 0]);
  expect((await lab.scene()).draws[2].scissor).toEqual([16, 0, 15, 15]);
  // At x = 16.5 the first triangle reaches up to y = 6.75, and the third begins at 6.26: they share only (16, 6).
  await expect(page.getByText("/ 1 stencil")).toBeVisible();
  await lab.button("Edit draw").click();
  await lab.type("Reference", "0x01");
  await expect(page.getByText("■ 1 written")).toBeVisible();
  await lab.button(/^Draw 1 stencil/).click();
  await expect(page.getByRole("heading", { name: "Fragments of draw 1" })).toBeVisible();
});
