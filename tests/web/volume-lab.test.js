import { expect, test } from "vitest";
import { plain } from "../../web/locales/rich.ts";
import { checkScene } from "../../web/scene/scene.ts";
import { algorithmsFor, DRAG_AXES } from "../../web/scene/volume.ts";
import { points } from "../scenes.js";
import { CUBE, FRUSTUM, volumeScene } from "../volume-scenes.js";
import { blocksOf, expectSoundSteps, runLab } from "./lab-views.js";

const CLIP_SPACE = { type: "clip-space", depth: "zero-to-one" };
const viewOf = async (scene, step = 0) => (await runLab(scene)).view(step);

/** The eye itself, points on and behind its plane, and a shape without length. */
function awkwardShapes(window) {
  const given = (text) => points(text).map((point) => point.slice(0, window === CLIP_SPACE ? 4 : 3));
  return [
    { type: "point", points: given("0,0,0,0") },
    { type: "line", points: given("0,0,0,0 0,0,0,0 1,0,-4,2 3,1,2,-1") },
    { type: "polygon", points: given("1,0,0,0 0,0,-4,5 0,3,2,-1"), attributes: points("1,0,0,7 0,1,0,8 0,0,1,9") },
  ];
}

test.each(
  [CUBE, FRUSTUM, CLIP_SPACE].flatMap((window) => algorithmsFor(window).map((name) => [name, window.type, window])),
)("%s in a %s window explains w = 0, w < 0 and the zero point", (algorithm, _, window) =>
  expectSoundSteps(volumeScene(algorithm, window, awkwardShapes(window), { display: { morph: 0.5 } })),
);

test.each([CUBE, FRUSTUM, CLIP_SPACE])(
  "every button and choice gives a good Scene from a $type window",
  async (window) => {
    const scene = volumeScene(
      "liang-barsky",
      window,
      awkwardShapes(window),
      window === FRUSTUM ? { mesh: { surface: "sphere", detail: 3 } } : {},
    );
    const edits = blocksOf(await viewOf(scene)).flatMap(
      ({ press, options, set }) => press?.() ?? options?.map(({ value }) => set(value)) ?? [],
    );
    expect(edits.length).toBeGreaterThan(25);
    for (const edited of edits) expect((await viewOf(checkScene(edited))).stages).toHaveLength(1);
  },
);

test.each(DRAG_AXES.flatMap((drag) => [0, 0.6].map((morph) => [drag, morph])))(
  "a point dragged along %s at morph %d lands under the pointer",
  async (drag, morph) => {
    const at = (point) =>
      volumeScene("homogeneous", FRUSTUM, [{ type: "point", points: [point] }], { display: { drag, morph } });
    const handle = async (point) => (await viewOf(at(point))).stages[0].figure.handles[0];
    const start = ["1/3", 1, -3];
    const goal = start.map((value, axis) => (drag.includes("xyz"[axis]) ? [2, -1.5, -5][axis] : value));
    const moved = (await handle(start)).move((await handle(goal)).at);
    expect(moved.shapes[0].points).toEqual([goal]);
  },
);

test("at the end of the morph, the points on one ray from the eye stand behind each other", async () => {
  const shapes = [{ type: "point", points: points("1,0.75,-2 3,2.25,-6") }];
  const gap = async (morph) => {
    const scene = volumeScene("homogeneous", FRUSTUM, shapes, { display: { morph, orbit: [0, 0] } });
    const [near, far] = (await viewOf(scene)).stages[0].figure.handles;
    return Math.hypot(far.at[0] - near.at[0], far.at[1] - near.at[1]);
  };
  expect(await gap(0)).toBeCloseTo(2.5);
  expect(await gap(1)).toBeCloseTo(0);
});

test("a click selects the nearest triangle under it", async () => {
  const mesh = { surface: "sphere", detail: 6, centre: [0, 0, -4] };
  const { figure } = (await viewOf(volumeScene("homogeneous", FRUSTUM, [], { mesh, display: { orbit: [0, 0] } })))
    .stages[0];
  const [x, y] = figure.handles.find(({ id }) => id === "mesh").at;
  const { result } = await runLab(figure.pick([x + 0.1, y + 0.3]));
  for (const [across, up, z] of result.mesh.selected.shape.points)
    expect(Math.min(across, up, z + 4)).toBeGreaterThanOrEqual(0);
  expect(figure.pick([x + 2, y])).toBeUndefined();
});

