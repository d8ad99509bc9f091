import { toLink } from "../scene/link.ts";
import type { Scene } from "../scene/scene.ts";

/** A link's fragment that opens the Scene in a language. Without one, each reader gets the browser's. */
export const fragmentOf = (scene: Scene, language?: string): string =>
  toLink(scene) + (language ? `&lang=${language}` : "");
