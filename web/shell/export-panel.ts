// Saving the figure, or the whole worked solution.
import { html, nothing } from "lit";
import { sheetToPng } from "../export/canvas-png.ts";
import { figureSheet, figureSvg, figureTikz, solutionLatex, solutionMarkdown } from "../export/index.ts";
import { exportMessages } from "../locales/export.ts";
import { FileButtons } from "./file-buttons.ts";
import type { Host } from "./host.ts";
import { fileNameOf } from "./save-file.ts";

const PNG_SCALE = 2;

export default function exportPanel(host: Host): () => unknown {
  const buttons = new FileButtons(host);
  return () => {
    const { scene, language, step, stepCount } = host.session;
    if (!scene) return nothing;
    const say = exportMessages[language].panel;
    const options = { step: step + 1, language };
    const figure = buttons.renderRow(() => fileNameOf(scene) + (stepCount > 1 ? `-${options.step}` : ""), {
      PNG: async () => sheetToPng(await figureSheet(scene, options), PNG_SCALE),
      SVG: () => figureSvg(scene, options),
      TikZ: () => figureTikz(scene, options),
    });
    const solution = buttons.renderRow(() => fileNameOf(scene), {
      Markdown: () => solutionMarkdown(scene, options),
      LaTeX: () => solutionLatex(scene, options),
    });
    return html`<p class="strong">${say.figure}</p>${figure}
      <p class="strong">${say.solution}</p>${solution}
      ${buttons.renderStatus(say.about)}`;
  };
}
