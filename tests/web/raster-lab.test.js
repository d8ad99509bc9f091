import { expect, test } from "vitest";
import { loadLab } from "../../web/labs/registry.ts";
import { plain } from "../../web/locales/rich.ts";
import { frameScene, points, rect, WHOLE_PICTURE } from "../scenes.js";
import { blocksOf, expectSoundSteps, runLab } from "./lab-views.js";

const examples = (await loadLab("raster")).examples("en");
const shape = (algorithm, more) => ({ version: 1, lab: "raster", algorithm, size: [12, 9], ...more });
const drawn = (draws, more) => frameScene(draws, { lab: "raster", size: [8, 8], ...more });
const FAR = 1e15;

async function lastBlocks(scene) {
  const run = await runLab(scene);
  return blocksOf(run.view(run.stepCount - 1));
}

const mesh = Array.from({ length: 40 }, (_, i) => ({ points: points(`${i},0 ${i + 2},0 ${i},2`) }));

test.each([
  ["a line of one pixel", shape("bresenham", { points: points("3,3 3,3") })],
  ["its family", shape("dda", { points: points("3,3 3,3"), samePixels: { offsets: [0, 0] } })],
  ["a family outside the picture", shape("dda", { points: points("-9,3 -3,3"), samePixels: { offsets: [1, -1] } })],
  [
    "a huge Wu line",
    shape("wu", {
      points: [
        [-FAR, -FAR],
        [FAR, FAR - 7],
      ],
    }),
  ],
  ["a circle of no radius", shape("midpoint-circle", { center: [1, 1], radius: 0 })],
  [
    "a huge ellipse in a window",
    shape("midpoint-ellipse", { center: [0, 4 - FAR], radii: [9e14, FAR], window: rect(2, 2, 5, 5) }),
  ],
  ["an ellipse of no width", shape("midpoint-ellipse", { center: [4, 4], radii: [0, 3] })],
  ["a polygon without area", shape("scanline", { points: points("1,1 5,1 9,1") })],
  ["no draws", drawn([])],
  ["a clipped triangle", drawn([{ positions: WHOLE_PICTURE }], { antialias: { method: "msaa" } })],
  ["a line draw", drawn([{ mode: "LINES", points: points("1,1 7,4") }])],
  ["more triangles than are stepped", drawn(mesh, { size: [44, 4], pixel: [38, 0] })],
])("%s is explained at every step", (_, scene) => expectSoundSteps(scene));

test("every example can be given to every algorithm", async () => {
  for (const { scene } of examples) {
    const { heading } = (await runLab(scene)).view(0);
    for (const { value } of heading.options) {
      const run = await runLab(heading.set(value));
      expect(run.view(0).heading.value).toBe(value);
      expect(run.result.counts.fragments).toBeGreaterThan(0);
    }
  }
});

test("the decision table of (20, 10) to (30, 18) is the textbook's", async () => {
  const { rows } = (await lastBlocks(examples.find(({ opens }) => opens).scene)).find(({ kind }) => kind === "table");
  expect(rows.map(({ cells }) => plain(cells[2])).join(" ")).toBe("6 2 −2 14 10 6 2 −2 14 10 –");
});

test.each([
  [5, 1],
  [3, 0],
])("of an ellipse that turns at (7, 3), a picture of %d rows announces region 2 %d times", async (rows, count) => {
  const run = await runLab(shape("midpoint-ellipse", { center: [0, 0], radii: [8, 6], size: [12, rows] }));
  const leads = Array.from({ length: run.stepCount }, (_, step) => plain(run.view(step).cards[0][1].text));
  expect(leads.filter((text) => text.startsWith("Region 2 starts"))).toHaveLength(count);
});

test("a corner of a polygon window can be removed, down to three", async () => {
  const cornerOf = async (scene) =>
    (await runLab(scene)).view(0).stages[0].figure.handles.find(({ id }) => id === "window 1");
  const window = { type: "polygon", points: points("0,0 6,0 6,6 0,6") };
  const smaller = (await cornerOf(shape("dda", { points: points("1,1 9,3"), window }))).remove();
  expect(smaller.window.points).toEqual(points("0,0 6,6 0,6"));
  expect((await cornerOf(smaller)).remove).toBeUndefined();
});

test("a centre on a shared edge goes to the triangle whose left edge it is", async () => {
  const blocks = await lastBlocks(drawn([{ points: points("0,0 8,0 8,8 0,0 8,8 0,8") }], { pixel: [1, 1] }));
  const sentences = blocks.filter(({ kind }) => kind === "text").map(({ text }) => plain(text));
  expect(sentences[0]).toMatch(/^Triangle 1 covers it: E = 0/);
  expect(sentences[1]).toMatch(/^Triangle 2 leaves it: E = 0/);
  // (1.5, 1.5) is 3/16 of the way from A to C, and twice the area is 64.
  const { rows } = blocks.find(({ kind }) => kind === "table");
  expect(rows.map(({ cells }) => cells.slice(1).map(plain).join(" "))).toEqual(["52 0.813", "0 0", "12 0.188"]);
});