const lineIn = (algorithm, window, ends, more) =>
  volumeScene(algorithm, window, [{ type: "line", points: points(ends) }], more);

test.each([
  ["0,0,-4 0,0,2", /what is drawn runs away from the camera/],
  // The first end is beyond the far plane, and the divide puts the second there too.
  ["0,0,-40 0,0,2", /nothing is drawn, although a part of the shape is in view/],
  // The line starts short of the near plane, and the divide stretches it through the whole volume.
  ["0,0,-1 0,0,2", /something is drawn, although no part of the shape is in view/],
])("the verdict on dividing %s first says what was drawn", async (ends, sentence) => {
  const run = await runLab(lineIn("after-divide", FRUSTUM, ends));
  expect(plain(run.view(run.stepCount - 1).cards[0][1].text)).toMatch(sentence);
});

test("the right and the wrong answer are named at their own ends, whichever end is behind", async () => {
  for (const ends of ["0,0,-4 0,0,2", "0,0,2 0,0,-4"]) {
    const run = await runLab(lineIn("after-divide", FRUSTUM, ends, { display: { orbit: [90, 0] } }));
    const { marks } = run.view(run.stepCount - 1).stages[0].figure;
    const across = (name) => marks.find(({ text }) => text === name).place.near[0];
    // From the side, they are as far apart as the near and the far plane.
    expect(across("Divided first") - across("Clipped first")).toBeCloseTo(4);
  }
});

const runningLines = (view) =>
  blocksOf(view).flatMap(({ kind, lines, current }) =>
    kind === "pseudocode" ? current.map((i) => lines[i].trim()) : [],
  );

test("a line that is parallel and outside is rejected by that line of the pseudocode", async () => {
  const run = await runLab(lineIn("liang-barsky", CUBE, "-3,0,0 -3,1,0"));
  expect(runningLines(run.view(run.stepCount - 1))).toEqual(["if p = 0 and q < 0: reject"]);
});

test("each of the four edge cases lights its own line of the pseudocode", async () => {
  const square = { type: "polygon", points: points("0,0,0 0,1,0 -3,1,0 -3,0,0") };
  const run = await runLab(volumeScene("sutherland-hodgman", CUBE, [square]));
  const cases = [1, 2, 3, 4].map((step) => runningLines(run.view(step))[0].split(":")[0]);
  expect(cases).toEqual(["out → in", "in → in", "in → out", "out → out"]);
});

test("the second segment of a line says so, and its ends have the names of the pseudocode", async () => {
  const run = await runLab(lineIn("cohen-sutherland", CUBE, "0,0,0 1,0,0 1,1,0"));
  const blocks = blocksOf(run.view(run.stepCount - 1));
  expect(blocks.map(({ text = "" }) => plain(text))).toContain("Segment 2 of 2. P₀ and P₁ are its ends.");
  const { rows } = blocks.find(({ head }) => head?.[0] === "Vertex");
  expect(rows.map(({ cells }) => plain(cells.slice(0, 2)))).toEqual(["P₀(1, 0, 0)", "P₁(1, 1, 0)"]);
});

const control = async (scene, name) => blocksOf(await viewOf(scene)).filter(({ label }) => label === name);

test("going to clip space and back leaves the points where they were", async () => {
  const withKind = async (scene, type) => (await control(scene, "Kind"))[0].set(type);
  const inClipSpace = await withKind(lineIn("homogeneous", FRUSTUM, "0,0,-4 2,-2,2"), "clip-space");
  expect(inClipSpace.shapes[0].points[0]).toEqual([0, 0, 2, 4]);
  expect((await withKind(inClipSpace, "frustum")).shapes[0].points).toEqual(points("0,0,-4 2,-2,2"));
});

test("typing a vertex's normal leaves its colour and the other vertices", async () => {
  const line = { type: "line", points: points("0,0,0 1,0,0"), attributes: points("1,0,0,0,0,1 0,1,0,0,0,1") };
  const [, normal] = await control(volumeScene("liang-barsky", CUBE, [line]), "At P₁");
  expect(normal.set(["3/5", 0.8, 0]).shapes[0].attributes).toEqual([line.attributes[0], [0, 1, 0, "3/5", 0.8, 0]]);
});

