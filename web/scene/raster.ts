// A raster Scene is either a list of draws, or one shape and the classic algorithm that turns it into pixels.
import * as v from "valibot";
import { type RasterErrors, rasterErrors } from "../locales/raster-errors.ts";
import { SceneError } from "./error.ts";
import { between, commonFields, fields, integer, listOf, tuple } from "./fields.ts";
import { checkFrame, frameFields } from "./frame.ts";
import { parse } from "./parse.ts";

export const LINE_ALGORITHMS = ["dda", "bresenham", "wu"] as const;
export const FILL_RULES = ["even-odd", "nonzero"] as const;
export const MAX_SHAPE_SIDE = 1024;
export const MAX_VERTICES = 64;
export const MAX_CORNERS = 32;
/** JavaScript holds every whole number up to here, and every half. */
const FAR = 1e15;
/** The core tests fragments in 64-bit integers. */
const FAR_CORNER = 1e9;
const FAR_ORIGIN = 1e8;

const pair = <Item extends v.GenericSchema>(item: Item) => tuple([item, item]);
const pixel = pair(integer(-FAR, FAR));
const corner = pair(integer(-FAR_CORNER, FAR_CORNER));
const radius = integer(0, FAR);

const shapeFields = {
  lab: v.literal("raster"),
  ...commonFields,
  size: pair(integer(1, MAX_SHAPE_SIDE)),
  /** The bottom left pixel. */
  origin: v.optional(pair(integer(-FAR_ORIGIN, FAR_ORIGIN))),
  window: v.optional(
    v.variant("type", [
      fields({ type: v.literal("rect"), min: corner, max: corner }),
      fields({ type: v.literal("polygon"), points: listOf(corner, 3, MAX_CORNERS) }),
    ]),
  ),
};

export const shapeScene = v.variant("algorithm", [
  fields({
    ...shapeFields,
    algorithm: v.picklist(LINE_ALGORITHMS),
    points: pair(pixel),
    /** Shows all the segments that give this line's pixels, and one whose ends are moved by `offsets`. */
    samePixels: v.optional(fields({ offsets: pair(between(-1, 1)) })),
  }),
  fields({ ...shapeFields, algorithm: v.literal("midpoint-circle"), center: pixel, radius }),
  fields({ ...shapeFields, algorithm: v.literal("midpoint-ellipse"), center: pixel, radii: pair(radius) }),
  fields({
    ...shapeFields,
    algorithm: v.literal("scanline"),
    points: listOf(pair(between(-FAR, FAR)), 3, MAX_VERTICES),
    fillRule: v.optional(v.picklist(FILL_RULES)),
  }),
]);

export const drawsScene = fields({ lab: v.literal("raster"), ...frameFields });

export type ShapeScene = v.InferOutput<typeof shapeScene>;
export type LineScene = Extract<ShapeScene, { algorithm: (typeof LINE_ALGORITHMS)[number] }>;
export type CurveScene = Extract<ShapeScene, { center: unknown }>;
export type ScanlineScene = Extract<ShapeScene, { algorithm: "scanline" }>;
export type PixelWindow = NonNullable<ShapeScene["window"]>;
export type DrawsScene = v.InferOutput<typeof drawsScene>;
export type RasterScene = DrawsScene | ShapeScene;

export const isLine = (scene: RasterScene): scene is LineScene =>
  "algorithm" in scene && LINE_ALGORITHMS.some((name) => name === scene.algorithm);

export const radiiOf = (scene: CurveScene): [number, number] =>
  "radii" in scene ? scene.radii : [scene.radius, scene.radius];

export const fillRuleOf = (scene: ScanlineScene): (typeof FILL_RULES)[number] => scene.fillRule ?? "even-odd";

function refuseShape(field: string, reason: keyof RasterErrors): never {
  throw new SceneError(field, (language) => rasterErrors[language][reason]);
}

function checkShape(scene: ShapeScene): ShapeScene {
  const { window } = scene;
  if (window?.type === "rect" && (window.min[0] > window.max[0] || window.min[1] > window.max[1])) {
    refuseShape("window", "reversedWindow");
  }
  if (isLine(scene) && scene.samePixels) {
    if (scene.algorithm === "wu") refuseShape("samePixels", "samePixelsOfWu");
    if (window) refuseShape("samePixels", "samePixelsInWindow");
  }
  return scene;
}

export function checkRasterScene(input: unknown): RasterScene {
  const has = (field: string) => typeof input === "object" && input !== null && field in input;
  if (has("algorithm") && has("draws")) refuseShape("algorithm", "algorithmWithDraws");
  const isShape = !has("draws") && ["algorithm", "points", "center"].some(has);
  return isShape ? checkShape(parse(shapeScene, input)) : checkFrame(parse(drawsScene, input));
}
