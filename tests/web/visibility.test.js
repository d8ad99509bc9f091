import { describe, expect, test, vi } from "vitest";
import { loadCore } from "../../web/engine/core.ts";
import { facingOf, meshFrame, sketchOf } from "../../web/engine/facing.ts";
import { drawTown, FATES, frustumSteps, occlusionStep } from "../../web/engine/town.ts";
import { load, SceneError } from "../../web/index.ts";
import lab from "../../web/labs/visibility/lab.ts";
import { mapLegend } from "../../web/labs/visibility/town-figures.ts";
import { loadMessages } from "../../web/locales/catalogue.ts";
import { plain } from "../../web/locales/rich.ts";
import { visibilityMessages } from "../../web/locales/visibility.ts";
import { seededRandom } from "../bench/measure.js";
import { frameScene, points } from "../scenes.js";
import { expectSoundSteps, runLab } from "./lab-views.js";

const [engine, core] = await Promise.all([load(), loadCore()]);

const town = (more) => ({ version: 1, lab: "visibility", size: [96, 61], town: {}, ...more });
const mesh = (name, more) => ({ version: 1, lab: "visibility", size: [64, 64], mesh: name, ...more });
const draws = (list, more) => frameScene(list, { lab: "visibility", size: [8, 8], ...more });
const samePixels = (a, b) => Buffer.from(a.pixels).equals(b.pixels);

const ALL_ON = { frustum: "bvh", occlusion: true, earlyZ: true, frontToBack: true };

/** In streets, in houses, over the roofs and under the ground, with every lens. */
function anyCamera(random) {
  const from = (low, high) => low + (high - low) * random();
  const height = random() < 0.7 ? from(-1, 25) : from(25, 200);
  const position = [from(-150, 150), height, from(-150, 150)];
  return { position, yaw: from(-180, 180), pitch: from(-89, 40) * random(), fov: from(10, 120), far: from(30, 700) };
}

/** In the main street, with most of the town ahead. */
function streetCamera(random) {
  return { position: [0, 2 + 8 * random(), 80 + 100 * random()], yaw: 80 * random() - 40, pitch: 10 * random() - 5 };
}

