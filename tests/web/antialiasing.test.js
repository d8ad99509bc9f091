import fc from "fast-check";
import polygonClipping from "polygon-clipping";
import { afterEach, describe, expect, test, vi } from "vitest";
import { drawTile, pictureError, resolveSum } from "../../web/engine/antialiasing.ts";
import { loadCore } from "../../web/engine/core.ts";
import { inspectPixel, windowPoints } from "../../web/engine/rendering.ts";
import { load, SceneError } from "../../web/index.ts";
import lab from "../../web/labs/antialiasing/lab.ts";
import { measurer } from "../../web/labs/antialiasing/measurement.ts";
import { SlicedPicture } from "../../web/labs/antialiasing/sliced-picture.ts";
import { antialiasingMessages } from "../../web/locales/antialiasing.ts";
import { plain } from "../../web/locales/rich.ts";
import { frameScene, points } from "../scenes.js";
import { blocksOf, expectSoundSteps, runLab } from "./lab-views.js";

const [engine, core] = await Promise.all([load(), loadCore()]);

const WHITE = [1, 1, 1, 1];
const scene = (draws, antialias, more) => frameScene(draws, { lab: "antialiasing", size: [8, 8], antialias, ...more });
const white = (text, more) => ({ points: points(text), color: WHITE, ...more });
const reds = ({ pixels }) => [...pixels].filter((_, i) => i % 4 === 0);
/** White where x is below `edge`. */
const leftOf = (edge) => white(`${edge},-999 ${edge},999 -999,0`);
const example = (name) =>
  lab.examples("en").find(({ title }) => title === antialiasingMessages.en.examples[name].title).scene;
const texts = (view) => blocksOf(view).flatMap(({ text }) => (text ? plain(text) : []));

function errorOf(frame, antialias) {
  const measurement = measurer(core, frame)(antialias, 0);
  measurement.picture.finish();
  measurement.reference.finish();
  return measurement.error.rms;
}

describe("area coverage", () => {
  const shoelace = (ring) =>
    ring.reduce((sum, [x, y], i) => sum + (ring.at(i - 1)[0] * y - ring.at(i - 1)[1] * x), 0) / 2;
  function expectExact(draw, polygon) {
    reds(engine.render(scene([draw], { method: "area" }))).forEach((red, i) => {
      const [x, y] = [i % 8, i >> 3];
      const square = points(`${x},${y} ${x + 1},${y} ${x + 1},${y + 1} ${x},${y + 1}`);
      const [[ring = []] = []] = polygonClipping.intersection([polygon], [square]);
      expect(Math.abs(red - 255 * shoelace(ring))).toBeLessThanOrEqual(1);
    });
  }
  const point = (low, high) => {
    const coordinate = fc.integer({ min: 997 * low, max: 997 * high }).map((n) => n / 997);
    return fc.tuple(coordinate, coordinate);
  };

  test("of a triangle is within 1 of 255 of what another clipper finds, also where the picture cuts it", () => {
    const triangle = fc
      .tuple(point(-5, 13), point(-5, 13), point(-5, 13))
      .filter((ring) => Math.abs(shoelace(ring)) > 1e-3);
    fc.assert(
      fc.property(triangle, (ring) => expectExact({ points: ring, color: WHITE }, ring)),
      { numRuns: 150 },
    );
  });

  test("of a line is that of a rectangle one pixel wide", () => {
    fc.assert(
      fc.property(point(0, 8), point(0, 8), ([ax, ay], [bx, by]) => {
        const length = Math.hypot(bx - ax, by - ay);
        fc.pre(length > 0.5);
        const [dx, dy] = [(ay - by) / length / 2, (bx - ax) / length / 2];
        const corners = `${ax - dx},${ay - dy} ${bx - dx},${by - dy} ${bx + dx},${by + dy} ${ax + dx},${ay + dy}`;
        expectExact(white(`${ax},${ay} ${bx},${by}`, { mode: "LINES" }), points(corners));
      }),
      { numRuns: 50 },
    );
  });
});

