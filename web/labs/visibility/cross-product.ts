// One triangle's facing, worked in three steps: its corners, two edges, and their cross product.
import type { Facing } from "../../engine/facing.ts";
import type { Mark } from "../../figure/marks.ts";
import type { Point } from "../../figure/viewport.ts";
import { type Bytes, type Tone, toned } from "../../locales/rich.ts";
import type { VisibilityMessages } from "../../locales/visibility.ts";
import type { Draw } from "../../scene/draws.ts";
import { type Block, formula, heading, paragraph } from "../blocks.ts";
import { decimal, indexed, NumberFormat, texTone } from "../shared/number-format.ts";
import { INK, overPicture } from "../shared/picture/figure.ts";

export const PHASES = ["corners", "edges", "sign"] as const;
export type Phase = (typeof PHASES)[number];

export const FACE_TONE = { front: "subject", back: "bad" } as const satisfies Record<string, Tone>;

/** The light theme's `active`, `good` and `ink`: a picture's colours do not follow the theme. */
const OVER_PICTURE = {
  u: [173, 78, 0, 255],
  v: [11, 115, 80, 255],
  ink: INK,
  casing: [255, 255, 255, 200],
} as const satisfies Record<string, Bytes>;

const LINES = { corners: [0], edges: [1], positive: [2], negative: [3], zero: [] };

const format = new NumberFormat("decimals");
/** Snapped coordinates have few binary places, so this many decimal ones usually hold them exactly. */
const short = (value: number) => Number(value.toFixed(4));
const listed = (values: readonly number[], places: number) =>
  `(${values.map((value) => decimal(value, places)).join(", ")})`;

type Projected = NonNullable<Facing["projected"]>;

/** A worked edge takes two lines, or it would not fit a card. */
function edgeFormulas({ corners, u, v }: Projected, worked: boolean): Block[] {
  const point = (at: Point) => format.texPoint(at.map(short));
  const edge = (name: string, tone: Tone, corner: 1 | 2, vector: Point) => {
    const [left, value] = [texTone(tone, name), texTone(tone, point(vector))];
    if (!worked) return [formula(`${left} = P_${corner} - P_0 = ${value}`)];
    return [formula(`${left} = ${point(corners[corner])} - ${point(corners[0])}`), formula(`${left} = ${value}`)];
  };
  return [...edge("u", "active", 1, u), ...edge("v", "good", 2, v)];
}

function crossFormulas({ u, v, cross }: Projected, tone: Tone): Block[] {
  const product = (a: number, b: number) =>
    `${texTone("active", format.operand(short(a)))} \\cdot ${texTone("good", format.operand(short(b)))}`;
  const value = texTone(tone, format.tex(short(cross)));
  return [formula(`u \\times v = ${product(u[0], v[1])} - ${product(u[1], v[0])}`), formula(`u \\times v = ${value}`)];
}

export interface WorkedFacing {
  readonly blocks: Block[];
  readonly pseudocode: Block;
}

export function workFacing(
  { faces: say }: VisibilityMessages,
  triangle: number,
  { clip, projected, fate }: Facing,
  phase: Phase,
  frontFace: Draw["frontFace"] = "CCW",
): WorkedFacing {
  const worked = (current: readonly number[], ...blocks: Block[]): WorkedFacing => ({
    blocks,
    pseudocode: { kind: "pseudocode", lines: say.code, current },
  });
  if (!projected)
    return worked(LINES.corners, heading(say.behindTitle(triangle)), paragraph(`${say.behind} ${say.fates[fate]}`));

  if (phase === "corners") {
    const rows = clip.map(([x, y, , w], i) => ({
      cells: [indexed("P", i), listed([x, y, w], 3), listed(projected.corners[i] ?? [], 4)],
    }));
    const table: Block = { kind: "table", head: [say.corner, "(x, y, w)", say.window], rows };
    return worked(LINES.corners, heading(say.projectTitle(triangle)), paragraph(say.project), table);
  }
  if (phase === "edges")
    return worked(LINES.edges, heading(say.edgesTitle), paragraph(say.edges), ...edgeFormulas(projected, true));

  const { cross } = projected;
  const face = cross > 0 === (frontFace === "CCW") ? "front" : "back";
  const sign = cross > 0 ? "positive" : cross < 0 ? "negative" : "zero";
  return worked(
    LINES[sign],
    heading(cross === 0 ? say.edgeOnTitle(triangle) : say.signTitle(triangle, toned(FACE_TONE[face], say[face]))),
    paragraph(cross === 0 ? say.sign.zero : `${say.sign[sign]} ${say.fates[fate]}`),
    ...edgeFormulas(projected, false),
    ...crossFormulas(projected, FACE_TONE[face]),
  );
}

/** The triangle over the picture, with its corners named and, from the second step, its two edges. */
export function facingMarks({ projected }: Facing, phase: Phase): Mark[] {
  if (!projected) return [];
  const { corners } = projected;
  const outline = { kind: "path", points: corners, closed: true } as const;
  const edge = (corner: 1 | 2, stroke: Bytes): Mark => ({
    kind: "path",
    points: [corners[0], corners[corner]],
    arrow: true,
    stroke,
    width: 2.5,
  });
  return [
    { ...outline, stroke: OVER_PICTURE.casing, width: 5 },
    { ...outline, stroke: OVER_PICTURE.ink, width: 1.4 },
    ...(phase === "corners" ? [] : [edge(1, OVER_PICTURE.u), edge(2, OVER_PICTURE.v)]),
    ...corners.map((near, i) =>
      overPicture({ kind: "label", text: indexed("P", i), place: { near }, style: "strong" }),
    ),
  ];
}
