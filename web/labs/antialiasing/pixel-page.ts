// The methods side by side, each over its account of the chosen pixel.
import { resolveSum } from "../../engine/antialiasing.ts";
import { inspectPixel } from "../../engine/rendering.ts";
import { strong } from "../../locales/rich.ts";
import { samplesOf } from "../../scene/antialias.ts";
import { type Block, paragraph, remark, row } from "../blocks.ts";
import type { Stage } from "../lab.ts";
import { sumLine, sumTable } from "./arithmetic.ts";
import { progressOf } from "./backlog.ts";
import { coverageSummary, enlargedPixel } from "./inspector.ts";
import type { Measurement } from "./measurement.ts";
import { methodChoice, methodName, methodsOf } from "./methods.ts";
import { sampleHandles, samplingControls } from "./sampling-controls.ts";
import { type Page, panelFigure, type Setting } from "./setting.ts";

/** The side of the enlarged pixel, in em. */
const ENLARGED = 7.5;

/** A film would outrun its reference, so it shows no error. */
function figures({ words, scene }: Setting, measurement: Measurement): string[] {
  const { picture, reference, error, antialias } = measurement;
  const say = words.pixel;
  const done = (...pictures: (typeof picture)[]) => words.percent(progressOf(pictures), 0);
  const accuracy = error ? say.error(words.percent(error.rms, 1)) : say.measuring(done(picture, reference));
  return [
    ...(scene.animate ? [] : [accuracy]),
    say.memory(words.bytes(measurement.totalBytes), samplesOf(antialias)),
    picture.done ? say.shaded(picture.shaded) : say.drawing(done(picture)),
  ];
}

function panel(setting: Setting, measurement: Measurement, index: number): () => Stage {
  const { core, words, pixel } = setting;
  const { antialias, picture } = measurement;
  const history = inspectPixel(core, picture.frame, pixel);
  const sum = resolveSum(core, picture.frame, pixel);
  const summary = coverageSummary(words, antialias, history);
  const handles = sampleHandles(setting, antialias, index);
  const figure = enlargedPixel(words.pixel.enlarged(summary), picture.frame, history, sum, handles);
  const controls = samplingControls(setting, antialias, index, history);
  const folds: Block[] = [
    { kind: "fold", label: words.sum.title, blocks: sumTable(setting, antialias, sum, history.color) },
    {
      kind: "fold",
      label: words.settings.title,
      blocks: controls.length > 0 ? controls : [remark(words.settings.none)],
    },
  ];
  const beside = (): Block[] => [paragraph(strong(summary)), ...figures(setting, measurement).map(remark)];
  return () => ({
    title: methodChoice(setting, antialias, index),
    figure: panelFigure(setting, picture, methodName(setting, antialias)),
    below: [
      row({ kind: "figure", width: ENLARGED, height: ENLARGED, figure }, { kind: "column", blocks: beside() }),
      sumLine(setting, antialias, sum, history.color),
      ...folds,
    ],
  });
}

export function pixelPage(setting: Setting): Page {
  const measurements = methodsOf(setting.scene).map(setting.measure);
  const panels = measurements.map((measurement, i) => panel(setting, measurement, i));
  const references = setting.scene.animate ? [] : measurements.map(({ reference }) => reference);
  return {
    needs: [...measurements.map(({ picture }) => picture), ...references],
    content: () => ({ stages: panels.map((stage) => stage()), cards: [] }),
  };
}
