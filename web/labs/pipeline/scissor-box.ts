// A draw's scissor box in a figure.
import type { Handle } from "../../figure/figure.ts";
import { toPoint } from "../../figure/layout.ts";
import { cornersOf, type Mark } from "../../figure/marks.ts";
import type { Point } from "../../figure/viewport.ts";
import { pipelineMessages } from "../../locales/pipeline.ts";
import type { Bytes } from "../../locales/rich.ts";
import { withState } from "../shared/picture/editing.ts";
import { pointText } from "../shared/picture/figure.ts";
import type { PictureSetting } from "../shared/picture/setting.ts";
import { TONES } from "./tones.ts";

/** The scissor's tone, as it shows on any picture in either theme. */
const OUTLINE: Bytes = [150, 80, 220, 255];

export function scissorBox(setting: PictureSetting, index: number): { marks: Mark[]; handles: Handle[] } {
  const { scene } = setting;
  const box = scene.draws[index]?.scissor;
  if (!box) return { marks: [], handles: [] };
  const [x, y, width, height] = box;
  const corner = (id: string, at: Point, opposite: Point): Handle => ({
    id: `scissor ${id}`,
    label: pipelineMessages[setting.language].panels.scissorCorner(setting.drawName(index), pointText(at)),
    at,
    shape: "square",
    tone: TONES.scissor,
    move: (to) => moveTo(toPoint(to), opposite),
    nudge: ([dx, dy]) => moveTo([at[0] + dx, at[1] + dy], opposite),
  });
  const moveTo = (to: Point, [fixedX, fixedY]: Point) => {
    const [toX, toY] = [Math.round(to[0]), Math.round(to[1])];
    return withState(scene, index, {
      scissor: [Math.min(toX, fixedX), Math.min(toY, fixedY), Math.abs(toX - fixedX), Math.abs(toY - fixedY)],
    });
  };
  const low: Point = [x, y];
  const high: Point = [x + width, y + height];
  return {
    marks: [{ kind: "path", points: cornersOf([...low, ...high]), closed: true, stroke: OUTLINE, width: 2 }],
    handles: [corner("low", low, high), corner("high", high, low)],
  };
}
