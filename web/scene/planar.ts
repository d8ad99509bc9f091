// Scenes of the two labs that clip in the plane.
import * as v from "valibot";
import { planarErrors } from "../locales/planar-errors.ts";
import { toNumber } from "./coordinate.ts";
import { SceneError } from "./error.ts";
import { between, commonFields, coordinate, fields, listOf, sideOrder, tuple } from "./fields.ts";
import { MAX_POINTS } from "./limits.ts";
import { parse } from "./parse.ts";
import { checkBox, checkShapes, shapeSchema } from "./shapes.ts";

export const LINE_ALGORITHMS = [
  "brute-force",
  "cohen-sutherland",
  "liang-barsky",
  "cyrus-beck",
  "nicholl-lee-nicholl",
  "skala",
  "midpoint",
  "edge-crossings",
] as const;
/** Their window is a segment. */
export const SEGMENT_ALGORITHMS = ["segment-implicit", "segment-parametric"] as const;
export const POLYGON_ALGORITHMS = ["sutherland-hodgman", "weiler-atherton"] as const;
export const TRIANGULATIONS = ["never", "at-end", "each-boundary"] as const;
export const RACE_MEASURES = ["operations", "comparisons", "products", "time"] as const;
export const HARD_LINES = ["any", "diagonal"] as const;
/** Beside the Scene's own algorithm. */
export const MAX_COMPARED = 3;

const point = tuple([coordinate, coordinate]);
const ring = listOf(point, 3, MAX_POINTS);

const notation = fields({
  bits: v.optional(sideOrder("LRBT", "rectSides")),
  order: v.optional(sideOrder("LRBT", "rectSides")),
  y: v.optional(v.picklist(["up", "down"])),
  numbers: v.optional(v.picklist(["fractions", "decimals"])),
  /** Whether Cohen–Sutherland swaps the ends, so as always to move the first. */
  ends: v.optional(v.picklist(["keep", "swap"])),
  /** Which way Cyrus–Beck's normals point. */
  normals: v.optional(v.picklist(["outward", "inward"])),
});

const areaWindows = [
  fields({ type: v.literal("rect"), min: point, max: point }),
  fields({ type: v.literal("polygon"), points: ring, holes: v.optional(v.array(ring)) }),
] as const;

const planarFields = {
  shapes: listOf(shapeSchema(point), 0, MAX_POINTS),
  notation: v.optional(notation),
  /** Runs the version with a mistake from course notes. */
  faulty: v.optional(v.boolean()),
};

const lineAlgorithm = v.picklist([...LINE_ALGORITHMS, ...SEGMENT_ALGORITHMS]);

export const linesScene = fields({
  ...commonFields,
  lab: v.literal("lines"),
  algorithm: lineAlgorithm,
  window: v.variant("type", [...areaWindows, fields({ type: v.literal("segment"), points: tuple([point, point]) })]),
  ...planarFields,
  /** How near midpoint subdivision must come. */
  tolerance: v.optional(coordinate),
  /** Algorithms to show beside the Scene's own. Like `race`, it changes nothing in the result. */
  compare: v.optional(listOf(lineAlgorithm, 0, MAX_COMPARED)),
  /** Races those algorithms on random lines, of which the share `trivial` is decided by outcodes alone. */
  race: v.optional(
    fields({
      trivial: between(0, 1),
      others: v.optional(v.picklist(HARD_LINES)),
      measure: v.optional(v.picklist(RACE_MEASURES)),
    }),
  ),
});

export const polygonsScene = fields({
  ...commonFields,
  lab: v.literal("polygons"),
  algorithm: v.picklist(POLYGON_ALGORITHMS),
  window: v.variant("type", areaWindows),
  ...planarFields,
  /** Makes triangles of a clipped triangle. */
  triangulate: v.optional(v.picklist(TRIANGULATIONS)),
  compare: v.optional(listOf(v.picklist(POLYGON_ALGORITHMS), 0, MAX_COMPARED)),
});

export type LinesScene = v.InferOutput<typeof linesScene>;
export type PolygonsScene = v.InferOutput<typeof polygonsScene>;
export type PlanarScene = LinesScene | PolygonsScene;
export type PlanarAlgorithm = PlanarScene["algorithm"];
export type PlanarPoint = v.InferOutput<typeof point>;
export type PlanarShape = PlanarScene["shapes"][number];
export type PlanarWindow = PlanarScene["window"];
export type RectWindow = Extract<PlanarWindow, { type: "rect" }>;
export type Notation = Required<v.InferOutput<typeof notation>>;

const DEFAULT_NOTATION: Notation = {
  bits: "TBRL",
  order: "LRBT",
  y: "up",
  numbers: "fractions",
  ends: "keep",
  normals: "outward",
};

export function notationOf({ notation = {} }: PlanarScene): Notation {
  const given = Object.entries(notation).filter(([, value]) => value !== undefined);
  return { ...DEFAULT_NOTATION, ...Object.fromEntries(given) };
}

/** The outer ring, and then the holes. A rectangle runs counter-clockwise from `min`. */
export function ringsOf(outline: PlanarShape | PlanarWindow): PlanarPoint[][] {
  if (outline.type === "segment") return [outline.points];
  if (outline.type !== "rect") return [outline.points, ...(outline.holes ?? [])];
  const { min, max } = outline;
  return [[min, [max[0], min[1]], max, [min[0], max[1]]]];
}

/** Edges are numbered as the vertices that they start at, on through the holes. */
export function edgeOf(outline: PlanarShape | PlanarWindow, edge: number): EdgeOfOutline {
  let first = 0;
  for (const points of ringsOf(outline)) {
    const [from, to] = [edge - first, (edge - first + 1) % points.length];
    if (from < points.length)
      return { vertices: [edge, first + to], ends: [points[from], points[to]] as [PlanarPoint, PlanarPoint] };
    first += points.length;
  }
  throw new RangeError(`There is no edge ${edge}.`);
}

interface EdgeOfOutline {
  readonly vertices: readonly [number, number];
  readonly ends: readonly [PlanarPoint, PlanarPoint];
}

export const hasFaultyVersion = (algorithm: PlanarAlgorithm): boolean =>
  algorithm === "cohen-sutherland" || algorithm === "sutherland-hodgman";

export const meetsSegment = (algorithm: PlanarAlgorithm): boolean => algorithm.startsWith("segment-");

function refuseOption(field: keyof (typeof planarErrors)["en"]["options"]): never {
  throw new SceneError(field, (language) => planarErrors[language].options[field]);
}

function checkPlanar<S extends PlanarScene>(scene: S): S {
  if (scene.window.type === "rect") checkBox(scene.window);
  checkShapes(scene.shapes, scene.algorithm, ["point", scene.lab === "lines" ? "line" : "polygon"]);
  if (scene.faulty && !hasFaultyVersion(scene.algorithm)) refuseOption("faulty");
  return scene;
}

export function checkLinesScene(input: unknown): LinesScene {
  const scene = checkPlanar(parse(linesScene, input));
  if (scene.tolerance !== undefined && !(toNumber(scene.tolerance) > 0)) refuseOption("tolerance");
  if (scene.race && (scene.window.type !== "rect" || scene.compare?.some(meetsSegment))) refuseOption("race");
  return scene;
}

export function checkPolygonsScene(input: unknown): PolygonsScene {
  const scene = checkPlanar(parse(polygonsScene, input));
  const plain = scene.algorithm === "sutherland-hodgman" && !scene.faulty;
  if ((scene.triangulate ?? "never") !== "never" && !plain) refuseOption("triangulate");
  return scene;
}