describe("the town", () => {
  test.each([0, 1, 2, 2 ** 32 - 1])("of seed %i has at least 50,000 triangles", (seed) => {
    expect(engine.render(town({ town: { seed } })).counts.triangles).toBeGreaterThanOrEqual(50_000);
  });

  test.each([1, 2, 3, 4])(
    "keeps every pixel under each switch and under all, from 30 cameras of seed %i",
    (seed) => {
      const random = seededRandom(1974 * seed);
      for (let i = 0; i < 30; i++) {
        const scene = town({ town: { seed, blocks: seed === 1 ? 10 : 5 }, camera: anyCamera(random) });
        const unculled = engine.render(scene);
        const grid = { frustum: "grid", cells: 1 + (i % 16) };
        const single = [{ frustum: "objects" }, grid, ...Object.entries(ALL_ON).map(([name, on]) => ({ [name]: on }))];
        for (const culling of [...single, ALL_ON, { ...ALL_ON, ...grid }]) {
          const what = JSON.stringify([scene.camera, culling]);
          expect(samePixels(engine.render({ ...scene, culling }), unculled), what).toBe(true);
        }
      }
    },
    60_000,
  );

  test("each switch lowers the work that it claims to lower, and no other", () => {
    const random = seededRandom(1993);
    for (let i = 0; i < 10; i++) {
      const camera = streetCamera(random);
      const work = (culling) => {
        const { counts, boxTests } = engine.render(town({ camera, culling }));
        return { ...counts, boxTests };
      };
      const [off, each] = [work({}), work({ frustum: "objects" })];
      for (const frustum of ["grid", "bvh"]) {
        const culled = work({ frustum });
        expect(culled.triangles).toBeLessThan(off.triangles);
        expect(culled.boxTests).toBeLessThan(each.boxTests);
        expect(culled.fragments).toBe(off.fragments);
      }
      const occluded = work({ occlusion: true });
      expect(occluded.triangles).toBeLessThan(off.triangles);
      expect(occluded.fragments).toBeLessThan(off.fragments);

      const early = work({ earlyZ: true });
      expect(off.shaded).toBe(off.fragments);
      expect(early.shaded).toBeLessThan(off.shaded);
      expect(early.fragments).toBe(off.fragments);

      expect(work({ frontToBack: true }).written).toBeLessThan(off.written);
      expect(work({ frontToBack: true, earlyZ: true }).shaded).toBeLessThan(early.shaded);
      expect(work({ frontToBack: true, occlusion: true }).triangles).toBeLessThan(occluded.triangles);
    }
  }, 60_000);

  test("the funnel narrows from the whole town to the pixels that are not sky", () => {
    const { funnel, counts, pixels } = engine.render(town({ clear: [0, 0, 0, 0], culling: ALL_ON }));
    const stages = Object.values(funnel);
    for (const unit of ["objects", "triangles", "fragments"]) {
      const column = stages.map((stage) => stage[unit]);
      expect(column).toEqual(column.toSorted((a, b) => b - a));
    }
    expect(funnel.town.objects).toBe(400);
    expect(funnel.occlusion.triangles).toBe(counts.triangles);
    expect(funnel.visible.fragments).toBe(pixels.filter((alpha, i) => i % 4 === 3 && alpha > 0).length);
  });

  test("the hierarchy's steps settle each object once, as the picture does", () => {
    const scene = town({ culling: { frustum: "bvh" } });
    const { steps, settledAt } = frustumSteps(core, scene);
    const { fates } = drawTown(core, scene);
    expect(steps[0].objects).toBe(400);
    expect(settledAt.map((at) => steps[at].verdict === "outside")).toEqual(
      [...fates].map((i) => FATES[i] === "outside"),
    );
    const settling = steps.filter(({ verdict, objects }) => verdict !== "crossing" || objects === 1);
    expect(settling.reduce((sum, { objects }) => sum + objects, 0)).toBe(400);
  });

  test("the occlusion steps give the verdicts and the picture of the whole frame", () => {
    const scene = town({ town: { blocks: 3 }, camera: { position: [0, 3, 85] }, culling: ALL_ON });
    const { result, fates } = drawTown(core, scene);
    const count = result.funnel.frustum.objects;
    const steps = Array.from({ length: count }, (_, place) => occlusionStep(core, scene, place));
    const hidden = steps.map((step) => step.test.verdict === "hidden");
    expect(hidden).toContain(true);
    expect(hidden).toEqual(steps.map(({ object }) => FATES[fates[object]] === "occluded"));
    expect(samePixels(occlusionStep(core, scene, count).picture, result)).toBe(true);
  });

  test.each([
    ["it", "■ 1 disegnato □ 2 nascosti"],
    ["ro", "■ 1 desenat □ 2 ascunse"],
  ])("the map's legend agrees with its counts in %s", async (language, words) => {
    await loadMessages(language);
    const legend = mapLegend(["occluded", "drawn", "occluded"], visibilityMessages[language].map.fates);
    expect(plain(legend).replace(/\s/g, " ")).toBe(words);
  });

  test("the lab draws a large picture small at first, and drops the rest when the Scene is replaced", () => {
    vi.useFakeTimers();
    const widthOf = (run) => run.view(0).stages[0].figure.bounds[2];
    const [dropped, kept] = [true, false].map((replaced) => {
      const work = new AbortController();
      const scene = town({ size: [1024, 600], town: { blocks: 1 } });
      const run = lab.run(scene, { core, language: "en", signal: work.signal, refresh() {} });
      if (replaced) work.abort();
      return run;
    });
    vi.runAllTimers();
    vi.useRealTimers();
    expect(widthOf(dropped)).toBeLessThan(1024);
    expect(widthOf(kept)).toBe(1024);
    expect(JSON.stringify(kept.view(0).cards)).toContain("0 of 614,400\u00a0pixels differ");
  });
});

