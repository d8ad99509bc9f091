// The pipeline and blending labs, without a browser.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadCore } from "../../web/engine/core.ts";
import { inspectPixel, renderFrame } from "../../web/engine/rendering.ts";
import { loadLab } from "../../web/labs/registry.ts";
import { plain } from "../../web/locales/rich.ts";
import { COMPARISONS, MODES } from "../../web/scene/draws.ts";
import { checkScene } from "../../web/scene/scene.ts";
import { frameScene, points, WHOLE_PICTURE } from "../scenes.js";
import { blocksOf, expectSoundSteps, runLab } from "./lab-views.js";

const core = await loadCore();
const over = { src: "SRC_ALPHA", dst: "ONE_MINUS_SRC_ALPHA" };
const whole = (state) => ({ positions: WHOLE_PICTURE, ...state });
const level = (z) => points(`-1,-1,${z} 9,-1,${z} -1,9,${z}`);
const lastView = async (scene) => (await runLab(scene)).view(scene.draws.length);
const tablesOf = (view) =>
  blocksOf(view).flatMap(({ kind, rows }) =>
    kind === "table" ? [rows.map(({ cells }) => cells.map(plain).join("|"))] : [],
  );
const firstPixels = ({ stages }) => stages.map(({ figure }) => [...figure.marks[0].picture.pixels.slice(0, 3)]);

const EVERYTHING = whole({
  colors: Array(12).fill(0.5),
  cull: "BACK",
  scissor: [0, 0, 2, 2],
  stencil: { func: "GEQUAL", mask: 15, zpass: "INCR" },
  depth: {},
  blend: { src: "CONSTANT_COLOR", dst: "ONE", equationAlpha: "MAX", color: [1, 1, 1, 1] },
  colorMask: [true, false, true, true],
});

describe.each(["pipeline", "blending"])("the %s lab", (lab) => {
  test.each([
    ["no draws", []],
    ["a draw without vertices", MODES.map((mode) => ({ mode, positions: [], colors: [] }))],
    [
      "every mode, partly behind the camera",
      MODES.map((mode) => ({ mode, positions: Float32Array.of(0, 0, 0, 1, 3e38, 1, 0, 1, 0, 1, 0, -1) })),
    ],
    ["a hundred draws", Array(100).fill(EVERYTHING)],
    ["MSAA", [EVERYTHING], { antialias: { method: "msaa" }, compareGpu: true }],
    [
      "area coverage in linear light",
      [{ points: points("0,0 2,0 2,2"), blend: over }],
      { antialias: { method: "area" }, blendSpace: "linear" },
    ],
  ])("explains %s", (_, draws, more) => expectSoundSteps(frameScene(draws, { lab, ...more })));

  test("opens each example on a pixel that its last draw reaches", async () => {
    for (const { title, scene } of (await loadLab(lab)).examples("en")) {
      expect(inspectPixel(core, scene, scene.pixel).fragments.at(-1)?.draw, title).toBe(scene.draws.length - 1);
    }
  });

  test("has no control that does nothing, or that makes a bad Scene", async () => {
    const scene = frameScene([{ mode: "POINTS", points: points("1,1 0,0") }, EVERYTHING], { lab });
    const edits = ({ kind, value, options, set, press, move, min }) =>
      ({
        choice: () =>
          options
            .filter((option) => option.value !== value && !/CONSTANT/.test(option.value))
            .map((option) => set(option.value)),
        toggle: () => [set(!value)],
        typed: () => [set("0x07")],
        slider: () => [set(min)],
        numbers: () => [set(value.map((number) => (number === 1 ? 0 : 1)))],
        button: () => [press()],
        list: () => [move(0, 1)],
      })[kind]?.() ?? [];
    const run = await runLab(scene);
    for (const view of [run.view(1), run.view(2)]) {
      for (const control of [view.heading, ...view.tools, ...blocksOf(view)]) {
        for (const edited of edits(control))
          expect(checkScene({ ...edited, step: undefined }), control.label).not.toEqual(scene);
      }
    }
  });
});

test("a pixel's history lists every fragment, with the values that each test compared", async () => {
  const draws = [
    { points: level(0), stencil: { ref: 0x35, zpass: "REPLACE" }, depth: {} },
    whole({ scissor: [0, 0, 1, 1] }),
    whole({ stencil: { func: "GREATER", ref: 0x14, mask: 15 }, depth: {} }),
    { points: level(0.0001), scissor: [0, 0, 2, 2], depth: {} },
  ];
  const [step, history] = tablesOf(await lastView(frameScene(draws, { lab: "pipeline" })));
  expect(history).toEqual(["1|–|ALWAYS|0.5 < 1|", "2|out ✗|–|–|", "3|–|4 > 5 ✗|–|", "4|in|–|0.5001 < 0.5 ✗|"]);
  expect(step).toEqual([
    "Scissor|(1, 1) in [0, 2) × [0, 2)?|passes",
    "Stencil||off",
    "Depth|0.5001 < stored 0.5?|fails",
  ]);
});

test("a pixel's history ends in the colour that the picture shows", () => {
  const twelve = (min, max) =>
    fc.array(
      fc.integer({ min, max }).map((n) => n / 16),
      { minLength: 12, maxLength: 12 },
    );
  const func = fc.constantFrom(...COMPARISONS);
  const draw = fc.record(
    {
      mode: fc.constantFrom(...MODES),
      positions: twelve(-20, 20).map((numbers) => numbers.map((value, i) => (i % 4 === 3 ? value + 1 : value))),
      colors: twelve(0, 16),
      blend: fc.constant(over),
      depth: fc.record({ func }),
      stencil: fc.record({ func, zpass: fc.constant("INCR") }),
    },
    { requiredKeys: ["mode", "positions", "colors"] },
  );
  const more = fc.record({
    antialias: fc.record({ method: fc.constantFrom("none", "area", "msaa", "ssaa") }),
    blendSpace: fc.constantFrom("srgb", "linear"),
  });
  fc.assert(
    fc.property(fc.array(draw, { minLength: 3, maxLength: 5 }), more, (draws, settings) => {
      const scene = frameScene(draws, { size: [4, 4], ...settings });
      const ends = Array.from({ length: 16 }, (_, i) => inspectPixel(core, scene, [i % 4, i >> 2]).color);
      expect(ends.flat()).toEqual([...renderFrame(core, scene).pixels]);
    }),
  );
});

