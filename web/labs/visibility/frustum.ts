// Frustum culling, one box test a step.
import { type Fate, type FrustumStep, frustumSteps } from "../../engine/town.ts";
import type { Figure } from "../../figure/figure.ts";
import { cornersOf, type Look, type Mark } from "../../figure/marks.ts";
import { toned } from "../../locales/rich.ts";
import type { VisibilityMessages } from "../../locales/visibility.ts";
import { type Block, formula, heading, paragraph, remark } from "../blocks.ts";
import { texTone } from "../shared/number-format.ts";
import { tellingPlaces } from "../shared/telling-places.ts";
import { frustumControls } from "./switches.ts";
import { cameraFigure, FATE_STYLE, FRUSTUM_TONE, fateAt, mapFigure, mapLegend } from "./town-figures.ts";
import type { Page, Pages, TownSetting } from "./town-setting.ts";

const METHODS = ["objects", "grid", "bvh"] as const;
type Method = (typeof METHODS)[number];

const isSingle = ({ kind, objects }: FrustumStep) => kind !== "cell" && objects === 1;

function lineOf(method: Method, step: FrustumStep): number {
  if (method === "grid" && step.kind === "object") return 4;
  if (step.verdict === "outside") return 1;
  if (step.verdict === "inside" || method === "objects") return 2;
  return method === "grid" || isSingle(step) ? 3 : 4;
}

function planeFormulas(step: FrustumStep, say: VisibilityMessages["frustum"]): Block[] {
  const tex = (value: number, places = 1) => String(Number(value.toFixed(places)));
  const vector = (values: readonly number[], places: number) =>
    `(${values.map((value) => `{${tex(value, places)}}`).join(",\\, ")})`;
  const places = tellingPlaces(Math.abs(step.distance), step.radius, 1);
  const [s, r] = [tex(step.distance, places), tex(step.radius, places)];
  const test = {
    outside: "s < -r",
    crossing: "|s| \\le r",
    inside: "s \\ge r",
  }[step.verdict];
  const n = texTone(FRUSTUM_TONE, "n");
  const offset = `${step.offset < 0 ? "-" : "+"} ${texTone(FRUSTUM_TONE, tex(Math.abs(step.offset)))}`;
  return [
    formula(`${n} = ${texTone(FRUSTUM_TONE, vector(step.normal, 3))}`),
    formula(`s = ${n} \\cdot ${texTone("active", vector(step.centre, 1))} ${offset}`),
    formula(`r = \\operatorname{abs}(${n}) \\cdot ${texTone("active", vector(step.halfSize, 1))}`),
    formula(`s = ${s},\\quad r = ${r},\\quad ${test}`),
    remark(say.symbols),
  ];
}

function explain(step: FrustumStep, { frustum: say }: VisibilityMessages): Block[] {
  const verdict = step.verdict === "crossing" && isSingle(step) ? "kept" : step.verdict;
  return [
    heading(say.title(toned("active", say.volumes[step.kind](step.objects)), say.verdicts[verdict])),
    paragraph(say[verdict](toned(FRUSTUM_TONE, say.planes[step.plane]))),
    ...planeFormulas(step, say),
  ];
}

function summary({ core, say, drawn, culling, result }: TownSetting): Block[] {
  const rows = METHODS.map((frustum) => ({
    cells: [
      say.switches.methods[frustum],
      say.count(frustumSteps(core, { ...drawn, culling: { ...culling, frustum } }).steps.length),
    ],
    current: frustum === culling.frustum,
  }));
  return [
    heading(say.frustum.doneTitle),
    paragraph(say.frustum.done(result.boxTests, result.funnel.frustum.objects, result.funnel.town.objects)),
    { kind: "table", head: say.frustum.compare, rows },
  ];
}

const CURRENT: Look = { fill: "wash", opacity: 0.25, stroke: "active", width: 2.5 };

/** The cells and nodes that settled something, and the one under test. */
function boxMarks(past: readonly FrustumStep[], current: FrustumStep | undefined): Mark[] {
  const box = ({ outline }: FrustumStep, look: Look): Mark => ({
    kind: "path",
    points: cornersOf(outline),
    closed: true,
    ...look,
  });
  const shown = past.filter((step) => step.kind === "cell" || (step.verdict !== "crossing" && !isSingle(step)));
  return [
    ...shown.map((step) => box(step, { stroke: step.verdict === "inside" ? "subject" : "faint" })),
    ...(current ? [box(current, CURRENT)] : []),
  ];
}

/** The tree as an icicle plot, 100 wide. */
function treeFigure(
  { say, result }: TownSetting,
  levels: number,
  past: readonly FrustumStep[],
  current?: FrustumStep,
): Figure {
  const leaves = result.funnel.town.objects;
  const row = 11 / levels;
  const node = ({ first, objects, depth }: FrustumStep, look: Look): Mark => ({
    kind: "path",
    points: cornersOf([(100 * first) / leaves, depth * row, (100 * (first + objects)) / leaves, (depth + 1) * row]),
    closed: true,
    ...look,
  });
  const lookOf = (step: FrustumStep): Look => {
    if (step.verdict === "outside") return FATE_STYLE.outside.look;
    return step.verdict === "inside" || isSingle(step) ? FATE_STYLE.drawn.look : { stroke: "faint", width: 0.75 };
  };
  return {
    description: say.frustum.tree,
    bounds: [0, 0, 100, 11],
    y: "down",
    margin: 2,
    marks: [...past.map((step) => node(step, lookOf(step))), ...(current ? [node(current, CURRENT)] : [])],
  };
}

export function frustumPages(setting: TownSetting): Pages {
  const { core, say, drawn, culling, result } = setting;
  const method = culling.frustum as Method;
  const { steps, settledAt } = frustumSteps(core, drawn);
  const levels = 1 + Math.max(...steps.map(({ depth }) => depth));

  const page = (index: number): Page => {
    const [past, step] = [steps.slice(0, index), steps[index]];
    const fates = settledAt.map((at, object): Fate => {
      if (at > index) return "waiting";
      return fateAt(setting.fates, object) === "outside" ? "outside" : "drawn";
    });
    const tree: Block = { kind: "figure", figure: treeFigure(setting, levels, past, step), height: 6 };
    return {
      stages: [
        {
          title: say.map.title,
          figure: mapFigure(setting, fates, boxMarks(past, step)),
          below: [
            remark(mapLegend(fates, { ...say.map.fates, drawn: say.map.kept })),
            ...(method === "bvh" ? [tree, remark(say.frustum.tree)] : []),
          ],
        },
      ],
      cards: [
        step ? explain(step, say) : summary(setting),
        [{ kind: "pseudocode", lines: say.frustum.code[method], current: step ? [lineOf(method, step)] : [] }],
        [...frustumControls(setting), { kind: "figure", figure: cameraFigure(setting, result), height: 10 }],
      ],
    };
  };
  return { count: steps.length + 1, page };
}
