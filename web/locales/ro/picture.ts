import type { PictureMessages } from "../picture.ts";
import { rich } from "../rich.ts";
import { pixels, vertices } from "./grammar.ts";

export default {
  figure: (what, width, height) => `${what}: o imagine de ${width} pe ${pixels(height)}`,
  shape: (number) => `Forma ${number}`,
  vertex: (shape, vertex, at) => `${shape}, ${vertex} în ${at}`,
  whole: (shape) => `${shape}, întreaga formă`,
  pixel: (at) => `Pixelul ${at}`,
  holds: (at, value) => rich`În ${at}: ${value}.`,
  cursor: (at) => `Pixelul ales ${at}`,
  numbers: {
    title: "Valori",
    help: "Pozițiile sunt în pixeli, față de colțul din stânga jos, iar z merge de la −1 (aproape) la 1. Cele care au w sunt în spațiul de decupare.",
    size: "Mărime",
    width: "l",
    height: "h",
    pixel: "Pixel",
    background: "Fundal",
    color: (shape) => `${shape}, culoare`,
    vertexColor: (shape, vertex) => `${shape}, culoarea lui ${vertex}`,
    squareColor: {
      even: (shape) => `${shape}, culoarea pătratelor pare`,
      odd: (shape) => `${shape}, culoarea pătratelor impare`,
    },
    spokes: "Spițe",
    squares: "Pătrate",
    addVertex: "Adaugă un vârf",
    removeVertex: (shape, vertex) => `${shape}, șterge ${vertex}`,
    snapping: "Alinierea vârfurilor",
    subpixel: (parts) => (parts === 1 ? "Pixeli întregi" : `1/${parts} de pixel`),
    tooMany: (count) => `Sunt ${vertices(count)}: prea multe pentru a fi enumerate sau trase.`,
  },
} satisfies PictureMessages;
