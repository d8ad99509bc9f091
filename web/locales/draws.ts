// A list of draws and their WebGL2 state, for the labs that edit them.
import { catalogue } from "./catalogue.ts";
import { counted } from "./numbers.ts";

const en = {
  list: {
    label: "Drawing order",
    remove: (name: string) => `Remove ${name}`,
    part: (first: number, last: number, count: number) =>
      `These are ${first} to ${last} of ${count}. Step to see others.`,
  },
  depth: "Depth",
  presets: {
    off: "Off (replace)",
    over: "Over",
    premultiplied: "Premultiplied",
    add: "Add",
    multiply: "Multiply",
    screen: "Screen",
    min: "Min",
    max: "Max",
    own: "Other factors",
  },
  blend: {
    preset: "Blend",
    equation: "Equation",
    src: "Source, b",
    dst: "Destination, c",
    constant: "Constant k",
    separate: "Other settings for alpha",
    equationAlpha: "Alpha equation",
    srcAlpha: "Alpha source",
    dstAlpha: "Alpha destination",
  },
  arithmetic: {
    channels: ["R", "G", "B", "A"],
    numbers: "With numbers",
    stored: "Stored",
    ownAlpha: "Alpha has its own factors or equation.",
    linear: "R, G and B are amounts of light here: decoded from sRGB first, and encoded again to be stored.",
    clamped: "The result is clamped to [0, 1] before it is stored.",
    coverage: (percent: string) =>
      `The shape covers ${percent}% of the pixel, so only that share of the change is made.`,
    masked: "The colour mask leaves some channels as they were.",
  },
  calls: {
    title: "WebGL2 calls",
    help: "For a fresh context with depth and stencil buffers, and one buffer that holds every vertex in order.",
    linear: [
      "Linear light: draw into an SRGB8_ALPHA8 attachment, and decode every colour",
      "from sRGB first, the clear colour and the constant colour included.",
    ],
    more: (count: number) => `${counted(count, "more draw is", "more draws are")} not listed.`,
  },
};

export type DrawMessages = typeof en;
export const drawMessages = catalogue("draws", en);
