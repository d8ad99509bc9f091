import type { OpenMessages } from "../open.ts";
import { counted } from "./grammar.ts";

export default {
  title: "Deschide",
  label: "Puncte, un tabel sau un link",
  placeholder: "P0 = (−2.5, 1), P1 = (25/2, 6)",
  submit: "Arată",
  chooseFile: "Alege un fișier…",
  about:
    "Puteți și să trageți un fișier peste laborator: CSV, WKT, GeoJSON, SVG, OBJ sau o scenă. El rămâne pe dispozitivul dumneavoastră.",
  window: "Fereastră",
  windows: {
    automatic: "Automat",
    corners: "Două colțuri",
    size: "x, y, lățime, înălțime",
    fit: "Peste forme",
    last: "Ultimul poligon",
  },
  windowFields: { corners: "Colțuri", size: "Colț și dimensiuni" },
  more: "Mai multe opțiuni",
  as: "Lista de puncte este",
  meanings: {
    automatic: "Automat",
    segments: "Segmente separate",
    line: "O linie frântă",
    polygon: "Un poligon",
    points: "Puncte",
  },
  decimal: "Separator zecimal",
  marks: { automatic: "Automat", point: "Punct (2.5)", comma: "Virgulă (2,5)" },
  text: "Textul introdus",
  oneFile: (count) => `trageți câte un singur fișier, nu ${count}.`,
  unreadable: "nu a putut fi citit. Un dosar nu poate fi deschis.",
  reading: (name) => `Se citește ${name}…`,
  opened: (name) => `S-a deschis ${name}.`,
  counts: (shapes, points) => `Am citit ${counted(shapes, "formă", "forme")} cu ${counted(points, "punct", "puncte")}.`,
} satisfies OpenMessages;
