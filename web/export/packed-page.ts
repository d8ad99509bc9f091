// One HTML file that holds the program and a Scene, and so opens from a disk or any file area.
import type { Language } from "../locales/catalogue.ts";
import type { Scene } from "../scene/scene.ts";
import { fragmentOf } from "./fragment.ts";
import { escapeMarkup } from "./markup.ts";

/** The page of the built site that needs no other file. */
export const SELF_CONTAINED_PAGE = "standalone.html";

/** `page` is the text of that page, or of a packed one. */
export function packPage(page: string, scene: Scene, language?: Language): string {
  const fragment = fragmentOf(scene, language);
  const head = `<title>${escapeMarkup(scene.title || "Rasterlab")}</title><meta name="scene" content="${escapeMarkup(fragment)}">`;
  return page.replace(/<title>[^<]*<\/title>(<meta name="scene"[^>]*>)?/, () => head);
}
