// A Scene as a file for slides and handouts. Nothing here needs a DOM.
import * as v from "valibot";
import { DARK, LIGHT } from "../figure/palette.ts";
import { LANGUAGES } from "../locales/catalogue.ts";
import { exportMessages } from "../locales/export.ts";
import { between, commonFields, integer } from "../scene/fields.ts";
import { parse } from "../scene/parse.ts";
import { latexDocument, toLatex } from "./latex.ts";
import { toMarkdown } from "./markdown.ts";
import { runScene } from "./run-scene.ts";
import { type Sheet, sheetOf } from "./sheet.ts";
import { solutionOf } from "./solution.ts";
import { sheetToSvg } from "./svg.ts";
import { tikzDocument } from "./tikz.ts";

const schema = v.object({
  /** Counted from 1. Without it the Scene's own step, or else the last. */
  step: commonFields.step,
  language: v.optional(v.picklist(LANGUAGES), "en"),
  theme: v.optional(v.picklist(["light", "dark"]), "light"),
  /** In CSS pixels. */
  width: v.optional(integer(200, 2000), 720),
  /** The pixels of a PNG for one CSS pixel. */
  scale: v.optional(between(0.25, 4), 2),
});

export type ExportOptions = v.InferInput<typeof schema>;
export const checkOptions = (options: ExportOptions = {}) => parse(schema, options);

/** In LaTeX, a run of up to this many steps has a figure for each. */
const ILLUSTRATED_STEPS = 12;

/** The figures of one step, under the Scene's title. Its note is part of the description. */
export async function figureSheet(input: unknown, options?: ExportOptions): Promise<Sheet> {
  const { step, language, theme, width } = checkOptions(options);
  const { scene, run, stepCount } = await runScene(input, language);
  const { stages } = run.view(Math.min(step ?? scene.step ?? stepCount, stepCount) - 1);
  const sheet = sheetOf(stages, {
    palette: theme === "dark" ? DARK : LIGHT,
    width,
    language,
    title: scene.title,
    view: scene.view,
  });
  return scene.note ? { ...sheet, description: `${scene.note}\n${sheet.description}` } : sheet;
}

export async function figureSvg(scene: unknown, options?: ExportOptions): Promise<string> {
  return sheetToSvg(await figureSheet(scene, options));
}

/** A whole document, whose one page is the figure. */
export async function figureTikz(scene: unknown, options?: ExportOptions): Promise<string> {
  const sheet = await figureSheet(scene, options);
  return tikzDocument(sheet, `${sheet.description}\n${exportMessages[checkOptions(options).language].tikzUse}`);
}

export async function solutionMarkdown(scene: unknown, options?: ExportOptions): Promise<string> {
  return toMarkdown(solutionOf(await runScene(scene, checkOptions(options).language)));
}

export async function solutionLatex(scene: unknown, options?: ExportOptions): Promise<string> {
  return latexDocument(toLatex(solutionOf(await runScene(scene, checkOptions(options).language), ILLUSTRATED_STEPS)));
}