test("the canonical cube keeps its corners' handles, whatever the slider was left at", async () => {
  const { handles } = (await viewOf(volumeScene("liang-barsky", CUBE, [], { display: { morph: 0.5 } }))).stages[0]
    .figure;
  expect(handles.map(({ id }) => id)).toEqual(["min", "max"]);
});

test("Liang–Barsky's p is worked out from the margins of the two ends", async () => {
  // Against x ≥ −1, the margins of x = −3 and x = 2 are −2 and 3.
  const { cards } = await viewOf(lineIn("liang-barsky", CUBE, "-3,0,0 2,0,0"), 1);
  expect(cards[0].map(({ tex }) => tex)).toContain("p = q - q(P_1) = -2 - 3 = -5");
});

test("the slider to the cube is offered only where it changes the picture", async () => {
  const sliders = async (window) =>
    blocksOf(await viewOf(lineIn("liang-barsky", window, "0,0,0 2,0,0"))).filter(({ kind }) => kind === "slider");
  expect(await sliders(CUBE)).toHaveLength(0);
  expect(await sliders({ ...CUBE, max: [3, 1, 1] })).toHaveLength(1);
});

test.each([FRUSTUM, CLIP_SPACE])(
  "a vertex near the largest double is drawn without NaN in a $type window",
  (window) => {
    const ends = points("0,0,-4,1 1e308,1,1e308,-1").map((end) => end.slice(0, window === CLIP_SPACE ? 4 : 3));
    return expectSoundSteps(volumeScene("cohen-sutherland", window, [{ type: "line", points: ends }]));
  },
);

test.each([
  ["0,0,-4 0,0,2", "After the divide (wrong)"],
  ["0,0,-4 9,0,-4", "After the divide"],
])("the table of divisions for %s says %s", async (ends, name) => {
  const { rows } = blocksOf(await viewOf(lineIn("homogeneous", FRUSTUM, ends))).find(
    ({ head }) => head?.[0] === "Divisions",
  );
  expect(plain(rows[3].cells[0])).toBe(name);
});

const leadOf = async (scene) => (await viewOf(scene)).cards[0].map(({ text = "" }) => plain(text)).join(" ");

test.each([
  ["sutherland-hodgman", "line", "Sutherland–Hodgman is for polygons, so this line is clipped by Cohen–Sutherland."],
  ["liang-barsky", "polygon", "Liang–Barsky is for lines, so this polygon is clipped by Sutherland–Hodgman."],
  ["liang-barsky", "line", undefined],
  ["liang-barsky", "point", undefined],
  ["homogeneous", "polygon", undefined],
])("with %s chosen, a %s says whose steps it shows", async (algorithm, type, sentence) => {
  const lead = await leadOf(volumeScene(algorithm, FRUSTUM, [{ type, points: points("0,0,-4 9,0,-4 0,9,-4") }]));
  expect(lead.match(/\S+ is for .*/)?.[0]).toBe(sentence);
});

test("the steps of a mesh name the triangle that they follow", async () => {
  const mesh = { surface: "sphere", detail: 3, triangle: 5 };
  expect(await leadOf(volumeScene("homogeneous", FRUSTUM, [], { mesh }))).toContain("triangle 5 of the mesh");
});

test("in clip space, the choice under the figure sets the coordinate that is dragged there", async () => {
  const { below } = (await viewOf(lineIn("homogeneous", CLIP_SPACE, "0,0,0,1 3,0,0,1"))).stages[0];
  const [choice] = below[0].blocks.at(-1).blocks;
  const [handle] = (await viewOf(choice.set("y"))).stages[0].figure.handles;
  // The diagram reaches to w = 2, so a drag snaps to fifths.
  expect(handle.move([0.61, 2]).shapes[0].points[0]).toEqual([0, 0.6, 0, 2]);
});

test("a run that is too long to record ends on its result", async () => {
  const zigzag = Array.from({ length: 1001 }, (_, i) => [i % 2 ? -2 : 2, i / 2000, 0]);
  const run = await runLab(volumeScene("cohen-sutherland", CUBE, [{ type: "line", points: zigzag }]));
  expect(run.stepCount).toBe(2001);
  const [[title], [result]] = run.view(2000).cards;
  expect(title.text).toBe("The finished result");
  // The first segment rises by 1/2000 from x = 2 to x = -2, so by 1/8000 where it enters at x = 1.
  expect(plain(result.text)).toContain("(1,\u00a01/8000,\u00a00)");
});
