// Stepping through a line, a curve or a polygon.
import { type FragmentRun, fragmentRuns, type ScanStep, scanConvert } from "../../engine/scan-conversion.ts";
import type { Mark } from "../../figure/marks.ts";
import { fillRuleOf, isLine } from "../../scene/raster.ts";
import { type Block, heading, paragraph, remark } from "../blocks.ts";
import type { LabView, Run, Stage } from "../lab.ts";
import { algorithmChoice } from "./algorithm-choice.ts";
import { costTable, discardedMarks, pieceMarks, testedBlock } from "./clipping.ts";
import { explainCurve } from "./curves.ts";
import { type Explainer, followsGap, type Moment } from "./explainer.ts";
import { shapeHandles } from "./handles.ts";
import { explainLine } from "./lines.ts";
import { fragmentMarks } from "./marks.ts";
import { numbersDrawer } from "./numbers-drawer.ts";
import { outlineMarks } from "./outline.ts";
import { explainScanline } from "./scanline.ts";
import type { Setting } from "./setting.ts";
import { shapeFigure, shapeTools } from "./shape-page.ts";
import { windowDrawer, windowHandles, windowMarks } from "./window.ts";

const PACE = 900;
/** Of a pixel at full intensity, so that the shape shows on it. */
const STRENGTH = 0.7;

function explainerOf(setting: Setting, steps: readonly ScanStep[]): Explainer {
  const { scene } = setting;
  if (isLine(scene)) return explainLine({ ...setting, scene }, steps);
  return "center" in scene ? explainCurve({ ...setting, scene }, steps) : explainScanline({ ...setting, scene }, steps);
}

/** Pixels still to come are shown faintly, so that a drag has an effect at any step. */
function pixelMarks(runs: readonly FragmentRun[], index: number): Mark[] {
  const coming = runs.filter(({ step, kept }) => kept && step > index);
  const earlier = runs.filter(({ step, kept }) => kept && step < index);
  const current = runs.filter(({ step, kept }) => kept && step === index);
  const discarded = runs.filter(({ step, kept }) => !kept && step <= index);
  return [
    ...fragmentMarks(coming, "subject", 0.13),
    ...fragmentMarks(earlier, "subject", STRENGTH),
    ...fragmentMarks(current, "wash", 0.85),
    ...discardedMarks(discarded),
  ];
}

function conclusion({ scene, say }: Setting, fragments: number): Block[] {
  if (fragments === 0) return [paragraph(say.done.empty)];
  if (scene.window) return [paragraph(say.clipping.same)];
  const words = paragraph(say.done[scene.algorithm]);
  return scene.algorithm === "scanline" ? [paragraph(say.scanline.filled[fillRuleOf(scene)]), words] : [words];
}

export function shapeRun(setting: Setting): Run {
  const { scene, core, say } = setting;
  const { window } = scene;
  const scan = scanConvert(core, scene, { withSteps: true });
  const { steps, picture } = scan;
  const runs = fragmentRuns(scan);
  const explainer = explainerOf(setting, steps);
  const shape = [...outlineMarks(setting), ...(window ? windowMarks(setting, window) : [])];
  const handles = [...shapeHandles(setting), ...(window ? windowHandles(setting, window) : [])];

  function clippedFirst(): Stage {
    const first = scanConvert(core, scene, { clipFirst: true });
    const title = say.clipping.first;
    const figure = shapeFigure(setting, {
      title,
      pixels: fragmentMarks(fragmentRuns(first), "subject", STRENGTH),
      marks: [...pieceMarks(first), ...shape],
      handles,
    });
    return { title, figure, below: [costTable(say, first)] };
  }
  const beside = window && clippedFirst();

  const result: Moment = {
    title: say.done.title(picture.counts.written),
    blocks: conclusion(setting, picture.counts.fragments),
    lines: [],
    marks: [],
  };

  function view(index: number): LabView {
    const moment = index < steps.length ? explainer.moment(index) : result;
    const made = runs.filter(({ step }) => step === index);
    const figure = shapeFigure(setting, {
      title: moment.title,
      pixels: pixelMarks(setting.predicting ? runs.filter(({ step }) => step <= index) : runs, index),
      marks: [...shape, ...moment.marks],
      handles,
    });
    return {
      heading: algorithmChoice(say, scene),
      hint: say.hints[window ? "window" : scene.algorithm],
      stages: beside
        ? [{ title: say.clipping.eachFragment, figure, below: [costTable(say, scan)] }, beside]
        : [{ figure }],
      cards: [
        [
          heading(moment.title),
          ...moment.blocks,
          ...(window && made.length > 0 ? [testedBlock(say, made)] : []),
          ...(followsGap(steps[index], steps[index - 1]) ? [remark(say.resumed)] : []),
        ],
        [{ kind: "pseudocode", lines: explainer.code, current: moment.lines }],
        explainer.table(index),
      ],
      tools: shapeTools(setting),
      drawers: [numbersDrawer(setting), windowDrawer(setting)],
    };
  }
  return { result: picture, stepCount: steps.length + 1, opensFinished: true, pace: PACE, view };
}
