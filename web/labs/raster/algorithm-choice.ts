// The page's title. Choosing another algorithm keeps the picture, and the shape too if the algorithm can draw it.
import type { RasterMessages } from "../../locales/raster.ts";
import { isLine, LINE_ALGORITHMS, MAX_SHAPE_SIDE, type RasterScene, radiiOf } from "../../scene/raster.ts";
import { type Choice, choice } from "../blocks.ts";
import { setUpOf } from "../shared/set-up.ts";
import { type Pair, pair, pixelAt } from "./editing.ts";

const ALGORITHMS = [...LINE_ALGORITHMS, "midpoint-circle", "midpoint-ellipse", "edge-functions", "scanline"] as const;

export const CORNER_COLORS = [0.9, 0.2, 0.2, 1, 0.1, 0.7, 0.3, 1, 0.15, 0.35, 0.9, 1];

function withAlgorithm(scene: RasterScene, algorithm: (typeof ALGORITHMS)[number]): RasterScene {
  const { version, lab } = scene;
  const size = pair(scene.size.map((side) => Math.min(side, MAX_SHAPE_SIDE)));
  const common = { version, lab, ...setUpOf(scene), size };
  if (algorithm === "edge-functions") {
    const points = [pixelAt({ size }, 0.1, 0.1), pixelAt({ size }, 1, 0.35), pixelAt({ size }, 0.4, 1)];
    return { ...common, clear: [1, 1, 1, 1], draws: [{ points, colors: CORNER_COLORS }] };
  }

  const picture = "draws" in scene ? common : { ...common, origin: scene.origin, window: scene.window };
  const at = (across: number, up: number) => pixelAt(picture, across, up);
  if (algorithm === "scanline") {
    return { ...picture, algorithm, points: [at(0.1, 0.1), at(0.9, 0.2), at(0.8, 0.9), at(0.5, 0.5), at(0.2, 0.8)] };
  }
  if (algorithm === "midpoint-circle" || algorithm === "midpoint-ellipse") {
    const center = "center" in scene ? scene.center : at(0.5, 0.5);
    const room: Pair = "center" in scene ? radiiOf(scene) : pair(size.map((side) => Math.floor(0.42 * side)));
    return algorithm === "midpoint-circle"
      ? { ...picture, algorithm, center, radius: Math.min(...room) }
      : { ...picture, algorithm, center, radii: [room[0], Math.min(room[1], Math.round(0.7 * room[0]))] };
  }
  if (!isLine(scene)) return { ...picture, algorithm, points: [at(0.1, 0.2), at(0.9, 0.7)] };
  return { ...scene, algorithm, samePixels: algorithm === "wu" ? undefined : scene.samePixels };
}

export const algorithmChoice = (say: RasterMessages, scene: RasterScene): Choice =>
  choice(
    say.algorithm,
    ALGORITHMS,
    "draws" in scene ? "edge-functions" : scene.algorithm,
    (algorithm) => withAlgorithm(scene, algorithm),
    (name) => say.algorithms[name],
  );
