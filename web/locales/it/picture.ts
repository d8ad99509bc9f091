import type { PictureMessages } from "../picture.ts";
import { rich } from "../rich.ts";
import { grouped } from "./numbers.ts";

export default {
  figure: (what, width, height) => `${what}: un’immagine di ${width} per ${height} pixel`,
  shape: (number) => `Forma ${number}`,
  vertex: (shape, vertex, at) => `${shape}, ${vertex} in ${at}`,
  whole: (shape) => `${shape}, forma intera`,
  pixel: (at) => `Pixel ${at}`,
  holds: (at, value) => rich`In ${at}: ${value}.`,
  cursor: (at) => `Pixel scelto ${at}`,
  numbers: {
    title: "Modifica i valori",
    help: "Le posizioni sono in pixel, dall’angolo in basso a sinistra, e z va da −1 (vicino) a 1. Quelle con una w sono nello spazio di clip.",
    size: "Dimensioni",
    width: "l",
    height: "h",
    pixel: "Pixel",
    background: "Sfondo",
    color: (shape) => `${shape}, colore`,
    vertexColor: (shape, vertex) => `${shape}, colore di ${vertex}`,
    squareColor: {
      even: (shape) => `${shape}, colore delle caselle pari`,
      odd: (shape) => `${shape}, colore delle caselle dispari`,
    },
    spokes: "Raggi",
    squares: "Caselle",
    addVertex: "Aggiungi un vertice",
    removeVertex: (shape, vertex) => `${shape}, rimuovi ${vertex}`,
    snapping: "Griglia dei vertici",
    subpixel: (parts) => (parts === 1 ? "Pixel interi" : `1/${parts} di pixel`),
    tooMany: (count) => `I vertici sono ${grouped(count)}: troppi da elencare o trascinare.`,
  },
} satisfies PictureMessages;
