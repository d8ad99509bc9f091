// The plane in which each segment is a point: the offsets (u, v) of its two ends.
import type { Gate } from "../../engine/scan-conversion.ts";
import type { Figure } from "../../figure/figure.ts";
import { toPoint } from "../../figure/layout.ts";
import type { Mark } from "../../figure/marks.ts";
import { type Point, roundTo } from "../../figure/viewport.ts";
import { toNumber } from "../../scene/coordinate.ts";
import type { LineScene } from "../../scene/raster.ts";
import { pair } from "./editing.ts";
import { boxes, ring, segment, square } from "./marks.ts";
import { format, type Setting } from "./setting.ts";

/** The plane shows a little more than the square in which the end pixels stay the same. */
const REACH = 0.62;

export function withOffsets(scene: LineScene, offsets: Point): LineScene {
  const kept = offsets.map((offset) => roundTo(Math.min(Math.max(offset, -REACH), REACH), 0.01));
  return { ...scene, samePixels: { offsets: pair(kept) } };
}

/** The two lines on which (1 − t)·u + t·v reaches a limit. */
function gateLines(gate: Gate): Mark[] {
  const t = toNumber(gate.t);
  return gate.limits.map(toNumber).map((limit) => ({
    kind: "line",
    through: [
      [limit, limit],
      [limit - t, limit + 1 - t],
    ],
    stroke: "active",
    width: 1.5,
  }));
}

export function offsetPlane(
  { scene, say }: Setting<LineScene>,
  offsets: Point,
  region: readonly Point[],
  gate?: Gate,
): Figure {
  const text = (words: string, at: Point): Mark => ({ kind: "label", text: words, place: { at }, tone: "muted" });
  return {
    description: say.samePixels.planeFigure,
    bounds: [-REACH, -REACH, REACH, REACH],
    margin: 8,
    snap: "none",
    marks: [
      segment([-0.5, 0], [0.5, 0], { stroke: "grid" }),
      segment([0, -0.5], [0, 0.5], { stroke: "grid" }),
      ...boxes([square([0, 0])], { stroke: "faint" }),
      ring(region, { fill: "good", opacity: 0.3, stroke: "good", width: 1.5 }),
      ...(gate ? gateLines(gate) : []),
      text("u", [0, -0.59]),
      text("v", [-0.59, 0]),
      text("−½", [-0.59, -0.59]),
      text("½", [0.5, -0.59]),
      text("½", [-0.59, 0.5]),
    ],
    handles: [
      {
        id: "offsets",
        label: say.samePixels.probe(format.point(offsets)),
        at: offsets,
        shape: "circle",
        tone: "other",
        move: (to) => withOffsets(scene, toPoint(to)),
      },
    ],
    pick: (at) => withOffsets(scene, at),
  };
}
