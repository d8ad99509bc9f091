import { catalogue } from "./catalogue.ts";
import { counted, grouped } from "./numbers.ts";
import { type Rich, rich } from "./rich.ts";

const en = {
  heading: "Fragment tests",
  hint: "Pick a pixel to see which test decides it.",
  draw: (number: number) => `Draw ${number}`,
  code: [
    "clear colour; depth ← 1; stencil ← 0",
    "for each fragment of each draw",
    "  if outside the scissor box: discard",
    "  if stencil fails: do fail; discard",
    "  if depth fails: do zfail; discard",
    "  do zpass; write depth and colour",
  ],
  tests: { scissor: "Scissor", stencil: "Stencil", depth: "Depth" },
  panels: {
    color: "Colour buffer",
    depth: "Depth buffer",
    stencil: "Stencil buffer",
    fragments: "Fragments",
    fragmentsOf: (draw: number) => `Fragments of draw ${draw}`,
    depthScale: (near: Rich, far: Rich) => rich`Key: ${near}0, near ${far}1, far`,
    stencilScale: (keys: Rich) => rich`Key: ${keys}`,
    tests: { scissor: "scissor", stencil: "stencil", depth: "depth" },
    /** After the number, with which it may have to agree. */
    written: (_count: number): string => "written",
    noFragments: "Nothing is drawn yet.",
    scissorCorner: (draw: string, at: string) => `${draw}, scissor corner at ${at}`,
  },
  step: {
    clearTitle: "Clear the buffers",
    clear: (pixel: string, color: Rich) =>
      rich`Every pixel starts alike. ${pixel} holds the colour ${color}, the farthest depth, 1, and the stencil value 0.`,
    title: (draw: number, pixel: string) => `Draw ${draw} at ${pixel}`,
    missed: "This draw makes no fragment in the pixel, so nothing is tested and nothing changes there.",
    culled: (count: number) => `Triangles culled for the way they face: ${count}.`,
    outside: (count: number) => `Primitives wholly outside the view volume: ${count}.`,
    several: (count: number) => `The draw makes ${count} fragments in this pixel. This is the last.`,
    head: ["Test", "Asks", "Answer"],
    inBox: (at: string, box: string) => `${at} in ${box}?`,
    stencil: (reference: number, relation: string, stored: number) => `ref ${reference} ${relation} stored ${stored}?`,
    masked: (question: string, mask: number) => `${question} (both & ${mask})`,
    depth: (depth: string, relation: string, stored: string) => `${depth} ${relation} stored ${stored}?`,
    passes: "passes",
    fails: "fails",
    off: "off",
    notReached: "not reached",
    outcomes: {
      scissor: "The fragment is outside the scissor box, so it is discarded before it can touch any buffer.",
      stencil: "The stencil test discards the fragment, so its depth is never looked at.",
      depth: "The depth test discards the fragment, so the pixel keeps its colour and depth.",
      written: "No test discards the fragment.",
    },
    stencilChange: (field: string, operation: string, from: number, to: number) =>
      from === to
        ? `${field} is ${operation}: the stencil stays ${to}.`
        : `${field} is ${operation}: stencil ${from} → ${to}.`,
    depthTie: (bits: number) =>
      `With ${counted(bits, "bit")} there are only ${grouped(2 ** bits)} depths, and here both surfaces round to the same one. Where they do not, the nearer one wins: that is z-fighting.`,
    depthWritten: (depth: string) => `Its depth ${depth} is stored.`,
    colorWritten: (color: Rich) => rich`The colour becomes ${color}.`,
    colorMasked: "The colour mask keeps it out of the colour buffer.",
  },
  history: {
    title: (pixel: string) => `History of ${pixel}`,
    draw: "Draw",
    color: "Colour",
    sample: (number: number) => `, sample ${number}`,
    inside: "in",
    outside: "out",
    empty: "No fragment has reached this pixel.",
    earlier: (count: number) => `${counted(count, "earlier fragment is", "earlier fragments are")} not listed.`,
    end: (color: Rich) => rich`It holds ${color}.`,
    resolved: (samples: number, color: Rich) => rich`Its ${samples} samples resolve to ${color}.`,
    arithmetic: "Blend arithmetic",
  },
  controls: {
    title: "Edit draw",
    chooseDraw: "Choose a draw in the list to edit it.",
    add: "Add a draw",
    noTests: "no tests",
    noColor: "no colour",
    blend: "blend",
    mode: "Mode",
    pointSize: "Point size",
    box: "Box",
    func: "Function",
    ref: "Reference",
    mask: "Test mask",
    writeMask: "Write mask",
    fail: "fail: stencil fails",
    zfail: "zfail: depth fails",
    zpass: "zpass: both pass",
    write: "Write depth",
    depthBits: "Depth precision",
    bits: (count: number) => counted(count, "bit"),
    float: "32-bit float",
    blending: "Blending",
    more: "Culling and colour mask",
    cull: "Cull",
    none: "Nothing",
    frontFace: "Front face",
    colorMask: "Colour mask",
    channels: ["R", "G", "B", "A"],
  },
  examples: {
    order: { title: "Scissor, stencil, depth", summary: "One shape meets all three tests, in that order." },
    inset: { title: "A scissored inset", summary: "Redrawing one part of the screen: a rear-view mirror." },
    overlay: {
      title: "A fixed overlay",
      summary: "The dashboard is drawn once, and the stencil keeps the world off it.",
    },
    porthole: {
      title: "Stencil 1 can keep, too",
      summary: "“1 discards” is only one setting. Here EQUAL 1 makes a window.",
    },
    intersecting: {
      title: "Intersecting triangles",
      summary: "No drawing order is right, but a depth test for each pixel is.",
    },
    fighting: { title: "Z-fighting", summary: "Two surfaces closer together than the depth buffer can tell apart." },
    invert: {
      title: "Filling by stencil",
      summary: "INVERT leaves a mark wherever a fan covers a pixel an odd number of times.",
    },
    lines: { title: "Lines and points", summary: "Their fragments take the same tests as a triangle's." },
  },
};

export type PipelineMessages = typeof en;
export const pipelineMessages = catalogue("pipeline", en);
