import type { Language } from "../../locales/catalogue.ts";
import { rasterMessages } from "../../locales/raster.ts";
import type { DrawsScene, LineScene, RasterScene } from "../../scene/raster.ts";
import type { Example } from "../lab.ts";
import { namedExamples } from "../shared/named-examples.ts";
import { corners } from "../shared/picture/example-shapes.ts";
import { CORNER_COLORS } from "./algorithm-choice.ts";
import { type Pair, pair } from "./editing.ts";

const BLUE = [0.45, 0.62, 0.95, 1];
const GREEN = [0.4, 0.8, 0.62, 1];
const raster = { version: 1, lab: "raster" } as const;

const points = (text: string): Pair[] => corners(text).map(pair);

const line = (algorithm: LineScene["algorithm"], size: Pair, from: Pair, to: Pair): LineScene => ({
  ...raster,
  algorithm,
  size,
  points: [from, to],
});

const triangles = (draws: DrawsScene["draws"], pixel: Pair): DrawsScene => ({
  ...raster,
  size: [16, 12],
  clear: [1, 1, 1, 1],
  draws,
  pixel,
});

const SCENES = {
  dda: { ...line("dda", [15, 11], [1, 2], [13, 7]), step: 7 },
  bresenham: { ...line("bresenham", [15, 11], [20, 10], [30, 18]), origin: [18, 9], step: 6 },
  tie: { ...line("bresenham", [15, 11], [9, 9], [5, 1]), step: 4 },
  wu: line("wu", [15, 11], [1, 3], [13, 8]),
  circle: {
    ...raster,
    algorithm: "midpoint-circle",
    size: [27, 23],
    origin: [-13, -11],
    center: [0, 0],
    radius: 10,
    step: 6,
  },
  ellipse: {
    ...raster,
    algorithm: "midpoint-ellipse",
    size: [21, 15],
    origin: [-10, -7],
    center: [0, 0],
    radii: [8, 6],
    step: 7,
  },
  weights: triangles([{ points: points("1,1 15,4 6,11"), colors: CORNER_COLORS }], [7, 5]),
  sharedEdge: triangles(
    [
      {
        points: points("3.5,1.5 12.5,1.5 12.5,10.5 3.5,1.5 12.5,10.5 3.5,10.5"),
        colors: [BLUE, BLUE, BLUE, GREEN, GREEN, GREEN].flat(),
      },
    ],
    [7, 5],
  ),
  scanline: { ...raster, algorithm: "scanline", size: [16, 13], points: points("2,3 7,1 13,5 13,11 7,7 2,9"), step: 9 },
  star: {
    ...raster,
    algorithm: "scanline",
    size: [33, 27],
    points: points("16,25 8,1 29,16 3,16 24,1"),
    fillRule: "even-odd",
  },
  clippedCircle: {
    ...raster,
    algorithm: "midpoint-circle",
    size: [27, 27],
    center: [12, 12],
    radius: 11,
    window: { type: "rect", min: [7, 8], max: [25, 25] },
  },
  clippedEllipse: {
    ...raster,
    algorithm: "midpoint-ellipse",
    size: [37, 33],
    center: [18, 16],
    radii: [16, 10],
    window: { type: "polygon", points: points("10,2 35,9 22,17 33,30 6,29") },
  },
  clippedLine: {
    ...line("bresenham", [21, 17], [1, 3], [19, 10]),
    window: { type: "rect", min: [6, 6], max: [16, 13] },
  },
  samePixels: { ...line("bresenham", [11, 7], [1, 2], [9, 4]), samePixels: { offsets: [0.15, 0.1] } },
} satisfies Record<string, RasterScene>;

export function examples(language: Language): Example<RasterScene>[] {
  return namedExamples(SCENES, rasterMessages[language].examples, "bresenham");
}
