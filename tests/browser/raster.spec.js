import { frameScene, points } from "../scenes.js";
import { expect, test } from "./site.js";

const line = { version: 1, lab: "raster", algorithm: "bresenham", size: [12, 10], points: points("1,1 9,3") };

test("a dragged end lands on a pixel, and the steps follow it into another octant", async ({ lab, page }) => {
  await lab.open({ ...line, step: 1 });
  await expect(page.getByRole("heading", { name: "Octant 1" })).toBeVisible();
  await lab.drag([9, 3], [3.3, 7.8]);
  expect((await lab.scene()).points).toEqual(points("1,1 3,8"));
  await expect(page.getByRole("heading", { name: "Octant 2" })).toBeVisible();
  await lab.button("Next").click();
  await expect(page.getByRole("row", { name: "0 (1, 1) −3 (1, 2)" })).toBeVisible(); // p = 2 · 2 − 7.
});

test("a window shows both costs, and dragging it changes what is discarded", async ({ lab, page }) => {
  await lab.open({ ...line, window: { type: "rect", min: [4, 0], max: [11, 8] } });
  await expect(page.getByRole("row", { name: /^Discarded/ })).toHaveText([/3$/, /0$/]);
  await lab.drag([4, 8], [6, 8]);
  await expect(page.getByRole("row", { name: /^Discarded/ })).toHaveText([/5$/, /0$/]);
});

test("a moved segment keeps the pixels until it leaves a gate", async ({ lab, page }) => {
  await lab.open({ ...line, samePixels: { offsets: [0.1, 0.1] } });
  await expect(page.getByText("gives the same pixels")).toBeVisible();
  await lab.drag([0.2, 1.1], [0.2, 1.45]);
  await expect(page.getByText(/moved segment changes \d\u00a0pixel/)).toBeVisible();
});

test("the reader's GPU fills a shared edge as the edge functions say", async ({ lab, page }) => {
  const draws = [
    { points: points("0.5,0.5 6.5,0.5 6.5,6.5"), color: [1, 0, 0, 1] },
    { points: points("0.5,0.5 6.5,6.5 0.5,6.5"), color: [0, 0, 1, 1] },
  ];
  await lab.open(frameScene(draws, { lab: "raster", size: [8, 8] }));
  await lab.button("Compare with my GPU").click();
  await expect(page.getByText("All 64 pixels are the same")).toBeVisible();
});
