import { loadLab } from "../labs/registry.ts";
import type { Language } from "../locales/catalogue.ts";
import type { LabName, Scene } from "../scene/scene.ts";

/** A lab's opening example. The registry refuses a name that is no lab's. */
export async function openingScene(name: string, language: Language): Promise<Scene | undefined> {
  const examples = (await loadLab(name as LabName)).examples(language);
  return (examples.find(({ opens }) => opens) ?? examples[0])?.scene;
}
