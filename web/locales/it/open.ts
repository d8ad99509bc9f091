import type { OpenMessages } from "../open.ts";
import { counted } from "./numbers.ts";

export default {
  title: "Apri",
  label: "Punti, una tabella o un link",
  placeholder: "P0 = (−2.5, 1), P1 = (25/2, 6)",
  submit: "Mostra",
  chooseFile: "Scegli un file…",
  about:
    "Puoi anche trascinare un file sul laboratorio: CSV, WKT, GeoJSON, SVG, OBJ o una scena. Resta sul tuo dispositivo.",
  window: "Finestra",
  windows: {
    automatic: "Automatica",
    corners: "Due angoli",
    size: "x, y, larghezza, altezza",
    fit: "Sopra le forme",
    last: "L’ultimo poligono",
  },
  windowFields: { corners: "Angoli", size: "Angolo e dimensioni" },
  more: "Altre opzioni",
  as: "Leggi i punti come",
  meanings: {
    automatic: "Automatico",
    segments: "Segmenti separati",
    line: "Una sola linea",
    polygon: "Un poligono",
    points: "Punti",
  },
  decimal: "Separatore decimale",
  marks: { automatic: "Automatico", point: "Punto (2.5)", comma: "Virgola (2,5)" },
  text: "Il tuo testo",
  oneFile: (count) => `trascina un file alla volta, non ${count}.`,
  unreadable: "impossibile leggerlo. Non si può aprire una cartella.",
  reading: (name) => `Lettura di ${name}…`,
  opened: (name) => `Aperto: ${name}.`,
  counts: (shapes, points) =>
    `${counted(shapes, "forma letta", "forme lette")}, con ${counted(points, "punto", "punti")}.`,
} satisfies OpenMessages;
