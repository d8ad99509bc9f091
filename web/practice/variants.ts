// A lecturer's set of problems, ready to be written to a file.
import { titleText } from "../labs/choice-label.ts";
import type { LabView } from "../labs/lab.ts";
import { loadLabAndCore } from "../labs/registry.ts";
import { type Language, loadMessages } from "../locales/catalogue.ts";
import { checkScene, type Scene } from "../scene/scene.ts";
import { exerciseOf, pagesBefore } from "./exercise.ts";
import { makeVariants } from "./problem.ts";
import type { Exercise } from "./question.ts";

export interface VariantOptions {
  readonly count: number;
  readonly seed: number;
  readonly case?: string;
  readonly language?: Language;
}

export interface Variant extends Exercise {
  readonly scene: Scene;
  readonly seed: number;
  readonly algorithm: string;
  /** The problem before its first step. */
  readonly opening: LabView;
}

/** Lets the page draw and take input between one variant and the next. */
export const breathe = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export async function variantsOf(input: unknown, options: VariantOptions): Promise<Variant[]> {
  const { count, seed, case: kind = "any", language = "en" } = options;
  const model = checkScene(input);
  const loaded = await loadLabAndCore(model.lab);
  await loadMessages(language);
  const variants: Variant[] = [];
  for (const scene of makeVariants(model, loaded.core, kind, seed, count)) {
    const opening = pagesBefore(scene, loaded, language)(0);
    const exercise = exerciseOf(scene, loaded.core, language);
    variants.push({
      ...exercise,
      scene,
      seed: scene.practice?.seed ?? seed,
      algorithm: titleText(opening.heading),
      opening,
    });
    await breathe();
  }
  return variants;
}
