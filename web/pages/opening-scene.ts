import { loadLab } from "../labs/registry.ts";
import type { Language } from "../locales/catalogue.ts";
import type { LabName, Scene } from "../scene/scene.ts";

/** A lab's first example. The registry refuses a name that is no lab's. */
export async function openingScene(name: string, language: Language): Promise<Scene | undefined> {
  return (await loadLab(name as LabName)).examples(language)[0]?.scene;
}
