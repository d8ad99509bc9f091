// The steps of Sutherland–Hodgman, and making triangles again.
import type { SpacePoint, SpaceVertex, VolumeStepOf } from "../../engine/volume-steps.ts";
import { toned } from "../../locales/rich.ts";
import { type Block, formula, paragraph, remark } from "../blocks.ts";
import { texTone } from "../shared/number-format.ts";
import { interpolationBlocks } from "./attributes.ts";
import { inequality, sideWord } from "./boundaries.ts";
import { crossingFormulas } from "./margins.ts";
import type { Moment } from "./moment.ts";
import { LINES } from "./pseudocode.ts";
import type { Setting } from "./setting.ts";
import { Pen } from "./sketches.ts";
import { type Position, stepsOf } from "./timeline.ts";

const pointsOf = (ring: readonly SpaceVertex[]) => ring.map(({ point }) => point);

export function trivial(setting: Setting, step: VolumeStepOf<"all-inside" | "all-beyond">): Moment {
  const say = setting.say.polygon;
  const lines = [LINES.polygon.trivial];
  if (step.kind === "all-inside")
    return { title: say.allInsideTitle, blocks: [paragraph(say.allInside)], lines, sketch: [] };
  const blocks = [paragraph(say.allBeyond(sideWord(setting, step.boundary)))];
  return { title: say.allBeyondTitle, blocks, lines, lit: step.boundary, sketch: [] };
}

export function staging(setting: Setting, { space }: Position, { boundary, input }: VolumeStepOf<"stage">): Moment {
  const say = setting.say.polygon;
  const pen = new Pen(setting, space);
  return {
    title: say.stageTitle(sideWord(setting, boundary)),
    blocks: [paragraph(say.stage(input.length, inequality(setting, boundary, space)))],
    lines: [LINES.polygon.stage],
    lit: boundary,
    sketch: [...pen.part(pointsOf(input), "subject"), ...input.flatMap(({ point }) => pen.dot(point, "subject"))],
  };
}

const MAX_OUTPUT_ROWS = 8;

/** The latest vertices of this stage's output. The last `fresh` of them are the current edge's. */
function outputTable({ say, format }: Setting, output: readonly SpacePoint[], fresh: number): Block[] {
  const rows = output.map((point, i) => ({
    cells: [String(i + 1), toned("good", format.point(point))],
    current: i >= output.length - fresh,
  }));
  return rows.length > 0 ? [{ kind: "table", head: ["", say.polygon.output], rows: rows.slice(-MAX_OUTPUT_ROWS) }] : [];
}

export function walking(setting: Setting, position: Position, edge: VolumeStepOf<"edge">): Moment {
  const { seen, space } = position;
  const { from, to, t, emitted } = edge;
  const stage = stepsOf(seen, "stage").at(-1) as VolumeStepOf<"stage">;
  const output = stepsOf(seen.slice(seen.indexOf(stage)), "edge").flatMap((done) => pointsOf(done.emitted));
  const words = setting.say.polygon.cases[edge.case];
  const ends = [from.point, to.point];
  const [crossing] = t === null ? [] : emitted;
  const pen = new Pen(setting, space);
  return {
    title: setting.say.polygon.edgeTitle(sideWord(setting, stage.boundary), words.title),
    blocks: [
      paragraph(words.text),
      ...(t === null ? [] : crossingFormulas(setting, space, { side: stage.boundary, ends, names: ["S", "P"], t })),
    ],
    lines: [LINES.polygon[edge.case]],
    lit: stage.boundary,
    sketch: [
      ...pen.path(pointsOf(stage.input), { closed: true, stroke: "subject", width: 1.25 }),
      ...pen.path(output, { stroke: "good", width: 3 }),
      ...output.flatMap((point) => pen.dot(point, "good")),
      ...pen.path(ends, { stroke: "active", width: 2.5, arrow: true }),
      ...(crossing ? pen.named(crossing.point, "I", "active") : []),
      ...pen.named(from.point, "S", "ink"),
      ...pen.named(to.point, "P", "ink"),
    ],
    working: [
      ...(crossing && t ? interpolationBlocks(setting, space, t, [from, to, crossing]) : []),
      ...outputTable(setting, output, emitted.length),
    ],
    workingFirst: Boolean(crossing?.attributes.length),
  };
}

export function triangulating(
  setting: Setting,
  { seen }: Position,
  { when, triangles }: VolumeStepOf<"triangulate">,
): Moment {
  const say = setting.say.triangles;
  const pen = new Pen(setting);
  const [earlier] = stepsOf(seen, "triangulate").filter((step) => step.when !== when);
  const count = triangles.length;
  return {
    title: say.titles[when],
    blocks:
      when === "at-end"
        ? [
            paragraph(say.atEnd(count)),
            formula(`n - 2 = ${count + 2} - 2 = ${texTone("active", String(count))}`),
            ...(earlier ? [remark(say.against(earlier.triangles.length))] : []),
          ]
        : [paragraph(say.eachBoundary(count))],
    lines: [when === "at-end" ? LINES.polygon.fan : LINES.polygon.stage],
    sketch: [
      ...triangles.flatMap((triangle) => pen.path(pointsOf(triangle), { closed: true, stroke: "ink", width: 1.5 })),
      ...triangles.flatMap(pointsOf).flatMap((point) => pen.dot(point, "ink", 3)),
    ],
  };
}
