import { FUNNEL_STAGES, type Funnel, WORK_UNITS } from "../../engine/town.ts";
import type { Figure } from "../../figure/figure.ts";
import { cornersOf, type Mark } from "../../figure/marks.ts";
import type { Bounds } from "../../figure/viewport.ts";
import type { Tone } from "../../locales/rich.ts";
import type { TownSetting } from "./town-setting.ts";

const [NAMES, COLUMN, ROW, GAP] = [110, 90, 28, 2];

/** A row for each stage, and a column of bars for each unit. A bar's width is its share of the whole town's. */
export function funnelFigure({ say, culling, result: { funnel } }: TownSetting, draft: boolean): Figure {
  const off: Partial<Record<keyof Funnel, boolean>> = {
    frustum: culling.frustum === "none",
    occlusion: !culling.occlusion,
    shaded: !culling.earlyZ,
  };
  const cell = (column: number, row: number): Bounds => {
    const left = column < 0 ? 0 : NAMES + column * COLUMN;
    return [left, row * ROW, NAMES + (column + 1) * COLUMN, (row + 1) * ROW];
  };
  const label = (text: string, within: Bounds, tone: Tone): Mark => ({
    kind: "label",
    text,
    place: { within },
    style: "small",
    tone,
  });

  const rows = FUNNEL_STAGES.map((stage, i) => {
    const isOff = off[stage];
    const name = isOff ? say.funnel.off(say.funnel.stages[stage]) : say.funnel.stages[stage];
    const bars = WORK_UNITS.flatMap((unit, column): Mark[] => {
      const [left, top, right, bottom] = cell(column, i + 1);
      if (draft && unit === "fragments") return [label("…", [left, top, right, bottom], "muted")];
      const spare = GAP + (COLUMN / 2 - GAP) * (1 - funnel[stage][unit] / Math.max(funnel.town[unit], 1));
      const points = cornersOf([left + spare, top + GAP / 2, right - spare, bottom - GAP / 2]);
      return [
        { kind: "path", points, closed: true, fill: isOff ? "faint" : "subject", opacity: 0.3 },
        label(say.count(funnel[stage][unit]), [left, top, right, bottom], "ink"),
      ];
    });
    const { objects, triangles, fragments } = funnel[stage];
    return {
      marks: [label(name, cell(-1, i + 1), isOff ? "muted" : "ink"), ...bars],
      words: say.funnel.row(name, objects, triangles, fragments),
    };
  });
  return {
    description: [`${say.funnel.title}.`, ...(draft ? [] : rows.map(({ words }) => words))].join(" "),
    bounds: [0, 0, NAMES + WORK_UNITS.length * COLUMN, (rows.length + 1) * ROW],
    y: "down",
    marks: [
      ...WORK_UNITS.map((unit, column) => label(say.funnel.units[unit], cell(column, 0), "muted")),
      ...rows.flatMap(({ marks }) => marks),
    ],
  };
}