describe("the second picture of the blending lab", () => {
  // On black: near red and then far blue, each with alpha 0.6.
  const glass = (depth) => [
    { points: level(-0.5), color: [1, 0, 0, 0.6], blend: over, depth },
    { points: level(0.5), color: [0, 0, 1, 0.6], blend: over, depth },
  ];

  test.each([
    ["back-to-front", undefined, [61, 0, 153], [153, 0, 61]],
    ["depth-writes", {}, [153, 0, 0], [61, 0, 153]],
    ["depth-writes", undefined, [61, 0, 153], [153, 0, 0]],
    ["blend-space", undefined, [61, 0, 153], [134, 0, 203]], // 0.24 and 0.6 of full light.
  ])("%s, with depth %j", async (beside, depth, first, second) => {
    expect(firstPixels(await lastView(frameScene(glass(depth), { beside })))).toEqual([first, second]);
  });

  test("calls the layers sorted only if all of them are, on any step", async () => {
    const saysSorted = async (draws) =>
      JSON.stringify((await runLab(frameScene(draws, { beside: "back-to-front" }))).view(1).cards).includes("already");
    expect([await saysSorted(glass()), await saysSorted(glass().reverse())]).toEqual([false, true]);
  });
});

test("the WebGL2 calls set what changes from one draw to the next", async () => {
  const draws = [
    whole({ depth: {}, blend: over }),
    whole({ depth: { write: false }, blend: { ...over, srcAlpha: "ONE" } }),
    whole({ mode: "POINTS" }),
  ];
  const { source } = blocksOf(await lastView(frameScene(draws))).find(({ kind }) => kind === "listing");
  expect(
    source
      .replaceAll("gl.", "")
      .split("\n\n")
      .slice(1)
      .map((part) => part.replaceAll("\n", " ")),
  ).toEqual([
    "// Layer 1 enable(DEPTH_TEST); depthFunc(LESS); depthMask(true); enable(BLEND); blendEquation(FUNC_ADD); blendFunc(SRC_ALPHA, ONE_MINUS_SRC_ALPHA); drawArrays(TRIANGLES, 0, 3);",
    "// Layer 2 depthMask(false); blendFuncSeparate(SRC_ALPHA, ONE_MINUS_SRC_ALPHA, ONE, ONE_MINUS_SRC_ALPHA); drawArrays(TRIANGLES, 3, 3);",
    "// Layer 3 disable(DEPTH_TEST); disable(BLEND); drawArrays(POINTS, 6, 3);",
  ]);
});

test("the alpha slider keeps a layer's gradient", async () => {
  const colors = [0, 0.25, 0.5].flatMap((alpha) => [1, 1, 1, alpha]);
  const view = await lastView(frameScene([whole({ colors, blend: over })]));
  const slider = blocksOf(view).find(({ label }) => label === "Alpha");
  expect(slider.value).toBe(0.5);
  expect(slider.set(1).draws[0].colors.filter((_, i) => i % 4 === 3)).toEqual([0, 0.5, 1]);
});

test("z-fighting is named where few depth bits make two depths equal", async () => {
  // The depths 0.55 and 0.53 are both nearest to 8/15, but 140/255 and 135/255.
  const draws = [0.1, 0.06].map((z) => ({ points: level(z), depth: {} }));
  const words = async (depthBits) =>
    (await lastView(frameScene(draws, { lab: "pipeline", depthBits }))).cards[0].map(({ text = "" }) => plain(text));
  expect(String(await words(4))).toMatch(/only 16 depths.*z-fighting/);
  expect(String(await words(8))).not.toMatch(/z-fighting/);
});

test("the alpha slider of a checkerboard changes its squares, not its texture coordinates", async () => {
  const board = whole({ colors: Array(12).fill(0), checker: { even: [1, 0, 0, 1] }, blend: over });
  const slider = blocksOf(await lastView(frameScene([board]))).find(({ label }) => label === "Alpha");
  expect(slider.value).toBe(1);
  expect(firstPixels(await lastView(slider.set(0.4)))).toEqual([[102, 0, 0]]);
});

test("the WebGL2 calls draw every spoke", async () => {
  const draws = [{ mode: "LINES", points: points("1,1 2,1"), spokes: 5 }, whole({})];
  const { source } = blocksOf(await lastView(frameScene(draws))).find(({ kind }) => kind === "listing");
  expect(source.match(/drawArrays.*/g)).toEqual(["drawArrays(gl.LINES, 0, 10);", "drawArrays(gl.TRIANGLES, 10, 3);"]);
});

test.each([
  ["FUNC_ADD", "b·s + c·d"],
  ["FUNC_REVERSE_SUBTRACT", "c·d − b·s"],
  ["MAX", "max(s, d)"],
])("the pseudocode of a layer blended with %s runs %s", async (equation, rule) => {
  const view = await lastView(frameScene([whole({ blend: { equation } })]));
  const { lines, current } = blocksOf(view).find(({ kind }) => kind === "pseudocode");
  expect(lines[current.at(-1)]).toBe(`  d ← ${rule}, clamped to [0, 1]`);
});
