// One triangle's way to its pixels: its setup, its three edges, and then the rows of its bounding box.
import type { Core } from "../../engine/core.ts";
import type { TriangleSetup } from "../../engine/edge-tests.ts";
import type { Label } from "../../figure/marks.ts";
import type { Bounds, Point } from "../../figure/viewport.ts";
import type { RasterMessages } from "../../locales/raster.ts";
import { type Rich, toned } from "../../locales/rich.ts";
import { type Block, formula, paragraph } from "../blocks.ts";
import { decimal, texTone } from "../shared/number-format.ts";
import type { Moment } from "./explainer.ts";
import { boxes, dot, label, segment } from "./marks.ts";
import { format } from "./setting.ts";

type Corner = 0 | 1 | 2;

export const CORNERS = [0, 1, 2] as const;
/** Each is opposite the corner with its index. */
export const EDGE_NAMES = ["BC", "CA", "AB"] as const;
const MAX_COLUMNS = 40;
const STEPS_BEFORE_ROWS = 4;

export const cornerName = (corner: number): string => "ABC".charAt(corner);
export const cornerLabels = ({ corners }: TriangleSetup): Label[] =>
  corners.map((at, i) => label(cornerName(i), at, "ink"));
/** The triangle's number, at its centroid. */
export function numberLabel({ corners: [a, b, c], number }: TriangleSetup): Label {
  const at: Point = [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3];
  return { ...label(String(number), at, "ink"), place: { at } };
}

export const stepsOf = ({ spans }: TriangleSetup): number => STEPS_BEFORE_ROWS + spans.length;

/** An edge function's value. One that is not positive stands out. */
export const edgeValue = (value: number): Rich =>
  value > 0 ? decimal(value) : toned(value < 0 ? "bad" : "active", decimal(value));

/** The pixels that the triangle has covered before one of its steps. */
export const coveredBefore = ({ spans, bounds: [, low] }: TriangleSetup, step: number): Bounds[] =>
  spans.slice(0, Math.max(step - STEPS_BEFORE_ROWS, 0)).map(([begin, end], i) => [begin, low + i, end, low + i + 1]);

interface TriangleMoment extends Moment {
  readonly table?: Block;
}

export const term = (value: number): string => `${value < 0 ? "-" : "+"} ${format.tex(Math.abs(value))}`;

function settingUp({ triangles: say }: RasterMessages, triangle: TriangleSetup): TriangleMoment {
  return {
    title: say.setupTitle(say.name(triangle.number)),
    blocks: [paragraph(say.setup), formula(String.raw`(B - A) \times (C - A) = ${format.tex(triangle.twiceArea)}`)],
    lines: [0],
    marks: [],
  };
}

function findingEdge({ triangles: say }: RasterMessages, triangle: TriangleSetup, corner: Corner): TriangleMoment {
  const { a, b, c, ownsTies } = triangle.edges[corner];
  const through = [1, 2].map((i) => triangle.corners[(corner + i) % 3]) as [Point, Point];
  const name = EDGE_NAMES[corner];
  return {
    title: say.edgeTitle(say.name(triangle.number), toned("active", name)),
    blocks: [
      paragraph([say.edge, " ", ownsTies ? say.owns : say.yields]),
      formula(String.raw`${texTone("active", `E_{${name}}`)} = ${format.tex(a)}\,x ${term(b)}\,y ${term(c)}`),
    ],
    lines: [1],
    marks: [
      { kind: "half-plane", through, fill: "wash", opacity: 0.16 },
      { kind: "line", through, stroke: "active", dash: "dashed" },
      segment(...through, { stroke: "active", width: 3 }),
    ],
  };
}

function testingRow(
  { triangles: say }: RasterMessages,
  core: Core,
  triangle: TriangleSetup,
  row: number,
): TriangleMoment {
  const [left, low, right] = triangle.bounds;
  const [begin, end] = triangle.spans[row] ?? [left, left];
  const y = low + row;
  // Of a long row, the part around the first covered pixel.
  const first = Math.max(left, Math.min(begin - MAX_COLUMNS / 4, right - MAX_COLUMNS));
  const tests = core.edgeTests(triangle.corners, y, first, Math.min(right, first + MAX_COLUMNS));
  const changes = CORNERS.map((i) => String.raw`\Delta E_{${EDGE_NAMES[i]}} = ${format.tex(triangle.edges[i].a)}`);
  return {
    title: say.rowTitle(say.name(triangle.number), y),
    blocks: [paragraph(say.row(end - begin)), formula(changes.join(String.raw`,\ `))],
    lines: [2, 3, 4],
    marks: [
      ...boxes([[begin, y, end, y + 1]], { fill: "wash", opacity: 0.7 }),
      ...tests.map(({ x, covered }) =>
        dot([x + 0.5, y + 0.5], 3, covered ? { fill: "ink" } : { fill: "surface", stroke: "muted" }),
      ),
    ],
    table: {
      kind: "table",
      head: ["x", ...EDGE_NAMES.map((name) => `E(${name})`), say.columns.covered],
      rows: tests.map(({ x, values, covered }) => ({
        cells: [decimal(x + 0.5), ...values.map(edgeValue), covered ? toned("good", say.yes) : say.no],
      })),
    },
  };
}

export function triangleMoment(say: RasterMessages, core: Core, triangle: TriangleSetup, step: number): TriangleMoment {
  if (step === 0) return settingUp(say, triangle);
  const corner = CORNERS[step - 1];
  return corner === undefined
    ? testingRow(say, core, triangle, step - STEPS_BEFORE_ROWS)
    : findingEdge(say, triangle, corner);
}
