// A Scene of draws: its triangles step by step, and then the picture that they make.
import { type TriangleSetup, triangleSetups } from "../../engine/edge-tests.ts";
import { renderFrame } from "../../engine/rendering.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Mark } from "../../figure/marks.ts";
import type { Bounds } from "../../figure/viewport.ts";
import { rasterMessages } from "../../locales/raster.ts";
import { plain } from "../../locales/rich.ts";
import type { DrawsScene } from "../../scene/raster.ts";
import { type Block, heading, paragraph, remark } from "../blocks.ts";
import type { LabContext, LabView, Run } from "../lab.ts";
import { colorAt, storedColor } from "../shared/picture/colors.ts";
import { INK, overPicture, PAPER, pictureFigure } from "../shared/picture/figure.ts";
import { compareWithGpu, gpuToggle } from "../shared/picture/gpu-comparison.ts";
import { pictureDrawer } from "../shared/picture/numbers-drawer.ts";
import { pictureSetting } from "../shared/picture/setting.ts";
import { algorithmChoice } from "./algorithm-choice.ts";
import { boxes, dot, gridMarks, gridNumbers, numberedBounds, ring, square } from "./marks.ts";
import { pixelInspector, workedWeights } from "./pixel-inspector.ts";
import { cornerLabels, coveredBefore, numberLabel, stepsOf, triangleMoment } from "./triangle-steps.ts";

/** Neighbours differ, so that it shows which of them took a pixel. */
const TONES = ["subject", "good", "other"] as const;
const MAX_SIDE_WITH_TIES = 64;
const PACE = 900;

const coverageMarks = (triangle: TriangleSetup, step = Infinity): Mark[] => [
  ...boxes(coveredBefore(triangle, step), { fill: TONES[(triangle.number - 1) % TONES.length], opacity: 0.5 }),
  ring(triangle.corners, { stroke: "ink", width: 1.5 }),
];

export function triangleRun(scene: DrawsScene, context: LabContext): Run {
  const { core } = context;
  const say = rasterMessages[context.language];
  const words = say.triangles;
  const setting = pictureSetting(scene, context);
  const result = renderFrame(core, scene);
  const { triangles, total } = triangleSetups(core, scene, setting.pixel);
  const stepped = triangles.filter((triangle) => triangle.stepped);
  const timeline = stepped.flatMap((triangle) =>
    Array.from({ length: stepsOf(triangle) }, (_, step) => ({ triangle, step })),
  );
  const [x, y] = setting.pixel;
  const picture: Bounds = [0, 0, ...scene.size];
  const name = say.algorithms["edge-functions"];

  const figureWith = (marks: readonly Mark[]): Figure => ({
    ...pictureFigure(setting, result, { name, marks: [...marks, ...gridNumbers(picture)] }),
    bounds: numberedBounds(picture),
    ...(Math.max(...scene.size) <= MAX_SIDE_WITH_TIES && { snap: 0.5 }),
  });

  function page(figure: Figure, [lead = [], ...cards]: LabView["cards"]): LabView {
    const gpu = compareWithGpu(setting, scene, result);
    return {
      heading: algorithmChoice(say, scene),
      hint: say.hints["edge-functions"],
      stages: gpu?.stages.length ? [{ title: gpu.coreTitle, figure }, ...gpu.stages] : [{ figure }],
      cards: [lead, ...(gpu ? [gpu.card] : []), ...cards],
      tools: [gpuToggle(setting)],
      drawers: [pictureDrawer(setting)],
    };
  }

  function stepping(triangle: TriangleSetup, step: number): LabView {
    const moment = triangleMoment(say, core, triangle, step);
    const marks = [
      ...gridMarks(picture),
      ...stepped.slice(0, triangle.number - 1).flatMap((earlier) => coverageMarks(earlier)),
      ...boxes([triangle.bounds], { stroke: "muted", dash: "dashed" }),
      ...coverageMarks(triangle, step),
      ...moment.marks,
      ...(moment.table ? [] : boxes([square([x + 0.5, y + 0.5])], { stroke: "active", width: 2.5 })),
      ...cornerLabels(triangle),
      ...gridNumbers(picture),
    ];
    const description = say.figure(name, ...scene.size, plain(moment.title));
    const figure = { ...figureWith([]), marks, description };
    return page(figure, [
      [heading(moment.title), ...moment.blocks],
      [{ kind: "pseudocode", lines: words.code, current: moment.lines }],
      moment.table ? [moment.table] : pixelInspector(say, core, setting.pixel, [triangle]),
    ]);
  }

  function finished(): LabView {
    const touching = triangles.filter(({ touches }) => touches);
    const inspected = touching.length > 0 ? touching : triangles.slice(0, 1);
    const ties = Math.max(...scene.size) <= MAX_SIDE_WITH_TIES ? triangles.flatMap((triangle) => triangle.ties) : [];
    const marks = [
      ...ties.map(([tieX, tieY]) => dot([tieX + 0.5, tieY + 0.5], 3.5, { fill: PAPER, stroke: INK, width: 1.5 })),
      dot([x + 0.5, y + 0.5], 2, { fill: INK }),
      ...(inspected.length === 1 ? inspected.flatMap(cornerLabels) : inspected.map(numberLabel)).map(overPicture),
    ];
    const notes = [
      total === 0 && words.none,
      ties.length > 0 && words.ties,
      result.counts.lines + result.counts.points > 0 && words.asTriangles,
      total > stepped.length && words.firstOnly(stepped.length),
      (scene.antialias?.method ?? "none") !== "none" && words.antialiased,
    ];
    return page(figureWith(marks), [
      [
        ...pixelInspector(say, core, setting.pixel, inspected),
        paragraph(words.stored(storedColor(colorAt(result, setting.pixel)))),
      ],
      ...inspected.slice(0, 1).map((triangle) => workedWeights(say, core, setting.pixel, triangle)),
      [
        heading(words.summary(total, result.counts.fragments)),
        ...notes.flatMap((note): Block[] => (note ? [remark(note)] : [])),
      ],
    ]);
  }

  function view(index: number): LabView {
    const now = timeline[index];
    return now ? stepping(now.triangle, now.step) : finished();
  }
  return { result, stepCount: timeline.length + 1, opensFinished: true, pace: PACE, view };
}
