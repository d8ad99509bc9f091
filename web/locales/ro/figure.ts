import type { FigureMessages } from "../figure.ts";

export default {
  beyondDoubles: ["Figura nu poate fi desenată în întregime.", "Numerele sunt prea mari, mici sau apropiate."],
} satisfies FigureMessages;
