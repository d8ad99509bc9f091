// From the shapes that were read to a Scene: its lab, window and algorithm.
import { LINE_ALGORITHMS, POLYGON_ALGORITHMS } from "../scene/planar.ts";
import { checkScene, type Scene } from "../scene/scene.ts";
import { type Point, type Reading, refuseInput, type Shape } from "./reading.ts";
import { type Box, boxThrough, fittedWindow, suits } from "./window.ts";

type Window = Box | { readonly type: string; readonly points?: Point[]; readonly holes?: Point[][] };
type ClippingScene = Extract<Scene, { shapes: unknown }>;

export interface Setting {
  /** Without one, the text's own window is taken, then that of `beside` if it suits, and then a fitted one. */
  readonly window?: Box | "fit" | "last" | undefined;
  readonly algorithm?: string | undefined;
  /** The Scene on show, whose window, algorithm and notation carry over where they fit. */
  readonly beside?: Scene | undefined;
  /** The window is for the shapes of `beside`. */
  readonly windowAlone?: boolean;
  /** Set for a drawing or a map, which has its own frame. */
  readonly y?: "up" | "down" | undefined;
}

const isLineAlgorithm = (name: unknown): boolean => LINE_ALGORITHMS.some((algorithm) => algorithm === name);

const outlinesOf = (shape: Shape): Shape[] =>
  shape.type === "polygon"
    ? [shape.points, ...(shape.holes ?? [])].map((ring) => ({ type: "line", points: [...ring, ...ring.slice(0, 1)] }))
    : [shape];

const cornersOf = (window: Window): Point[] => ("min" in window ? [window.min, window.max] : (window.points ?? []));

function windowFor(reading: Reading, { window, y }: Setting, points: Point[], beside?: ClippingScene): Window {
  if (window && reading.window) reading.note((say) => say.notes.windowReplaced);
  if (window === "last") {
    const last = reading.shapes.pop();
    if (last?.type !== "polygon" || reading.shapes.length === 0) refuseInput((say) => say.window.last, "window");
    return last;
  }
  if (window) return window === "fit" ? fittedWindow(points) : window;
  if (reading.window) return boxThrough(reading.window) ?? { type: "polygon", points: reading.window };

  const kept = beside?.window as Window | undefined;
  const hasInside = kept && ["rect", "polygon", "frustum", "perspective"].includes(kept.type);
  if (hasInside && !y && (cornersOf(kept).length === 0 || suits(cornersOf(kept), points))) return kept;
  reading.note((say) => say.notes.windowFitted);
  return fittedWindow(points);
}

/** A plane's lab clips lines or polygons. With both, the polygons' outlines join the lines. */
function planarLab({ shapes, hints }: Reading, algorithm: string | undefined): "lines" | "polygons" {
  if (POLYGON_ALGORITHMS.some((name) => name === algorithm)) return "polygons";
  const types = new Set(shapes.map(({ type }) => type));
  const asLines = hints.as === "line" || isLineAlgorithm(algorithm) || types.has("line");
  return types.has("polygon") && !asLines ? "polygons" : "lines";
}

function usualAlgorithm(lab: string, window: Window, hasPolygons: boolean): string {
  if (window.type === "polygon") return lab === "lines" ? "edge-crossings" : "weiler-atherton";
  return hasPolygons ? "sutherland-hodgman" : "cohen-sutherland";
}

export function compose(reading: Reading, setting: Setting): Scene {
  const current = setting.beside && "shapes" in setting.beside ? setting.beside : undefined;
  const windowAlone = reading.shapes.length === 0 && (reading.window ?? setting.windowAlone);
  if (windowAlone) for (const shape of current?.shapes ?? []) reading.shapes.push(shape);
  const points = reading.shapes.flatMap((shape) => shape.points);
  const dimensions = points[0]?.length ?? refuseInput((say) => say.noShapes);
  const beside = (current?.lab === "volume") === (dimensions === 3) ? current : undefined;

  const window = windowFor(reading, setting, points, beside);
  const windowDimensions = cornersOf(window)[0]?.length ?? dimensions;
  if (windowDimensions !== dimensions)
    refuseInput((say) => say.window.dimensions(dimensions, windowDimensions), "window");

  const hasPolygons = reading.shapes.some(({ type }) => type === "polygon");
  const lab = dimensions === 3 ? "volume" : planarLab(reading, setting.algorithm);
  const outlined = lab === "lines" && hasPolygons;
  if (outlined) reading.note((say) => say.notes.outlines);

  const algorithmCarries =
    beside?.lab === lab && (window === beside.window || (window.type === "rect" && beside.window.type === "rect"));
  const algorithm =
    setting.algorithm ?? (algorithmCarries ? beside.algorithm : usualAlgorithm(lab, window, !outlined && hasPolygons));
  const { y = beside?.notation?.y } = setting;
  const measured = setting.y && points.some((point) => point.some((value) => !Number.isInteger(value)));
  const notation = { ...beside?.notation, y: y === "down" ? y : undefined, ...(measured && { numbers: "decimals" }) };
  const noted = Object.entries(notation).filter(([, value]) => value !== undefined);
  return checkScene({
    version: 1,
    // What the author has hidden from students stays hidden.
    ...(setting.beside?.hide && { hide: setting.beside.hide }),
    lab,
    algorithm,
    window,
    shapes: outlined ? reading.shapes.flatMap(outlinesOf) : reading.shapes,
    ...(noted.length > 0 && { notation: Object.fromEntries(noted) }),
  });
}
