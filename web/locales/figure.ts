import { catalogue } from "./catalogue.ts";

const en = {
  /** Written on the figure, a line each. */
  beyondDoubles: ["This figure cannot be drawn in full.", "Its numbers are too large, small or close."],
};

export type FigureMessages = typeof en;
export const figureMessages = catalogue("figure", en);
