// All the segments that give a line's pixels.
import { type Gate, scanConvert, segmentFamily } from "../../engine/scan-conversion.ts";
import type { Handle } from "../../figure/figure.ts";
import { toPoint } from "../../figure/layout.ts";
import type { Look, Mark } from "../../figure/marks.ts";
import type { Point } from "../../figure/viewport.ts";
import { strong, toned } from "../../locales/rich.ts";
import { toNumber } from "../../scene/coordinate.ts";
import type { LineScene } from "../../scene/raster.ts";
import { formula, heading, paragraph, remark } from "../blocks.ts";
import type { LabView, Run } from "../lab.ts";
import { decimal } from "../shared/number-format.ts";
import { numberRow } from "../shared/number-row.ts";
import { algorithmChoice } from "./algorithm-choice.ts";
import { currentPixel } from "./decision.ts";
import { moved, pair } from "./editing.ts";
import { type Moment, runningTable } from "./explainer.ts";
import { shapeHandles } from "./handles.ts";
import { boxes, segment, square } from "./marks.ts";
import { numbersDrawer } from "./numbers-drawer.ts";
import { offsetPlane, withOffsets } from "./offset-plane.ts";
import { nearPart } from "./outline.ts";
import { format, type Setting } from "./setting.ts";
import { shapeFigure, shapeTools } from "./shape-page.ts";

const SEGMENTS_FOR_EACH_SIDE = 10;
const KEY_STEP = 0.05;
/** Where the handles of the moved segment sit: this many pixels beyond its ends, clear of the line's own. */
const OVERHANG = 0.8;

const percent = (area: string): string => `${decimal(100 * toNumber(area), 2)}%`;

/** Evenly spaced points around a region's boundary. Their segments sweep all that the region's do. */
function aroundRegion(region: readonly Point[]): Point[] {
  return region.flatMap(([u, v], i) => {
    const [nextU, nextV] = region[(i + 1) % region.length] ?? [u, v];
    return Array.from({ length: SEGMENTS_FOR_EACH_SIDE }, (_, n): Point => {
      const t = n / SEGMENTS_FOR_EACH_SIDE;
      return [u + t * (nextU - u), v + t * (nextV - v)];
    });
  });
}

export function samePixelsRun(setting: Setting<LineScene>, offsets: Point): Run {
  const { scene, core } = setting;
  const say = setting.say.samePixels;
  const { line, start, gates } = segmentFamily(core, scene, offsets);
  const minor = line.major === 0 ? 1 : 0;
  const across = (at: Point, by: number) => moved(at, minor === 1 ? [0, by] : [by, 0]);
  const segmentOf = ([u, v]: Point): [Point, Point] => [across(scene.points[0], u), across(scene.points[1], v)];
  const changed = gates.filter((gate) => String(gate.moved) !== String(gate.at));

  const ownSquares = gates.map((gate) => square(toPoint(gate.at)));
  const changedSquares = changed.map((gate) => square(toPoint(gate.moved)));
  const pixels = [
    ...boxes(ownSquares, { fill: "subject", opacity: 0.25 }),
    ...boxes(changedSquares, { fill: "bad", opacity: 0.25, stroke: "bad" }),
  ];

  const gateMark = ({ at }: Gate, isCurrent: boolean): Mark => {
    const look: Look = isCurrent ? { stroke: "active", width: 4 } : { stroke: "ink", width: 1.5 };
    return segment(across(toPoint(at), -0.5), across(toPoint(at), 0.5), look);
  };

  const ends = segmentOf(offsets);
  const endHandles = ([0, 1] as const).map((end): Handle => {
    const shift = (by: number) =>
      withOffsets(scene, end === 0 ? [offsets[0] + by, offsets[1]] : [offsets[0], offsets[1] + by]);
    const beyond = OVERHANG * line.forward * (end === 0 ? -1 : 1);
    return {
      id: `moved end ${end}`,
      label: say.movedEnd("uv".charAt(end), decimal(offsets[end])),
      at: moved(ends[end], minor === 1 ? [beyond, 0] : [0, beyond]),
      shape: "circle",
      tone: "other",
      move: (_, by) => shift(by[minor]),
      nudge: (direction) => shift(KEY_STEP * (direction[0] + direction[1])),
    };
  });
  const handles = [
    ...endHandles,
    ...shapeHandles(setting).map(
      (handle): Handle => (handle.shape === "circle" ? { ...handle, shape: "square" } : handle),
    ),
  ];

  function moment(index: number): Omit<Moment, "marks"> {
    const gate = gates[index - 1];
    if (index === 0) return { title: say.startTitle, blocks: [paragraph(say.start("xy".charAt(minor)))], lines: [0] };
    if (!gate) {
      const last = gates.at(-1);
      const words = last ? say.done(toned("good", strong(percent(last.area)))) : setting.say.done.empty;
      return { title: say.doneTitle, blocks: [paragraph(words)], lines: [] };
    }
    const [low, high] = gate.limits.map((limit) => format.tex(limit));
    const t = format.tex(gate.t);
    return {
      title: say.gateTitle(currentPixel(gate.at)),
      blocks: [paragraph(say.gate), formula(String.raw`${low} \le \left(1 - ${t}\right) u + ${t}\,v < ${high}`)],
      lines: [2],
    };
  }

  function view(index: number): LabView {
    const { title, blocks, lines } = moment(index);
    const passed = gates.slice(0, index);
    const region = (passed.at(-1)?.region ?? start).map(toPoint);
    const marks = [
      ...aroundRegion(region).flatMap((at) => nearPart(setting, segmentOf(at), { stroke: "good", opacity: 0.4 })),
      ...passed.map((gate, i) => gateMark(gate, i === index - 1)),
      ...nearPart(setting, ends, { stroke: "other", width: 2.5 }),
      ...endHandles.flatMap(({ at }, i) =>
        nearPart(setting, [toPoint(at), ends[i] as Point], { stroke: "other", dash: "dotted", width: 1.5 }),
      ),
    ];
    const verdict = changed.length > 0 ? say.differs(changed.length) : say.same;
    const typed = numberRow(say.offsets, "samePixels.offsets", ["u", "v"], offsets, (to) => ({
      ...scene,
      samePixels: { offsets: pair(to) },
    }));
    const table = runningTable([setting.say.table.pixel, "t", say.left], gates, index, (gate) => [
      format.exactPoint(gate.at),
      format.short(gate.t),
      percent(gate.area),
    ]);
    return {
      heading: algorithmChoice(setting.say, scene),
      hint: setting.say.hints.samePixels,
      stages: [{ figure: shapeFigure(setting, { title, pixels, marks, handles }) }],
      cards: [
        [heading(title), ...blocks, paragraph(verdict)],
        [
          heading(say.plane),
          { kind: "figure", figure: offsetPlane(setting, offsets, region, gates[index - 1]), height: 14 },
          remark(say.offsetsMean),
        ],
        [{ kind: "pseudocode", lines: say.code, current: lines }],
        table,
      ],
      tools: shapeTools(setting),
      drawers: [numbersDrawer(setting, [typed])],
    };
  }
  return { result: scanConvert(core, scene).picture, stepCount: gates.length + 2, opensFinished: true, view };
}
