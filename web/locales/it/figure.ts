import type { FigureMessages } from "../figure.ts";

export default {
  beyondDoubles: ["Impossibile disegnare tutta la figura.", "I numeri sono troppo grandi, piccoli o vicini."],
} satisfies FigureMessages;
