// Filling a polygon with an active edge table.
import type { ScanEdge, ScanStep } from "../../engine/scan-conversion.ts";
import { toPoint } from "../../figure/layout.ts";
import type { Point } from "../../figure/viewport.ts";
import { joined, toned } from "../../locales/rich.ts";
import { fillRuleOf, type ScanlineScene } from "../../scene/raster.ts";
import { type Block, formula, paragraph, remark } from "../blocks.ts";
import { indexed, texTone } from "../shared/number-format.ts";
import { type Explainer, type Moment, tableOf } from "./explainer.ts";
import { dot, segment } from "./marks.ts";
import { nearPart } from "./outline.ts";
import { format, type Setting } from "./setting.ts";

const MAX_SPANS_NAMED = 6;
const MAX_EDGES_ADVANCED = 4;

const shortened = <Item>(items: readonly Item[], most: number, ellipsis: Item): readonly Item[] =>
  items.length > most ? [...items.slice(0, most), ellipsis] : items;

export function explainScanline(setting: Setting<ScanlineScene>, all: readonly ScanStep[]): Explainer {
  const [{ edges }, ...rows] = all as [ScanStep<"edges">, ...ScanStep<"row">[]];
  const { points } = setting.scene;
  const fillRule = fillRuleOf(setting.scene);
  const say = setting.say.scanline;
  const ends = ({ index }: ScanEdge) => [index, (index + 1) % points.length];
  const endPoints = (edge: ScanEdge) => ends(edge).map((i): Point => points[i] ?? [0, 0]);

  function scanning({ y, active, spans }: ScanStep<"row">): Moment {
    const filled = spans.filter((span) => span !== null);
    const named = filled.map(([first, last]) => toned("active", say.span(format.text(first), format.text(last))));
    const list = joined(shortened(named, MAX_SPANS_NAMED, "…"), ", ");
    const [left, , right] = setting.picture;
    const advanced = active.map(({ x, step }) => `${texTone("other", format.tex(x))} + ${format.operand(step)}`);
    const sums = shortened(advanced, MAX_EDGES_ADVANCED, String.raw`\ldots`).join(String.raw`,\quad `);
    return {
      title: say.rowTitle(format.text(y)),
      blocks: [
        paragraph(filled.length > 0 ? say.row(active.length, list) : say.nothing(active.length)),
        remark(say.advance),
        formula(String.raw`x \gets ${sums}`),
      ],
      lines: [2, 3, 4, 5],
      marks: [
        ...active.flatMap((edge) => nearPart(setting, endPoints(edge), { stroke: "other", width: 2.5 })),
        segment([left, y], [right, y], { stroke: "active", width: 1.5, dash: "dashed" }),
        ...active.map(({ x }) => dot(toPoint([x, y]), 4.5, { fill: "other" })),
      ],
    };
  }

  function table(list: readonly ScanEdge[], isActive: boolean): Block[] {
    const { columns } = say;
    const winds = fillRule === "nonzero";
    const cells = (edge: ScanEdge) => [
      ends(edge).map((i) => indexed("P", i)),
      `${format.short(edge.firstRow)} … ${format.short(edge.lastRow)}`,
      isActive ? toned("other", format.short(edge.x)) : format.short(edge.x),
      format.short(edge.step),
      ...(winds ? [edge.winding > 0 ? "+1" : "−1"] : []),
    ];
    const head = [
      columns.edge,
      columns.rows,
      isActive ? "x" : columns.firstX,
      "Δx/Δy",
      ...(winds ? [columns.winding] : []),
    ];
    return tableOf(
      head,
      list.map((edge) => ({ cells: cells(edge) })),
    );
  }

  return {
    code: say.code(say.inside[fillRule]),
    moment(index) {
      const row = rows[index - 1];
      return row ? scanning(row) : { title: say.tableTitle, blocks: [paragraph(say.table)], lines: [0], marks: [] };
    },
    table(index) {
      const row = rows[index - 1];
      return row ? table(row.active, true) : table(edges, false);
    },
  };
}
