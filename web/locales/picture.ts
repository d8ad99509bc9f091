// What the labs that draw pixels have in common.
import { catalogue } from "./catalogue.ts";
import { grouped } from "./numbers.ts";
import { type Rich, rich } from "./rich.ts";

const en = {
  figure: (what: string, width: number, height: number) => `${what}: a picture of ${width} by ${height} pixels`,
  shape: (number: number) => `Shape ${number}`,
  vertex: (shape: string, vertex: string, at: string) => `${shape}, ${vertex} at ${at}`,
  whole: (shape: string) => `${shape}, whole shape`,
  pixel: (at: string) => `Pixel ${at}`,
  holds: (at: string, value: Rich) => rich`At ${at}: ${value}.`,
  cursor: (at: string) => `Chosen pixel ${at}`,
  numbers: {
    title: "Edit numbers",
    help: "Positions are in pixels, from the bottom left corner, and z runs from −1 (near) to 1. Those with a w are in clip space.",
    size: "Size",
    width: "w",
    height: "h",
    pixel: "Pixel",
    background: "Background",
    color: (shape: string) => `${shape} colour`,
    vertexColor: (shape: string, vertex: string) => `${shape}, ${vertex} colour`,
    squareColor: {
      even: (shape: string) => `${shape}, colour of the even squares`,
      odd: (shape: string) => `${shape}, colour of the odd squares`,
    },
    spokes: "Spokes",
    squares: "Squares",
    addVertex: "Add a vertex",
    removeVertex: (shape: string, vertex: string) => `${shape}, remove ${vertex}`,
    snapping: "Vertex snapping",
    subpixel: (parts: number) => (parts === 1 ? "Whole pixels" : `1/${parts} pixel`),
    tooMany: (count: number) => `With ${grouped(count)} vertices, there are too many to list or drag.`,
  },
};

export type PictureMessages = typeof en;
export const pictureMessages = catalogue("picture", en);
