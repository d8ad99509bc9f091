// The reader's GPU's MSAA beside ours.
import { pictureError } from "../../engine/antialiasing.ts";
import { offeredSamples } from "../../gpu/draw-frame.ts";
import { type Antialias, samplesOf } from "../../scene/antialias.ts";
import { type Block, paragraph, remark } from "../blocks.ts";
import { chosenColor } from "../shared/picture/colors.ts";
import { compareWithGpu, type GpuComparison } from "../shared/picture/gpu-comparison.ts";
import { progressOf } from "./backlog.ts";
import { methodName, methodsOf } from "./methods.ts";
import { type Page, panelFigure, type Setting } from "./setting.ts";

/** WebGL2 promises this many. */
const ALWAYS_OFFERED = 4;

/** With as many samples as the first MSAA panel has, if the GPU offers that. */
export function gpuPage(setting: Setting): Page {
  const { core, scene, words } = setting;
  const wanted = samplesOf(methodsOf(scene).find(({ method }) => method === "msaa") ?? { method: "msaa" });
  const offered = offeredSamples(scene);
  const samples = offered.length === 0 || offered.includes(wanted) ? wanted : ALWAYS_OFFERED;
  const antialias: Antialias = { method: "msaa", samples };
  const measurement = setting.measure(antialias);
  const { picture, reference } = measurement;
  const name = words.gpu.ours(methodName(setting, antialias));
  let gpu: GpuComparison | undefined;

  const errors = (): Block[] => {
    const { error } = measurement;
    if (scene.animate || !gpu?.picture) return [];
    if (!error) return [remark(words.pixel.measuring(words.percent(progressOf([reference]), 0)))];
    const theirs = pictureError(core, gpu.picture, reference);
    return [paragraph(words.gpu.errors(words.percent(error.rms, 1), words.percent(theirs.rms, 1)))];
  };
  const content = () => {
    if (picture.done) gpu ??= compareWithGpu(setting, picture.frame, picture);
    const below = picture.done
      ? chosenColor(setting, picture)
      : words.pixel.drawing(words.percent(progressOf([picture]), 0));
    const fallback = samples === wanted ? [] : [remark(words.gpu.fallback(wanted, samples))];
    const card = [...(gpu?.card ?? []), ...fallback, ...errors()];
    return {
      stages: [
        { title: name, figure: panelFigure(setting, picture, name), below: [remark(below)] },
        ...(gpu?.stages ?? []),
      ],
      cards: card.length > 0 ? [card] : [],
    };
  };
  return { needs: scene.animate ? [picture] : [picture, reference], content };
}
