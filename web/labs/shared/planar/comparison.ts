// Several algorithms side by side on one Scene, stepped together.
import type { ClipResult, OperationCounts } from "../../../engine/clip-result.ts";
import { type Rich, strong, toned } from "../../../locales/rich.ts";
import type { PlanarScene } from "../../../scene/planar.ts";
import { type Block, heading, paragraph, remark } from "../../blocks.ts";
import type { LabView, Run, Stage } from "../../lab.ts";
import { decimal } from "../number-format.ts";
import { resultBlocks } from "./outcome.ts";
import { type PlanarLab, planarFigures, planarView } from "./planar-view.ts";
import type { Setting } from "./setting.ts";
import { algorithmsOf, sceneFor } from "./switching.ts";
import { walkthrough } from "./walkthrough.ts";

const OPERATIONS = ["comparisons", "additions", "multiplications", "divisions"] as const;

export const operationTotal = (counts: OperationCounts): number =>
  OPERATIONS.reduce((sum, name) => sum + counts[name], 0);

/** Each count by `value`. */
export const countsBy = (value: (name: keyof OperationCounts) => number): OperationCounts =>
  Object.fromEntries(OPERATIONS.map((name) => [name, value(name)])) as Record<keyof OperationCounts, number>;

/** A row for each algorithm. The lowest total is picked out. */
export function countsTable({ say }: Setting, rows: readonly { name: Rich; counts: OperationCounts }[]): Block[] {
  const least = Math.min(...rows.map(({ counts }) => operationTotal(counts)));
  const table: Block = {
    kind: "table",
    head: [say.algorithm, "<", "+", "×", "÷", say.compare.total],
    rows: rows.map(({ name, counts }) => {
      const total = operationTotal(counts);
      const cells = [name, ...OPERATIONS.map((operation) => decimal(counts[operation], 1))];
      return {
        current: total === least,
        cells: [...cells, total === least ? strong(decimal(total, 1)) : decimal(total, 1)],
      };
    }),
  };
  return [table, remark(say.compare.legend)];
}

const summed = ({ shapes }: ClipResult): OperationCounts =>
  countsBy((name) => shapes.reduce((sum, { counts }) => sum + counts[name], 0));

/** A ring may start at any vertex, so only the sets of points are compared. */
const pointsIn = ({ shapes }: ClipResult): string =>
  JSON.stringify(shapes.map(({ exact }) => exact.map((piece) => piece.map(String).sort().join(" ")).sort()));

export function comparisonRun<S extends PlanarScene>(setting: Setting<S>, lab: PlanarLab<S>): Run {
  const { scene, say } = setting;
  const runs = algorithmsOf(scene).map((algorithm, i) => {
    const own = { ...setting, scene: sceneFor(scene, i) };
    const name = own.scene.faulty ? say.faulty.title(say.algorithms[algorithm]) : say.algorithms[algorithm];
    return { name, ...walkthrough(own, lab.explain) };
  });
  const { result } = runs[0] as (typeof runs)[number];
  const differing = runs.filter((run) => pointsIn(run.result) !== pointsIn(result)).map(({ name }) => name);
  const costs = [
    heading(say.compare.costs),
    ...countsTable(
      setting,
      runs.map((run) => ({ name: run.name, counts: summed(run.result) })),
    ),
    paragraph(differing.length > 0 ? toned("active", say.compare.differ(differing.join(", "))) : say.compare.agree),
  ];
  const figureOf = planarFigures(setting);

  const view = (position: number): LabView => {
    const moments = runs.map((run) => ({ run, ...run.at(position) }));
    const stages = moments.map((moment): Stage => {
      const { run, title } = moment;
      const count = Math.max(run.stepCount, 1);
      return {
        title: run.name,
        figure: { ...figureOf(moment), margin: 28 },
        below: [paragraph([toned("muted", `${Math.min(position + 1, count)}/${count}\u2002`), title])],
      };
    });
    const outcome = resultBlocks(setting, result, moments[0]?.shapeIndex ?? 0).slice(0, 1);
    const workings = moments.flatMap(({ run, working = [] }) => {
      const tables = working.filter(({ kind }) => kind === "table");
      return tables.length > 0 ? [[heading(run.name), ...tables]] : [];
    });
    return planarView(setting, lab, { hint: say.compare.hint, stages, cards: [[...costs, ...outcome], ...workings] });
  };
  return { result, stepCount: Math.max(...runs.map(({ stepCount }) => stepCount)), opensFinished: true, view };
}