describe("sample patterns", () => {
  const places = (antialias, pixel = [0, 0]) =>
    inspectPixel(core, scene([], antialias), pixel).samples.map(({ position }) => position);

  test("four rotated samples lie where those of 4× MSAA do, and four on a grid where those of SSAA do", () => {
    expect(places({ method: "ssaa", pattern: "rotated" })).toEqual(places({ method: "msaa" }));
    expect(places({ method: "msaa", pattern: "grid" })).toEqual(points("0.25,0.25 0.75,0.25 0.25,0.75 0.75,0.75"));
  });

  test.each([4, 9, 25, 64])("%i rotated samples each have a row and a column to themselves", (samples) => {
    const all = places({ method: "ssaa", samples, pattern: "rotated" });
    for (const axis of [0, 1]) expect(new Set(all.map((at) => Math.floor(at[axis] * samples))).size).toBe(samples);
  });

  test("jittered samples keep to their cells, and differ from pixel to pixel", () => {
    const jittered = { method: "msaa", samples: 8, pattern: "jittered" };
    const pixels = points("0,0 1,0 0,1 7,7").map((pixel) => places(jittered, pixel));
    for (const all of pixels) {
      expect(all.map(([x, y]) => Math.floor(4 * x) + 4 * Math.floor(2 * y))).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    }
    expect(new Set(pixels.map(String)).size).toBe(4);
  });

  test("jitter is right on average where a grid is wrong in every pixel", () => {
    const mean = (pattern) => {
      const frame = scene(
        [white("0,-999 0.375,-999 0.375,9999"), white("0,-999 0.375,9999 0,9999")],
        { method: "ssaa", pattern },
        { size: [1, 4000] },
      );
      return reds(engine.render(frame)).reduce((a, b) => a + b) / 4000 / 255;
    };
    expect(mean("grid")).toBeCloseTo(0.5, 2);
    expect(Math.abs(mean("jittered") - 0.375)).toBeLessThan(0.01);
  });

  test("samples by hand count where they were put", () => {
    const pattern = points("0.1,0.5 0.2,0.5 0.3,0.5 1,1");
    expect(engine.render(scene([leftOf(0.375)], { method: "msaa", pattern })).pixels[0]).toBe(191);
  });

  test("off the grid, SSAA still shades each sample and MSAA each pixel", () => {
    const drawn = (method, pattern) => engine.render(scene([white("1,1 7,2 3,7")], { method, pattern, samples: 16 }));
    const [ssaa, msaa] = [drawn("ssaa", "rotated"), drawn("msaa", "grid")];
    expect(ssaa.counts.shaded).toBe(ssaa.counts.fragments);
    expect(msaa.counts.shaded).toBe(reds(msaa).filter((red) => red > 0).length);
  });
});

describe("resolving", () => {
  test.each(["msaa", "ssaa", "area"])("half of white is 128 as stored and 188 as light, with %s", (method) => {
    const half = (resolve) => engine.render(scene([leftOf(0.5)], { method, resolve })).pixels[0];
    expect([half("srgb"), half("linear")]).toEqual([128, 188]);
  });

  test("a tent spreads an edge on a pixel's border to both sides", () => {
    // Along x the four samples weigh 1/4, 3/4, 3/4 and 1/4, so the outer one is 1/8 of the whole.
    const row = reds(engine.render(scene([leftOf(2)], { method: "ssaa", filter: "tent" }))).slice(0, 4);
    expect(row).toEqual([255, 223, 32, 0]);
  });

  test("two halves of a pixel leave a quarter of the background with area coverage, and none with samples", () => {
    const halves = [white("0,0 8,0 8,8"), white("0,0 8,8 0,8")];
    const { terms } = resolveSum(core, scene(halves, { method: "area" }), [3, 3]);
    expect(terms.map(({ color, weight }) => [color[0], weight])).toEqual(points("255,0.75 0,0.25"));
    expect(new Set(reds(engine.render(scene(halves, { method: "msaa" }))))).toEqual(new Set([255]));
  });
});

