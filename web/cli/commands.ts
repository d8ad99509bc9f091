// The commands that work on a Scene. Each returns what it prints, and loads only the code that it needs.
import { readFile } from "node:fs/promises";
import { extname, resolve } from "node:path";
import { fragmentOf } from "../export/fragment.ts";
import type { ExportOptions } from "../export/index.ts";
import type { ReadOptions } from "../input/read.ts";
import { loadMessages, type Wording } from "../locales/catalogue.ts";
import { cliMessages } from "../locales/cli.ts";
import { SceneError } from "../scene/error.ts";
import { sceneToJson } from "../scene/json.ts";
import type { Scene } from "../scene/scene.ts";
import { type CommandName, type Request, refuseUse } from "./arguments.ts";
import { readSource, SITE, writeOutput } from "./files.ts";

const FIGURE_OPTIONS = ["figure", "step", "theme", "width", "scale"] as const;

async function printNotes(notes: readonly Wording[], { language = "en" }: Request): Promise<void> {
  await loadMessages(language);
  for (const note of notes) console.error(cliMessages[language].note(note(language)));
}

async function sceneOf(request: Request): Promise<Scene> {
  const { file, options } = request;
  const { readInput } = await import("../input/read.ts");
  const { name, content } = await readSource(file);
  const { window, rect, algorithm, as, decimal } = options;
  const input = await readInput(content, { name, window, rect, algorithm, as, decimal } as ReadOptions).catch(
    nameOption,
  );
  if (input.lacksWindow) refuseUse(name, (say) => say.needsWindow);
  const unused = (["window", "rect", "as", "decimal"] as const).find((option) => option in options);
  if (unused && (input.format === "scene" || input.format === "link"))
    refuseUse(`--${unused}`, (say) => say.notForScenes);
  await printNotes(input.notes, request);
  return input.scene;
}

/** The API's "options.as" is "--as" here. */
function nameOption(error: unknown): never {
  throw error instanceof SceneError ? new SceneError(error.field.replace(/^options\./, "--"), error.reason) : error;
}

/** The file to write, and its ending. */
function outputOf<Ending extends string>(
  { file, options: { output = "" } }: Request,
  endings: readonly Ending[],
): [string, Ending] {
  const ending = endings.find((known) => known === extname(output).toLowerCase());
  if (!ending) refuseUse("-o", (say) => say.needsOutput(endings.join(", ")));
  if (resolve(output) === resolve(file)) refuseUse("-o", (say) => say.overwritesInput);
  return [output, ending];
}

const loadEngine = async () => (await import("../engine/engine.ts")).load();

async function run(request: Request): Promise<string> {
  const scene = await sceneOf(request);
  const engine = await loadEngine();
  const plain = (_: string, value: unknown) => (ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value);
  if ("shapes" in scene) return JSON.stringify(engine.clip(scene), plain);
  const { pixels, ...rest } = engine.render(scene);
  // Joined directly: as a list, a large picture would take gigabytes.
  return `${JSON.stringify(rest, plain).slice(0, -1)},"pixels":[${pixels.join()}]}`;
}

/** The options of `render` that do nothing to a file with this ending. */
function idleOptions({ options }: Request, ending: string): string[] {
  const isSolution = ending === ".md" || (ending === ".tex" && "solution" in options);
  const idle = isSolution ? FIGURE_OPTIONS : ending === ".png" ? ["solution"] : ["solution", "scale"];
  return idle.filter((option) => option in options);
}

async function exportOptionsOf({ options, language }: Request): Promise<ExportOptions> {
  const { checkOptions } = await import("../export/index.ts");
  const [step, width, scale] = [options.step, options.width, options.scale].map((text) =>
    text === undefined || Number.isNaN(Number(text)) ? text : Number(text),
  );
  try {
    return checkOptions({ step, width, scale, theme: options.theme, language } as ExportOptions);
  } catch (error) {
    throw error instanceof SceneError ? new SceneError(`--${error.field}`, error.reason) : error;
  }
}

async function render(request: Request): Promise<undefined> {
  const [path, ending] = outputOf(request, [".png", ".svg", ".tex", ".md"]);
  const { options } = request;
  const exporter = await import("../export/index.ts");
  const settings = await exportOptionsOf(request);
  const scene = await sceneOf(request);
  const wantsFigure = FIGURE_OPTIONS.some((option) => option in options);
  const writers = {
    async ".png"() {
      if ("shapes" in scene || wantsFigure) return (await import("../export/node-png.ts")).figurePng(scene, settings);
      return (await import("../export/png.ts")).encodePng((await loadEngine()).render(scene));
    },
    ".svg": () => exporter.figureSvg(scene, settings),
    ".tex": () => ("solution" in options ? exporter.solutionLatex : exporter.figureTikz)(scene, settings),
    ".md": () => exporter.solutionMarkdown(scene, settings),
  };
  await writeOutput(path, await writers[ending]());
  const noEffect =
    (option: string): Wording =>
    (language) =>
      cliMessages[language].noEffect(`--${option}`, path);
  await printNotes(idleOptions(request, ending).map(noEffect), request);
}

async function link(request: Request): Promise<string> {
  const { site } = request.options;
  // Without its scheme, "localhost:4173" would pass for an address.
  if (site !== undefined && !(site.includes("://") && URL.canParse(site)))
    refuseUse("--site", (say) => say.notAddress(site));
  const fragment = fragmentOf(await sceneOf(request), request.language);
  return site ? new URL(fragment, site).href : fragment;
}

async function pack(request: Request): Promise<undefined> {
  const [path] = outputOf(request, [".html", ".htm"]);
  const scene = await sceneOf(request);
  const { packPage, SELF_CONTAINED_PAGE } = await import("../export/packed-page.ts");
  await writeOutput(
    path,
    packPage(await readFile(new URL(SELF_CONTAINED_PAGE, SITE), "utf8"), scene, request.language),
  );
}

export const commands: Record<Exclude<CommandName, "serve">, (request: Request) => Promise<string | undefined>> = {
  run,
  render,
  link,
  pack,
  scene: async (request) => sceneToJson(await sceneOf(request)),
};
