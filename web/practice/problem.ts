// Problems from a seed. Each keeps the lab, the algorithm, the notation and the type of window of a model Scene.
import type { Core } from "../engine/core.ts";
import { setUpOf } from "../labs/shared/set-up.ts";
import { type PracticeMessages, practiceMessages } from "../locales/practice.ts";
import { SceneError } from "../scene/error.ts";
import { MAX_SEED } from "../scene/fields.ts";
import { checkScene, type Scene } from "../scene/scene.ts";
import { Dice } from "./problems/dice.ts";
import { blendingRecipes, pipelineRecipes } from "./problems/fragments.ts";
import { lineRecipes } from "./problems/lines.ts";
import { polygonRecipes } from "./problems/polygons.ts";
import { rasterRecipes } from "./problems/raster.ts";
import type { CaseName, Recipes } from "./problems/recipe.ts";
import { volumeRecipes } from "./problems/volume.ts";

export const MAX_VARIANTS = 100;
const MAX_TRIALS = 20_000;
/** So many seeds in a row may repeat earlier variants, before a repeat is put up with. */
const MAX_REPEATS = 20;

function refuse(field: string, reason: (say: PracticeMessages) => string): never {
  throw new SceneError(field, (language) => reason(practiceMessages[language]));
}

function checkWhole(field: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most) refuse(field, (say) => say.wholeNumber(least, most));
}

function recipesFor(model: Scene, core: Core): Recipes {
  switch (model.lab) {
    case "lines":
      return lineRecipes(model, core);
    case "polygons":
      return polygonRecipes(model, core);
    case "volume":
      return volumeRecipes(model, core);
    case "raster":
      return rasterRecipes(model, core);
    case "pipeline":
      return pipelineRecipes(core);
    case "blending":
      return blendingRecipes(core);
    default:
      return refuse("lab", (say) => say.noProblems);
  }
}

export const casesOf = (model: Scene, core: Core): CaseName[] => [
  ...new Set(["any", ...Object.keys(recipesFor(model, core))] as CaseName[]),
];

/** The same model, case and seed always give the same Scene. For "any", the seed chooses the case too. */
export function makeProblem(model: Scene, core: Core, kind: string, seed: number): Scene {
  checkWhole("seed", seed, 0, MAX_SEED);
  const dice = new Dice(seed);
  const recipes = Object.entries(recipesFor(model, core));
  const [, recipe] =
    (kind === "any" ? dice.pick(recipes) : recipes.find(([name]) => name === kind)) ??
    refuse("case", (say) => say.unknownCase(casesOf(model, core).join(", ")));
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    const scene = recipe(dice);
    if (!scene) continue;
    // What an author wrote about an exercise holds for all its problems. What was written about an example does not.
    const kept = setUpOf(model.practice ? model : { hide: model.hide });
    return checkScene({ ...scene, ...kept, practice: { seed, case: kind } });
  }
  return refuse("seed", (say) => say.notFound);
}

/** Problems from `seed` upwards. A seed that repeats an earlier problem is passed over. */
export function* makeVariants(model: Scene, core: Core, kind: string, seed: number, count: number): Generator<Scene> {
  checkWhole("variants", count, 1, MAX_VARIANTS);
  checkWhole("seed", seed, 0, MAX_SEED);
  const known = new Set<string>();
  for (let [next, made, repeats] = [seed, 0, 0]; made < count; next = (next + 1) % (MAX_SEED + 1)) {
    const problem = makeProblem(model, core, kind, next);
    const numbers = JSON.stringify({ ...problem, practice: undefined });
    if (known.has(numbers) && repeats++ < MAX_REPEATS) continue;
    known.add(numbers);
    [made, repeats] = [made + 1, 0];
    yield problem;
  }
}
