// The one reader behind typing, pasting, dropping a file and the command line. It tells formats apart by content.
import * as v from "valibot";
import type { Wording } from "../locales/catalogue.ts";
import { inputMessages } from "../locales/input.ts";
import { refuseValue, SceneError } from "../scene/error.ts";
import { fields } from "../scene/fields.ts";
import { decodeText, encodingOf, parseJson, sceneFromDocument } from "../scene/json.ts";
import { fromLink, holdsScene } from "../scene/link.ts";
import { parse } from "../scene/parse.ts";
import { checkScene, type Scene } from "../scene/scene.ts";
import { checkSize } from "../scene/text-limits.ts";
import { compose } from "./compose.ts";
import { isGeoJson, readGeoJson } from "./geojson.ts";
import { addAsShapes, looksLikeObj, meshScene, readObj } from "./obj.ts";
import { looksLikeProse, readProse } from "./prose.ts";
import { DECIMAL_MARKS, LIST_MEANINGS, Reading, refuseInput, SOURCE } from "./reading.ts";
import { looksLikeSvg, readSvg } from "./svg.ts";
import { readTable } from "./table.ts";
import { typedWindow } from "./window.ts";
import { looksLikeWkt, readWkt } from "./wkt.ts";

const text = v.optional(v.string());
const optionsSchema = fields({
  /** Of the file, for messages. */
  name: text,
  /** Two opposite corners in any order, or "fit", or "last" for the last polygon that is read. */
  window: text,
  /** In place of `window`: x, y, width and height. */
  rect: text,
  algorithm: text,
  /** What a list of points is. */
  as: v.optional(v.picklist(LIST_MEANINGS)),
  decimal: v.optional(v.picklist(DECIMAL_MARKS)),
});

export type ReadOptions = v.InferInput<typeof optionsSchema>;
export type Format = "scene" | "link" | "table" | "text" | "wkt" | "geojson" | "svg" | "obj";

export interface Input {
  readonly scene: Scene;
  readonly format: Format;
  /** Whether the reader had to choose the window. */
  readonly lacksWindow: boolean;
  /** Whatever was left out or assumed. */
  readonly notes: readonly Wording[];
}

const SAMPLE_LENGTH = 20_000;
const TEXT_READERS = { table: readTable, text: readProse, wkt: readWkt, svg: readSvg };
const Y_AXIS: Partial<Record<Format, "up" | "down">> = { svg: "down", wkt: "up", geojson: "up", obj: "up" };

function textOf(source: string | Uint8Array): string {
  checkSize(source.length, SOURCE);
  const decoded = typeof source === "string" ? source : decodeText(source);
  if (decoded.includes("\0")) refuseInput((say) => say.notText);
  // DOS ends a file with Ctrl-Z, and a chat puts code between fences.
  return decoded.replace(/\r\r?\n|\r/g, "\n").replace(/^\ufeff+|\cZ\s*$|^```\w*$/gm, "");
}

function formatOf(whole: string, name = ""): Format {
  const sample = whole.trimStart().slice(0, SAMPLE_LENGTH);
  if (!sample) refuseInput((say) => say.empty);
  if (/^(?:\/\/.*\n)?(?:\[\s*)?\{/.test(sample)) return "scene";
  if (looksLikeSvg(sample)) return "svg";
  if (holdsScene(sample) || /^<?https?:\/\/\S+$/.test(sample.trimEnd())) return "link";
  if (/\.json$/i.test(name) && !sample.startsWith("[")) return "scene";
  if (/\.obj$/i.test(name) || looksLikeObj(whole)) return "obj";
  if (/\.wkt$/i.test(name) || looksLikeWkt(sample)) return "wkt";
  return looksLikeProse(sample) ? "text" : "table";
}

async function read(source: string | Uint8Array, options: ReadOptions, beside?: Scene): Promise<Input> {
  const { name, window: corners, rect, algorithm, as, decimal } = options;
  const whole = textOf(source);
  const windowAlone = !whole.trim() && beside !== undefined && (corners ?? rect) !== undefined;
  let format = windowAlone ? "text" : formatOf(whole, name);
  const document = format === "scene" ? parseJson(whole, SOURCE) : undefined;
  if (isGeoJson(document)) format = "geojson";
  if (format === "scene" || format === "link") {
    const scene = format === "link" ? fromLink(whole) : sceneFromDocument(document);
    const guessed = typeof source !== "string" && encodingOf(source) === "windows-1252";
    const notes: Wording[] = guessed ? [(language) => inputMessages[language].notes.encoding] : [];
    return { scene: algorithm ? checkScene({ ...scene, algorithm }) : scene, format, lacksWindow: false, notes };
  }

  if (corners !== undefined && rect !== undefined) refuseInput((say) => say.window.twoForms, "window");
  const typed = rect ?? corners;
  const window =
    typed === undefined || typed === "fit" || typed === "last"
      ? typed
      : await typedWindow(typed, rect === undefined ? "corners" : "size");
  const dimensions = typeof window === "object" ? window.min.length : beside?.lab === "volume" ? 3 : undefined;
  const reading = new Reading({ as, decimal, dimensions });
  if (format === "obj") {
    // Without a window to clip it to, a model goes where its faces are culled.
    const model = readObj(whole, reading);
    const clipped =
      (window ?? algorithm ?? dimensions) !== undefined || !model.elements.some(({ type }) => type === "polygon");
    if (!clipped) return { scene: meshScene(model, reading), format, lacksWindow: false, notes: reading.notes };
    addAsShapes(model, reading);
  } else if (format === "geojson") {
    readGeoJson(document, reading);
  } else {
    TEXT_READERS[format](whole, reading);
  }

  const scene = compose(reading, { window, algorithm, beside, windowAlone, y: Y_AXIS[format] });
  return { scene, format, lacksWindow: (window ?? reading.window) === undefined, notes: reading.notes };
}

/** `beside` is the Scene on show, whose window, algorithm and notation carry over where they fit. */
export async function readInput(
  source: string | Uint8Array,
  options: ReadOptions = {},
  beside?: Scene,
): Promise<Input> {
  if (typeof source !== "string" && !(source instanceof Uint8Array))
    refuseValue(SOURCE, source, (say) => say.allowed.text);
  const checked = parse(optionsSchema, options, "options");
  try {
    return await read(source, checked, beside);
  } catch (error) {
    const unnamed = error instanceof SceneError && error.field === SOURCE;
    throw unnamed && checked.name ? new SceneError(checked.name, error.reason) : error;
  }
}