describe("back faces", () => {
  test("the cross product is that of the hand calculation, and turns with the order", () => {
    const scene = draws([{ points: points("1,1 7,2 3,6 1,1 3,6 7,2"), cull: "BACK" }]);
    // (6, 1) × (2, 5) = 30 − 2.
    expect(facingOf(core, scene, 0)).toMatchObject({ fate: "kept", projected: { u: [6, 1], v: [2, 5], cross: 28 } });
    expect(facingOf(core, scene, 1)).toMatchObject({ fate: "culled", projected: { cross: -28 } });
  });

  test("a cube shows one side from straight ahead, and three from a corner", () => {
    const culled = (yaw, pitch) => engine.render(mesh("cube", { cull: "BACK", camera: { yaw, pitch } })).counts.culled;
    expect([culled(0, 0), culled(45, -35)]).toEqual([10, 6]);
  });

  test.each(["sphere", "torus", "terrain"])(
    "the sign in the window agrees with the normal in the world: %s",
    (name) => {
      const scene = mesh(name, { size: [1000, 1000], subpixelBits: 8, cull: "BACK" });
      const frame = meshFrame(core, scene);
      for (const { index, back } of sketchOf(core, scene).triangles) {
        const { projected, fate } = facingOf(core, frame, index);
        expect([projected.cross < 0, fate === "culled"]).toEqual([back, back]);
      }
    },
  );

  test("culling keeps the picture of a closed mesh, and loses the underside of terrain", () => {
    const keeps = (name, pitch) => {
      const scene = mesh(name, { subpixelBits: 8, camera: { pitch } });
      return samePixels(engine.render(scene), engine.render({ ...scene, cull: "BACK" }));
    };
    expect([keeps("sphere", 30), keeps("torus", 30), keeps("terrain", -60), keeps("terrain", 30)]).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test("only terrain with culled faces is said to hide them behind hills", async () => {
    const tetrahedron = {
      vertices: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1],
      triangles: [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3],
    };
    const namesHills = async (name, pitch) => {
      const scene = mesh(name, { cull: "BACK", subpixelBits: 8, camera: { yaw: 20, pitch } });
      return JSON.stringify((await runLab(scene)).view(0).cards).includes("hills");
    };
    expect(await namesHills("terrain", -35)).toBe(true);
    expect(await namesHills("terrain", -89)).toBe(false);
    expect(await namesHills(tetrahedron, -35)).toBe(false);
  });

  test("a click picks the same triangle in either view", async () => {
    const scene = mesh("cube", { camera: { yaw: 0, pitch: 0 }, outside: { yaw: 0, pitch: 0 } });
    const [camera, outside] = (await runLab(scene)).view(0).stages.map(({ figure }) => figure);
    const picked = [camera.pick([42, 27]), outside.pick([0.4, -0.2]), camera.pick([22, 37])];
    expect(picked.map(({ triangle }) => triangle)).toEqual([2, 2, 3]);
  });
});

test("plain draws give the picture that they give in any lab", () => {
  const scene = draws([{ points: points("0,0 8,1 3,8"), color: [1, 0, 0, 1] }], { antialias: { method: "msaa" } });
  expect(engine.render(scene)).toEqual(engine.render({ ...scene, lab: "blending" }));
});

test.each([
  ["no draws", draws([])],
  ["only lines", draws([{ mode: "LINES", points: points("0,0 8,8") }])],
  ["a corner behind the camera", draws([{ positions: [0, 0, 0, 1, 1, 0, 0, 1, 0, 1, -2, -1] }])],
  ["a triangle without area", draws([{ mode: "TRIANGLE_STRIP", points: points("0,0 2,2 4,4 0,4") }])],
  ["a camera that sees only sky", town({ camera: { position: [0, 900, 0], pitch: 89 }, culling: ALL_ON })],
  ["one pixel of one block", town({ size: [1, 1], town: { blocks: 1 }, culling: ALL_ON, explain: "occlusion" })],
  ["each object in turn", town({ town: { blocks: 2 }, culling: { frustum: "objects" }, explain: "frustum" })],
])("the lab explains %s", (_, scene) => expectSoundSteps(scene));

test.each([
  [{ version: 1, lab: "visibility", size: [4, 4] }, /^draws: give draws, a mesh/],
  [town({ draws: [] }), /either draws or town/],
  [town({ town: { blocks: 17 } }), /^town.blocks: expected at most 16/],
  [town({ size: [2000, 10] }), /^size\[0\]: expected at most 1024/],
  [town({ camera: { pitch: 90 } }), /^camera.pitch: expected at most 89/],
  [town({ culling: { frustum: "octree" } }), /^culling.frustum: .*"bvh"/],
  [town({ explain: "occlusion" }), /^explain: .*culling.occlusion/],
  [mesh("cube", { triangle: 12 }), /^triangle: .*from 0 to 11/],
])("refusal %#", (scene, message) => {
  expect(() => engine.render(scene)).toThrow(SceneError);
  expect(() => engine.render(scene)).toThrow(message);
});
