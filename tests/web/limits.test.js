// The sizes that docs/limits.md promises, what happens past them, and recovery from a trap.
import { describe, expect, test } from "vitest";
import { newCore } from "../../web/engine/core.ts";
import { clipPlanar } from "../../web/engine/planar.ts";
import { load, SceneError } from "../../web/index.ts";
import { Session } from "../../web/shell/session.ts";

const engine = await load();

const listOf = (length, item) => Array.from({ length }, (_, i) => item(i));
const WINDOW = { type: "rect", min: [0, 0], max: [20_000, 1] };
const lines = (shapes, more) => ({
  version: 1,
  lab: "lines",
  algorithm: "liang-barsky",
  window: WINDOW,
  shapes,
  ...more,
});
const zigzag = (count) => listOf(count, (i) => [i, i % 2 === 0 ? -1 : 2]);
const frame = (side, draws, more) => ({ version: 1, lab: "pipeline", size: [side, side], draws, ...more });
const COVER = [-1, -1, 0, 1, 3, -1, 0, 1, -1, 3, 0, 1];
const covers = (count) => ({ positions: Float32Array.from({ length: 12 * count }, (_, i) => COVER[i % 12]) });
/** Its teeth lie along one axis, and cross those of a comb along the other. */
const comb = (teeth, order) =>
  [...listOf(2 * teeth, (i) => [i + 1, i % 2 ? 3 * teeth : 0]), [2 * teeth + 1, -1], [0, -1]].map(order);

describe("within the limits", () => {
  test("a line of 20,000 points is clipped exactly", () => {
    const [{ exact }] = engine.clip(lines([{ type: "line", points: zigzag(20_000) }])).shapes;
    expect(exact).toHaveLength(19_999);
    expect(exact.at(-1).join(" ")).toBe("59995/3,0 59996/3,1");
  });

  test("a polygon with a hole, whose 10,000 cuts have different denominators, is clipped exactly", () => {
    const teeth = listOf(10_000, (i) => [i, i % 2 === 0 ? 0.5 : 2 + i / 1000]);
    const hole = [1, 2, 3].map((x) => [x, x === 2 ? 0.3 : 0.1]);
    const shapes = [{ type: "polygon", points: [...teeth, [10_000, 0], [0, 0]], holes: [hole] }];
    const [{ exact }] = engine.clip(lines(shapes, { lab: "polygons", algorithm: "sutherland-hodgman" })).shapes;
    expect(exact.map(({ length }) => length)).toEqual([5000 + 10_000 + 2, 3]);
    expect(exact[1].join(" ")).toBe("3,1/10 2,3/10 1,1/10");
  });

  test("200,000 triangles are drawn on 2048² pixels", () => {
    // 400 × 250 squares of 4 × 4 pixels, two triangles each.
    const corners = [0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 0, 1];
    const positions = Float32Array.from({ length: 200_000 * 12 }, (_, i) => {
      const [square, vertex, axis] = [Math.floor(i / 24), Math.floor(i / 4) % 6, i % 4];
      const cell = axis === 0 ? square % 400 : Math.floor(square / 400);
      return axis < 2 ? (4 * (cell + corners[2 * vertex + axis])) / 1024 - 1 : axis - 2;
    });
    const { counts } = engine.render(frame(2048, [{ positions }]));
    expect(counts).toMatchObject({ triangles: 200_000, written: 1600 * 1000 });
  });
});

