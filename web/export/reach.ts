// A zoomed figure has points far beyond its pane, and TeX knows no length above 16,384 pt.
// So drawings are trimmed to a frame just outside the pane, where the cuts do not show.
import { trimmedRing } from "../figure/trim.ts";
import { type Bounds, holds, type Point } from "../figure/viewport.ts";
import type { Flat } from "./sheet.ts";

const MARGIN = 40;

/** The pixels that show in a pane, with the corners of just those. */
function visiblePixels(item: Extract<Flat, { kind: "pixels" }>, size: Point): Flat[] {
  const { picture, from, to } = item;
  const span = (axis: 0 | 1, count: number) => {
    const pitch = (to[axis] - from[axis]) / count;
    const ends = [-from[axis] / pitch, (size[axis] - from[axis]) / pitch];
    const [first, end] = [Math.max(Math.floor(Math.min(...ends)), 0), Math.min(Math.ceil(Math.max(...ends)), count)];
    // Only a pixel far larger than the pane reaches these limits.
    const at = (index: number) => Math.min(Math.max(from[axis] + index * pitch, -8 * size[axis]), 9 * size[axis]);
    return { first, count: end - first, from: at(first), to: at(end) };
  };
  const [x, y] = [span(0, picture.width), span(1, picture.height)];
  if (!(x.count > 0 && y.count > 0)) return [];
  const pixels = new Uint8Array(4 * x.count * y.count);
  for (let row = 0; row < y.count; row++) {
    const start = 4 * ((y.first + row) * picture.width + x.first);
    pixels.set(picture.pixels.subarray(start, start + 4 * x.count), 4 * row * x.count);
  }
  return [{ ...item, picture: { width: x.count, height: y.count, pixels }, from: [x.from, y.from], to: [x.to, y.to] }];
}

export function withinReach(item: Flat, size: Point): Flat[] {
  const frame: Bounds = [-MARGIN, -MARGIN, size[0] + MARGIN, size[1] + MARGIN];
  if (item.kind === "pixels") return visiblePixels(item, size);
  if (item.kind !== "outline") return holds(frame, item.centre) ? [item] : [];
  const rings = item.rings.map((ring) => trimmedRing(ring, item.closed, frame)).filter((ring) => ring.length > 1);
  return rings.length > 0 ? [{ ...item, rings }] : [];
}
