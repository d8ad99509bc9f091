import { plain, type Rich } from "../locales/rich.ts";
import type { Choice } from "./blocks.ts";

export const chosenLabel = ({ options, value }: Choice): string =>
  options.find((option) => option.value === value)?.label ?? value;

/** A title is words, or a choice that reads as words. */
export const isChoice = (title: Rich | Choice | undefined): title is Choice =>
  typeof title === "object" && "kind" in title;

export const titleText = (title: Rich | Choice = ""): string => (isChoice(title) ? chosenLabel(title) : plain(title));