describe("past a limit", () => {
  const line = (points, more) => ({ type: "line", points, ...more });
  const cases = {
    "100000 points": () => lines(listOf(2000, () => line(zigzag(100)))),
    "1000000 attribute values": () =>
      lines([line(zigzag(20_000), { attributes: Array(20_000).fill(Array(64).fill(0)) })]),
    "8000000 digits": () => lines([line(Array(20_000).fill(["1e300", "1e-300"]))]),
    "2000000 tests": () =>
      lines([line(zigzag(3000))], {
        algorithm: "edge-crossings",
        window: { type: "polygon", points: comb(500, (p) => p) },
      }),
    "100000 draws": () => frame(8, Array(100_001).fill({ positions: [] })),
    "4000000 vertices": () => frame(8, Array(5).fill({ positions: new Float32Array(4_000_000) })),
    "600000 vertices given as points": () => frame(8, Array(7).fill({ points: Array(100_000).fill([0, 0]) })),
    67108864: () => frame(4096, [], { antialias: { method: "msaa", samples: 16 } }),
  };
  const run = (scene) => ("size" in scene ? engine.render(scene) : engine.clip(scene));

  test.each(Object.keys(cases))("the refusal names the limit of %s", (limit) => {
    expect(() => run(cases[limit]())).toThrow(SceneError);
    expect(() => run(cases[limit]())).toThrow(`at most ${limit}`);
  });

  test("too much drawing is refused before the picture's memory is taken", async () => {
    const core = await newCore();
    expect(core.render(frame(4096, [covers(1000)]), undefined).refused.cause).toBe("too-much-work");
    expect(core.HEAPU8.length).toBeLessThan(32e6);
    expect(() => engine.render(frame(4096, [covers(1000)]))).toThrow(/more work than one Scene is allowed/);
  });

  const polygon = (points) => ({ type: "polygon", points });
  const crossings = (points, teeth, more) =>
    lines([line(points, more)], { algorithm: "edge-crossings", window: polygon(comb(teeth, (p) => p)) });
  const sideToSide = (count, width) => listOf(count, (i) => [i % 2 === 0 ? 0 : width, 1 + (i % 7)]);
  const polled = {
    "a fine tolerance": () => lines([line(zigzag(20_000))], { algorithm: "midpoint", tolerance: "1e-300" }),
    "many crossings": () => crossings(sideToSide(2000, 801), 400),
    "one segment through a large window": () => crossings(sideToSide(2, 20_001), 10_000),
    "many polygons in a large window": () =>
      lines(Array(5000).fill(polygon(zigzag(3))), {
        lab: "polygons",
        algorithm: "weiler-atherton",
        window: polygon(listOf(5000, (i) => [i, i * i])),
      }),
  };

  test.each(Object.keys(polled))("too much arithmetic is refused by its estimate: %s", async (name) => {
    const core = await newCore();
    expect(() => clipPlanar(core, polled[name]())).toThrow(/more work/);
    expect(core.HEAPU8.length).toBeLessThan(32e6);
  });

  test("a result too large to hold is refused before its memory is taken", async () => {
    const core = await newCore();
    const scene = crossings(sideToSide(4000, 41), 20, { attributes: listOf(4000, (i) => Array(64).fill(i % 2)) });
    expect(() => clipPlanar(core, scene)).toThrow(/not enough memory|more work/);
    expect(core.HEAPU8.length).toBeLessThan(64e6);
  });

  test("polygons that cross a million times are refused", () => {
    const window = { type: "polygon", points: comb(600, ([x, y]) => [y, x]) };
    const shapes = [{ type: "polygon", points: comb(600, (point) => point) }];
    expect(() => engine.clip(lines(shapes, { lab: "polygons", algorithm: "weiler-atherton", window }))).toThrow(
      /more work/,
    );
  });
});

test("after a trap the core says so, and its next call runs in a fresh instance", async () => {
  const core = await newCore();
  const memory = core.HEAPU8;
  memory.fill(0xff); // As a stray write would: the next allocation follows a wild pointer.
  expect(() => core.exactSum(1, "1/3")).toThrow(/stopped unexpectedly.*RuntimeError/);
  expect(core.exactSum(1, "1/3")).toBe("4/3");
  expect(core.HEAPU8.buffer).not.toBe(memory.buffer);
});

describe("long work in a session", () => {
  const short = lines([{ type: "line", points: zigzag(2) }]);
  const long = lines([{ type: "line", points: zigzag(20_000) }]);
  const opened = async () => {
    const updates = [];
    const session = new Session((update) => updates.push(update));
    await session.open(() => short);
    return { session, updates };
  };

  test("takes effect when it is done, and can be undone", async () => {
    const { session, updates } = await opened();
    session.edit(() => long);
    expect(session.progress).toBeDefined();
    expect(session.scene).toEqual(short);
    await expect.poll(() => updates.at(-1), { timeout: 100_000 }).toBe("edited");
    expect(session.progress).toBeUndefined();
    expect(session.run.result.shapes[0].pieces).toHaveLength(19_999);
    session.travel("undo");
    expect(session.scene).toEqual(short);
  });

  test("changes nothing if it is cancelled", async () => {
    const { session } = await opened();
    const opening = session.open(() => long);
    session.cancel();
    await opening;
    expect([session.scene, session.problem, session.progress]).toEqual([short, undefined, undefined]);
  });

  test("gives way to a later edit", async () => {
    const { session } = await opened();
    const opening = session.open(() => long);
    session.edit(() => ({ ...short, title: "Later" }));
    await opening;
    expect(session.scene).toEqual({ ...short, title: "Later" });
  });
});
