import { catalogue } from "./catalogue.ts";
import { type Rich, rich } from "./rich.ts";

const en = {
  heading: "Blending",
  hints: {
    none: "Pick a pixel, then reorder the layers.",
    "back-to-front": "Reorder the layers, or change their depth.",
    "depth-writes": "Swap the two layers in the list.",
    "blend-space": "Pick a pixel and compare its two colours.",
  },
  code: (rule: string) => [
    "d ← the clear colour",
    "for each layer, first to last",
    "  if it misses or fails a test: skip",
    "  s ← its colour; b, c ← its factors",
    `  d ← ${rule}, clamped to [0, 1]`,
  ],
  clearTitle: "Clear the picture",
  clear: (pixel: string, color: Rich) => rich`Every pixel starts with the same colour. ${pixel} holds d = ${color}.`,
  layerTitle: (layer: number, pixel: string) => `Layer ${layer} at ${pixel}`,
  missed: "This layer does not cover the pixel, so the pixel keeps its colour.",
  discarded: "A fragment test discards this layer here, so the pixel keeps its colour.",
  hidden: (depth: string, stored: string) =>
    `Its depth ${depth} fails the test against the stored ${stored}, so it is never blended. The depth test knows nothing of alpha: even clear glass hides what comes later.`,
  replaced: (color: Rich) => rich`Blending is off, so the source ${color} replaces what was there.`,
  blended: (source: Rich, destination: Rich, result: Rich) =>
    rich`The source ${source} meets the destination ${destination} and gives ${result}.`,
  why: {
    over: "Alpha is the source's share.",
    premultiplied: "The source is already multiplied by its alpha.",
    add: "Light adds up, in any order.",
    multiply: "Like a filter, it can only darken.",
    screen: "Like a second projector, it can only lighten.",
    min: "Each channel keeps the lower value.",
    max: "Each channel keeps the higher value.",
    own: "Each is weighed by its factor.",
  },
  notPremultiplied: "It glows, because this source was not multiplied by its alpha first.",
  several: (count: number) => `The layer makes ${count} fragments in this pixel. This is the last that is blended.`,
  layer: (number: number) => `Layer ${number}`,
  controls: {
    summary: (preset: string, depth: string) => `${preset}, depth ${depth}`,
    alpha: "Alpha",
    add: "Add a layer",
    sort: "Sort back to front",
    factors: "Factors",
    chooseLayer: "Choose a layer in the list to set its factors.",
    space: "Blend in",
    depthBuffer: "Depth buffer",
    depthUses: { off: "Not used", test: "Test only", write: "Test and write" },
  },
  variants: {
    label: "Topic",
    names: {
      "back-to-front": "Drawing order",
      "depth-writes": "Depth writes",
      "blend-space": "sRGB or linear",
    },
    titles: {
      listed: "As listed",
      sorted: "Back to front",
      writes: (on: boolean): string => (on ? "Depth writes on" : "Depth writes off"),
      srgb: "sRGB",
      linear: "Linear light",
    },
    why: {
      sorting: "Whatever is drawn last looks nearest, so translucent layers must be drawn farthest first.",
      alreadySorted: "The layers are already listed farthest first, so the pictures are the same.",
      depthWrites:
        "A translucent layer that writes depth hides any farther one drawn after it. Sort them, and test depth without writing it.",
      space:
        "A stored 128 is only 22% of full light, so mixing stored values comes out too dark. Mixing the light itself does not.",
    },
  },
  examples: {
    over: { title: "Transparency", summary: "Three translucent layers, drawn back to front." },
    order: { title: "Order matters", summary: "The near layer is drawn first, and so looks as if it were behind." },
    depthWrites: { title: "Glass that hides", summary: "What depth writes do to a translucent layer." },
    linear: { title: "sRGB and linear light", summary: "Green fades in over red, through brown or through yellow." },
    light: { title: "Adding light", summary: "Red, green and blue add up to white, in any order." },
    multiply: { title: "Multiplying inks", summary: "Cyan, magenta and yellow each take away one channel." },
    premultiplied: {
      title: "Premultiplied alpha",
      summary: "One premultiplied colour: too dark with “over”, right with b = 1.",
    },
    extremes: { title: "Min and max", summary: "Two equations that ignore the factors." },
    negative: { title: "A negative", summary: "Factors set by hand: white minus the destination." },
    gradient: { title: "Vertex colours", summary: "Colour and alpha are interpolated before they are blended." },
  },
};

export type BlendingMessages = typeof en;
export const blendingMessages = catalogue("blending", en);
