// What the lines and polygons labs show and edit, beyond the steps.
import { expect, test } from "vitest";
import { load } from "../../web/index.ts";
import { plain } from "../../web/locales/rich.ts";
import { exact, lineScene, points, polygonScene, rect } from "../scenes.js";
import { blocksOf, runLab } from "./lab-views.js";

const engine = await load();
const lastView = async (scene) => {
  const run = await runLab(scene);
  return run.view(Math.max(run.stepCount - 1, 0));
};
const figureOf = async (scene) => (await lastView(scene)).stages[0].figure;
const wordsOf = (view) =>
  blocksOf(view)
    .flatMap(({ text }) => (text ? plain(text) : []))
    .join("\n");
const rowsOf = (view) => blocksOf(view).flatMap(({ rows = [] }) => rows.map(({ cells }) => cells.map(plain)));

test("a double click splits the edge under it, with attributes halfway, and elsewhere adds a shape", async () => {
  const figure = await figureOf(polygonScene({ points: points("1,1 9,1 5,7"), attributes: [[0], [4], [8]] }));
  expect(figure.add([4, 1]).shapes).toEqual([
    { type: "polygon", points: points("1,1 4,1 9,1 5,7"), attributes: [[0], [2], [4], [8]] },
  ]);
  expect(figure.add([0, 6]).window).toEqual({ type: "polygon", points: points("0,0 10,0 10,8 0,8 0,6") });
  expect(figure.add([20, 20]).shapes).toHaveLength(2);
});

test("removing a vertex takes its attributes along, and too small a hole or shape goes whole", async () => {
  const attributes = [[0], [1], [2], [3], [4], [5], [6]];
  const scene = polygonScene({ points: points("1,1 9,1 9,7 1,7"), holes: [points("3,3 5,3 5,5")], attributes });
  const removed = async (from, id) => (await figureOf(from)).handles.find((handle) => handle.id === id).remove();
  expect((await removed(scene, "vertex 0 0 1")).shapes[0].attributes).toEqual(attributes.toSpliced(1, 1));
  expect((await removed(scene, "vertex 0 1 1")).shapes).toEqual([
    { type: "polygon", points: points("1,1 9,1 9,7 1,7"), attributes: attributes.slice(0, 4) },
  ]);
  expect((await removed(lineScene(), "vertex 0 0 0")).shapes).toEqual([]);
});

test("every algorithm can be chosen from every other", async () => {
  for (const scene of [
    lineScene(undefined, { faulty: true, compare: ["skala"] }),
    polygonScene({ points: points("1,1 9,1 5,9") }, { triangulate: "at-end" }),
  ]) {
    const { heading } = await lastView(scene);
    for (const { value } of heading.options) {
      const back = (await lastView(heading.set(value))).heading.set(scene.algorithm);
      expect(engine.clip(back).shapes).toHaveLength(1);
      expect(back.window).toEqual(scene.window);
    }
  }
});

test("the comparison counts what a hand count gives for a line that is inside", async () => {
  const view = await lastView(lineScene(points("1,1 2,3"), { compare: ["liang-barsky"] }));
  expect(view.stages).toHaveLength(2);
  expect(rowsOf(view)[0]).toEqual(["Cohen–Sutherland", "8", "0", "0", "0", "8"]);
  expect(rowsOf(view)[1][4]).toBe("4");
  expect(wordsOf(view)).toContain("They all give the same result.");
});

test("in the race, Liang–Barsky leads when no line is trivial, and Cohen–Sutherland when all are", async () => {
  const view = await lastView(
    lineScene(undefined, { compare: ["liang-barsky"], race: { trivial: 1, others: "diagonal" } }),
  );
  expect(wordsOf(view)).toMatch(/Liang–Barsky wins (from|at) 0%.*\nCohen–Sutherland wins from \d+% to 100%/);
  expect(rowsOf(view)[0]).toEqual(["Cohen–Sutherland", "8", "0", "0", "0", "8"]);
});

test("a bridge is marked where the result runs outside the subject", async () => {
  const bridges = async (ring) =>
    (await figureOf(polygonScene({ points: points(ring) }))).marks.filter(({ stroke }) => stroke === "bad");
  const marked = await bridges("0,12 2,4 4,12 6,4 8,12 8,14 0,14");
  expect(new Set(marked.map((mark) => String(mark.points.map(([x]) => x).sort())))).toEqual(new Set(["3,5"]));
  expect(await bridges("-3,2 13,-2 6,12")).toEqual([]);
});

test("the truncating Cohen–Sutherland is stopped, and is labelled as faulty", async () => {
  const scene = lineScene(points("-4,1 13,7"), { window: rect(0.5, 0, 10, 8), faulty: true });
  expect(engine.clip(scene).shapes[0].steps.at(-2)).toEqual({ kind: "stopped", cuts: 6 });
  expect(plain((await lastView(scene)).stages[0].title)).toBe("Faulty Cohen–Sutherland");
});

test("the exchanged Sutherland–Hodgman keeps a vertex that is outside", () => {
  const scene = polygonScene({ points: points("2,2 14,2 2,6") }, { faulty: true });
  expect(engine.clip(scene).shapes[0].exact).toEqual([exact("2,2 10,2 14,2 10,10/3")]);
});

test("both ways of triangulating are counted", async () => {
  // Two corners are cut off, which leaves a pentagon.
  const view = await lastView(polygonScene({ points: points("-2,1 12,1 5,7") }, { triangulate: "at-end" }));
  expect(rowsOf(view)).toContainEqual(["Once, at the end", "3"]);
  expect(Number(rowsOf(view).find(([way]) => way === "After each boundary")[1])).toBeGreaterThanOrEqual(3);
});

test("a run that is too long to record ends on its result", async () => {
  const zigzag = Array.from({ length: 1001 }, (_, i) => [i % 2 ? -5 : 15, i / 200]);
  const run = await runLab(lineScene(zigzag));
  expect(run.stepCount).toBe(2001);
  expect(run.view(2000).cards[0][0].text).toBe("The finished result");
});
