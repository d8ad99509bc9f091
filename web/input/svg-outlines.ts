// SVG path data as lists of points, and which of its rings are holes.
import type svgpath from "svgpath";
import { MAX_POINTS } from "../scene/limits.ts";
import { refuseTooMany } from "./reading.ts";

type Pair = [number, number];

export interface Outline {
  readonly points: Pair[];
  closed: boolean;
}

/** A chord leaves its curve by at most this share of the path's size. */
const FLATNESS = 1 / 1000;
/** Takes the noise off sums of relative coordinates. */
const DIGITS = 12;

const pairsOf = (numbers: readonly number[]): Pair[] =>
  Array.from({ length: numbers.length / 2 }, (_, i) => numbers.slice(2 * i, 2 * i + 2) as Pair);

function rounded(point: Pair, size: number, digits: number): Pair {
  const decimals = Math.min(Math.max(digits - Math.ceil(Math.log10(size || 1)), 0), 100);
  return point.map((value) => Number(value.toFixed(decimals)) + 0) as Pair;
}

/** De Casteljau's construction. */
function pointOn(controls: readonly Pair[], t: number): Pair {
  if (controls.length === 1) return controls[0] as Pair;
  const between = controls.slice(1).map(([x, y], i): Pair => {
    const [fromX, fromY] = controls[i] as Pair;
    return [fromX + t * (x - fromX), fromY + t * (y - fromY)];
  });
  return pointOn(between, t);
}

/** Wang's formula: how many equal steps keep every chord of a Bézier curve within the tolerance. */
function chordCount(controls: readonly Pair[], tolerance: number): number {
  const degree = controls.length - 1;
  const bends = controls.slice(2).map(([x, y], i) => {
    const [[x0, y0], [x1, y1]] = controls.slice(i) as [Pair, Pair];
    return Math.hypot(x - 2 * x1 + x0, y - 2 * y1 + y0);
  });
  return Math.ceil(Math.sqrt((degree * (degree - 1) * Math.max(0, ...bends)) / (8 * tolerance))) || 1;
}

/** Undefined if a coordinate overflows. */
export function outlinesOf(path: typeof svgpath): Outline[] | undefined {
  if (path.segments.length > 2 * MAX_POINTS) refuseTooMany();
  const commands: { name: string; controls: Pair[] }[] = [];
  const [low, high] = [[Infinity, Infinity] as Pair, [-Infinity, -Infinity] as Pair];
  path.iterate(([name, ...numbers], _, x, y) => {
    const [first = 0] = numbers;
    const reached = pairsOf(name === "H" ? [first, y] : name === "V" ? [x, first] : numbers);
    commands.push({ name, controls: [[x, y], ...reached] });
    for (const point of reached) {
      for (const axis of [0, 1] as const) {
        low[axis] = Math.min(low[axis], point[axis]);
        high[axis] = Math.max(high[axis], point[axis]);
      }
    }
  });
  if (commands.length === 0) return [];
  const size = Math.max(high[0] - low[0], high[1] - low[1]);
  if (!Number.isFinite(8 * size)) return undefined;

  const outlines: Outline[] = [];
  let total = 0;
  for (const { name, controls } of commands) {
    const [from, to] = [controls[0], controls.at(-1)].map((point) => rounded(point as Pair, size, DIGITS)) as [
      Pair,
      Pair,
    ];
    let outline = outlines.at(-1);
    if (name === "Z" || name === "z") {
      if (outline) outline.closed = true;
      continue;
    }
    if (name === "M" || !outline || outline.closed) {
      outline = { points: [name === "M" ? to : from], closed: false };
      outlines.push(outline);
    }
    if (name === "M") continue;
    const count = chordCount(controls, size * FLATNESS || 1);
    for (let i = 1; i < count; i++) outline.points.push(rounded(pointOn(controls, i / count), size, DIGITS / 2));
    outline.points.push(to);
    total += count;
    if (total > 2 * MAX_POINTS) refuseTooMany();
  }
  return outlines;
}

/** Twice the signed area. */
const areaOf = (ring: readonly Pair[]): number =>
  ring.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = ring[(i + 1) % ring.length] as Pair;
    return sum + x * nextY - nextX * y;
  }, 0);

function encloses(ring: readonly Pair[], [x, y]: Pair): boolean {
  let inside = false;
  for (const [i, [x0, y0]] of ring.entries()) {
    const [x1, y1] = ring[(i + 1) % ring.length] as Pair;
    if (y0 > y !== y1 > y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0)) inside = !inside;
  }
  return inside;
}

interface Nested {
  readonly ring: Pair[];
  readonly area: number;
  readonly box: readonly [number, number, number, number];
  winding: number;
  /** The polygon that the inside of this ring is part of, if it is filled. */
  polygon?: Pair[][] | undefined;
}

function nested(ring: Pair[]): Nested {
  const extreme = (axis: 0 | 1, pick: typeof Math.min) =>
    ring.reduce((best, point) => pick(best, point[axis]), ring[0]?.[axis] ?? 0);
  const box = [extreme(0, Math.min), extreme(1, Math.min), extreme(0, Math.max), extreme(1, Math.max)] as const;
  return { ring, area: areaOf(ring), box, winding: 0 };
}

/** By most of a few vertices, since a hole may touch the ring around it. */
function holds({ ring, box }: Nested, inner: Nested): boolean {
  if (inner.box[0] < box[0] || inner.box[1] < box[1] || inner.box[2] > box[2] || inner.box[3] > box[3]) return false;
  const probes = [0, 1, 2].map((i) => inner.ring[Math.floor((i * inner.ring.length) / 3)] as Pair);
  return probes.filter((probe) => encloses(ring, probe)).length >= 2;
}

/** The polygons, each an outer ring and its holes, that the fill rule makes of one path's rings. */
export function polygonsOf(rings: Pair[][], evenOdd: boolean): Pair[][][] {
  const all = rings.map(nested);
  const largestFirst = all.toSorted((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const placed: Nested[] = [];
  for (const inner of largestFirst) {
    const outer = placed.findLast((candidate) => holds(candidate, inner));
    inner.winding = (outer?.winding ?? 0) + (inner.area < 0 ? -1 : 1);
    const filled = evenOdd ? inner.winding % 2 !== 0 : inner.winding !== 0;
    if (filled) inner.polygon = outer?.polygon ?? [inner.ring];
    else outer?.polygon?.push(inner.ring);
    placed.push(inner);
  }
  return all.flatMap(({ ring, polygon }) => (polygon?.[0] === ring ? [polygon] : []));
}
