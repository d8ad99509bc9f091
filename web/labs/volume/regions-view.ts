// The 27 regions around a box, as three slices of nine.
import { locate } from "../../engine/volume.ts";
import type { Figure } from "../../figure/figure.ts";
import { cornersOf, type Mark } from "../../figure/marks.ts";
import type { Block } from "../blocks.ts";
import { sideName } from "./boundaries.ts";
import type { Setting } from "./setting.ts";

/** In normalized coordinates, one value below, within and above the cube. */
const SAMPLES = [-2, 0, 2];
const CELL_WIDTH = 4;

function cellMarks(code: string, index: number, occupied: boolean): Mark[] {
  const [left, low] = [(index % 3) * CELL_WIDTH, Math.floor(index / 3)];
  const cell = { kind: "path", points: cornersOf([left, low, left + CELL_WIDTH, low + 1]), closed: true } as const;
  const place = { at: [left + CELL_WIDTH / 2, low + 0.5] } as const;
  return [
    code.includes("1") ? { ...cell, stroke: "faint", width: 0.5 } : { ...cell, stroke: "ink", width: 2 },
    ...(occupied ? [{ ...cell, fill: "subject", opacity: 0.14, stroke: "subject", width: 2 } as const] : []),
    { kind: "label", text: code, place, tone: occupied ? "subject" : "muted", style: "code" },
  ];
}

/** The regions whose codes are in `occupied` are marked. */
export function regionSlices(setting: Setting, occupied: readonly string[]): Block[] {
  const { core, scene } = setting;
  const { beyond, between } = setting.say.figures;
  const names = [beyond(sideName(setting, "near")), between, beyond(sideName(setting, "far"))];
  return SAMPLES.map((z, slice): Block => {
    const name = names[slice] ?? "";
    const cells = SAMPLES.flatMap((y) => SAMPLES.map((x) => [x, y, z]));
    const codes = locate(core, scene, "normalized", cells).map(({ code }) => code);
    const marks: Mark[] = [
      ...codes.flatMap((code, i) => cellMarks(code, i, occupied.includes(code))),
      { kind: "label", text: name, place: { at: [1.5 * CELL_WIDTH, 3.45] }, tone: "muted", style: "small" },
    ];
    const description = `${name}: ${codes.join(", ")}`;
    const figure: Figure = { description, bounds: [0, 0, 3 * CELL_WIDTH, 3.8], margin: 3, marks };
    return { kind: "figure", width: 18.4, height: 6.2, figure };
  });
}