const anyMethod = fc.oneof(
  fc.record({ method: fc.constantFrom("none", "area"), resolve: fc.constantFrom("srgb", "linear") }),
  fc.record({
    method: fc.constantFrom("msaa", "ssaa"),
    samples: fc.constantFrom(4, 16),
    pattern: fc.constantFrom("grid", "rotated", "jittered"),
    filter: fc.constantFrom("box", "tent"),
    resolve: fc.constantFrom("srgb", "linear"),
  }),
);
const anyTriangles = (side) => {
  const along = fc.integer({ min: -8, max: 4 * side + 8 }).map((n) => n / 4);
  const corner = fc.tuple(along, along, fc.constantFrom(-0.5, 0, 0.5));
  const colors = fc.array(fc.constantFrom(0, 0.4, 1), { minLength: 12, maxLength: 12 });
  const draw = fc.record({ points: fc.tuple(corner, corner, corner), colors, depth: fc.constant({}) });
  return fc.array(draw, { minLength: 1, maxLength: 3 });
};

test("a picture drawn in slices is the one that render gives, at the same cost", () => {
  fc.assert(
    fc.property(anyTriangles(70), anyMethod, (draws, antialias) => {
      const frame = scene(draws, antialias, { size: [70, 67] });
      const sliced = new SlicedPicture(core, frame);
      sliced.advance();
      expect(sliced.done).toBe(false);
      sliced.finish();
      const { pixels, counts } = engine.render(frame);
      expect([Buffer.from(sliced.pixels).equals(pixels), sliced.shaded]).toEqual([true, counts.shaded]);
    }),
    { numRuns: 30 },
  );
});

test("the sum that explains a pixel comes to the pixel", () => {
  fc.assert(
    fc.property(anyTriangles(4), anyMethod, fc.nat(15), (draws, antialias, i) => {
      const frame = scene(draws, { ...antialias, resolve: "srgb" }, { size: [4, 4] });
      const pixel = [i % 4, i >> 2];
      const red = reds(engine.render(frame))[i];
      const sum = resolveSum(core, frame, pixel).terms.reduce((all, { color, weight }) => all + weight * color[0], 0);
      // Area coverage rounds after each of its fragments.
      expect(Math.abs(sum - red)).toBeLessThan(0.501 * (antialias.method === "area" ? draws.length : 1));
      expect(inspectPixel(core, frame, pixel).color[0]).toBe(red);
    }),
  );
});

describe("error and cost", () => {
  test("the error is the root mean square over red, green and blue", () => {
    const picture = (...pixels) => ({ width: 2, height: 1, pixels: Uint8Array.from(pixels) });
    const { rms, largest } = pictureError(core, picture(153, 204, 0, 0, 9, 9, 9, 9), picture(0, 0, 0, 255, 9, 9, 9, 9));
    expect(rms).toBeCloseTo(Math.sqrt((0.6 ** 2 + 0.8 ** 2) / 6));
    expect(largest).toBeCloseTo(0.8);
  });

  test("a panel shows the error, memory, shading and sum of the hand calculation", async () => {
    // One column of 8 is 5/16 covered. MSAA finds 1/4, which is 64 against 80: 16/255/√8 = 2.2%.
    const frame = scene([leftOf(4.3125)], { method: "msaa" }, { pixel: [4, 4] });
    errorOf(frame, frame.antialias);
    expect(texts((await runLab(frame)).view(0))).toEqual(
      expect.arrayContaining([
        "1 of 4 covered",
        "Error 2.2%",
        "Memory 2.3 kB (4×)",
        expect.stringMatching(/^Shaded 4\d$/),
        "R = (3\u00a0·\u00a00 + 1\u00a0·\u00a0255)/4 ≈\u00a064",
      ]),
    );
  });

  test("SSAA mends the checkerboard, and MSAA with as many samples does not", () => {
    const [none, msaa, ssaa] = ["none", "msaa", "ssaa"].map((method) =>
      errorOf(example("checkerboard"), { method, samples: 16 }),
    );
    expect(msaa).toBeGreaterThan(0.85 * none);
    expect(ssaa).toBeLessThan(0.3 * none);
  });

  test("samples smooth the line where two triangles intersect, and area coverage does not", () => {
    const frame = example("intersecting");
    const colors = (method) => resolveSum(core, { ...frame, antialias: { method } }, frame.pixel).terms.length;
    expect([colors("msaa"), colors("area")]).toEqual([2, 1]);
  });

  test("the three lines of the aliasing example have the same pixels only without anti-aliasing", () => {
    const frame = example("samePixels");
    const rows = (method) =>
      new Set(
        [2, 6, 10].map((y) =>
          String(drawTile(core, { ...frame, antialias: { method } }, [0, y - 1, 12, y + 2]).pixels),
        ),
      ).size;
    expect([rows("none"), rows("area")]).toEqual([1, 3]);
  });
});

