import { expect, test } from "./site.js";

test.use({ viewport: { width: 360, height: 740 } });

for (const language of ["en", "ro"]) {
  test(`a phone's first screen has the figure, the stepper and the sentence (${language})`, async ({ lab, page }) => {
    for (const name of ["lines", "polygons", "raster", "blending"]) {
      await lab.open(`#lab=${name}&lang=${language}`);
      for (const part of [".stage", ".stepper", ".lead > p"]) {
        await expect(page.locator(part).first(), `${name} ${part}`).toBeInViewport({ ratio: 1 });
      }
    }
  });
}

test("the stepper stays in sight under figures that are taller than a phone", async ({ lab, page }) => {
  await lab.open("#lab=pipeline");
  await expect(page.locator(".stage").last()).not.toBeInViewport({ ratio: 1 });
  await expect(page.locator(".stepper")).toBeInViewport({ ratio: 1 });
});

test("a phone reaches the last tool and the other labs", async ({ lab, page }) => {
  await lab.open("#lab=blending");
  await lab.button("Export").focus();
  await expect(lab.button("Export")).toBeInViewport({ ratio: 1 });
  await page.getByRole("combobox", { name: "Labs" }).selectOption("Polygons");
  await expect.poll(async () => (await lab.scene()).lab).toBe("polygons");
});

test("held sideways, a phone shows the whole figure beside the sentence", async ({ lab, page }) => {
  await page.setViewportSize({ width: 740, height: 360 });
  await lab.open("#lab=lines");
  for (const part of [".work", ".lead > p"]) await expect(page.locator(part).first()).toBeInViewport({ ratio: 1 });
});

test("the wheel over a figure scrolls a playground that is taller than its window", async ({ lab, page }) => {
  await lab.open("#lab=lines");
  await page.mouse.move(...(await lab.spot([2, 2])));
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(100);
  expect((await lab.scene()).view).toBeUndefined();
});
