import type { Scene } from "../../scene/scene.ts";
import type { Example } from "../lab.ts";

/** Each Scene with the words of its name, in the order of `scenes`. */
export const namedExamples = <Name extends string, S extends Scene>(
  scenes: Record<Name, S>,
  words: Record<NoInfer<Name>, Pick<Example, "title" | "summary">>,
  opening?: NoInfer<Name>,
): Example<S>[] =>
  (Object.keys(scenes) as Name[]).map((name) => ({ ...words[name], scene: scenes[name], opens: name === opening }));
