// What the camera sees: the result after the divide.
import type { Figure } from "../../figure/figure.ts";
import { cornersOf, type Mark } from "../../figure/marks.ts";
import type { Bounds } from "../../figure/viewport.ts";
import type { Tone } from "../../locales/rich.ts";
import { meshSettings } from "../../scene/volume.ts";
import { Lens } from "./lens.ts";
import { pickTriangle } from "./mesh-marks.ts";
import { anglesAfter } from "./onlooker.ts";
import { type Setting, withMesh } from "./setting.ts";
import { isWrong, Pen, piecesSketch, toneOf } from "./sketches.ts";
import { rasterize, solidsOf } from "./solids.ts";

const PICTURE_HEIGHT = 240;
const DEGREES_PER_PIXEL = 0.3;
const MAX_DOTS = 16;

type Answer = "clipped" | "truth";

function caption({ scene, say, subjects }: Setting, answer: Answer): [string, Tone] {
  if (scene.algorithm !== "after-divide") return [say.figures.camera, "muted"];
  if (answer === "truth") return [say.figures.right, "good"];
  return [say.figures.faulty, subjects.some(isWrong) ? "bad" : "muted"];
}

export function cameraView(setting: Setting, answer: Answer): Figure {
  const { scene, core, matrix, subjects, result } = setting;
  // The matrix divides x by the picture's width and y by its height.
  const aspect = Math.min(Math.max((matrix[1]?.[1] ?? 1) / (matrix[0]?.[0] ?? 1) || 1, 0.4), 2.5);
  const screen: Bounds = [-aspect, -1, aspect, 1];
  const lens = new Lens(core, ([x, y, z, w]) => [aspect * x, y, -z, w], 10);

  const [name, tone] = caption(setting, answer);
  const sketch = subjects.flatMap((subject) => {
    const clipped = subject[answer] ?? subject.clipped;
    const paint = answer === "truth" ? "good" : toneOf(subject);
    const corners = clipped.pieces.flat();
    const dots =
      corners.length > MAX_DOTS || result.mesh ? [] : corners.flatMap((at) => new Pen(setting).dot(at, paint));
    return [...piecesSketch(setting, subject.shape, clipped, paint), ...dots];
  });
  const solids = solidsOf(setting, answer);
  const size: [number, number] = [Math.round(aspect * PICTURE_HEIGHT), PICTURE_HEIGHT];
  const picture: Mark[] =
    solids.length > 0
      ? [{ kind: "pixels", picture: rasterize(core, solids, size), bounds: screen, translucent: true }]
      : [];

  const { mesh } = scene;
  return {
    description: name,
    bounds: [-aspect, -1, aspect, 1.36],
    margin: 4,
    marks: [
      ...picture,
      { kind: "path", points: cornersOf(screen), closed: true, stroke: "muted", width: 1.25 },
      ...lens.marks(sketch, true),
      { kind: "label", text: name, place: { at: [0, 1.2] }, tone, style: "small" },
    ],
    drag: mesh && ((by) => withMesh(scene, { look: anglesAfter(meshSettings(mesh).look, by, DEGREES_PER_PIXEL) })),
    pick: (at) => result.mesh && pickTriangle(scene, lens, at, [result.mesh]),
  };
}