describe("slow work", () => {
  afterEach(() => vi.useRealTimers());

  function open(edge) {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const [work, refresh] = [new AbortController(), vi.fn()];
    const frame = scene([leftOf(edge)], {}, { size: [64, 64] });
    const run = lab.run(frame, { core, language: "en", signal: work.signal, refresh });
    return { work, refresh, line: () => texts(run.view(0)).find((text) => /^(Error|Measuring)/.test(text)) };
  }

  test("shows its progress, and then the error", () => {
    const { line, refresh } = open(40.25);
    expect(line()).toMatch(/^Measuring, \d+% done$/);
    vi.runAllTimers();
    expect(refresh).toHaveBeenCalled();
    expect(line()).toBe("Error 3.1%"); // A quarter, in one column of 64.
  });

  test("stops when the Scene is replaced", () => {
    const { line, work } = open(41.25);
    line();
    expect(vi.getTimerCount()).toBe(1);
    work.abort();
    expect(vi.getTimerCount()).toBe(0);
  });
});

test("spokes and the film turn by true angles in a picture that is not square", () => {
  const rounded = (frame) =>
    windowPoints(core, frame)[0].map((at) => at.map((value) => Math.round(1000 * value) / 1000));
  const frame = scene([white("5,4 8,4", { mode: "LINES", spokes: 4 })], {}, { size: [16, 8] });
  expect(rounded(frame)).toEqual(points("5,4 8,4 5,4 5,7 5,4 2,4 5,4 5,1"));
  expect(rounded({ ...frame, turn: 90 }).slice(0, 2)).toEqual(points("8,1 8,4"));
});

test.each([
  ["an empty picture", scene([], {}, { showError: true })],
  [
    "many colours in a pixel",
    scene(
      [{ points: points("0,0 9,0 0,9"), colors: [1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1] }],
      { method: "ssaa", samples: 1024, filter: "tent" },
      { pixel: [0, 0] },
    ),
  ],
  ["no GPU", scene([leftOf(3)], {}, { compareGpu: true })],
])("the lab explains %s", (_, frame) => expectSoundSteps(frame));

test.each([
  [scene([], { method: "msaa", samples: 3 }), /^antialias.samples: .*2, 4, 8, 16/],
  [scene([], { method: "ssaa", samples: 81, pattern: "jittered" }), /^antialias.samples: .*square number .*64/],
  [
    scene([], {}, { size: [4096, 4096], compare: [{ method: "msaa", samples: 8 }] }),
    /^compare\[0\].samples: .*67108864/,
  ],
  [scene([], { method: "msaa", pattern: [[0, 0]] }), /^antialias.pattern: .*each of the 4 samples, but found 1/],
  [scene([], { method: "msaa", samples: 2, pattern: points("0,0 0,2") }), /^antialias.pattern\[1\]\[1\]: .*at most 1/],
  [scene([], { method: "msaa", pattern: "poisson" }), /^antialias.pattern: .*"jittered"/],
  [scene([], { method: "area", filter: "tent" }), /^antialias.filter: only .*"ssaa" and "msaa"/],
  [scene([white("0,0 1,0 0,1", { mode: "TRIANGLE_FAN", spokes: 3 })]), /^draws\[0\].spokes: .*TRIANGLES, LINES/],
  [scene([white("0,0 1,0", { spokes: 3 })]), /^draws\[0\].spokes: .*multiple of 3/],
  [scene([white("0,0 1,0 0,1", { checker: {} })]), /^draws\[0\].checker: a checker needs colors/],
])("refusal %#", (frame, message) => {
  expect(() => engine.render(frame)).toThrow(SceneError);
  expect(() => engine.render(frame)).toThrow(message);
});
