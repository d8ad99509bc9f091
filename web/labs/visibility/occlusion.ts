// Occlusion culling, one object a step, against the pyramid as it is at that moment.
import type { Image } from "../../engine/rendering.ts";
import { type Depth, type OcclusionTest, occlusionStep } from "../../engine/town.ts";
import type { Figure } from "../../figure/figure.ts";
import { cornersOf, type Mark } from "../../figure/marks.ts";
import type { Bounds } from "../../figure/viewport.ts";
import { type Bytes, type Rich, toned } from "../../locales/rich.ts";
import type { VisibilityMessages } from "../../locales/visibility.ts";
import { type Block, formula, heading, paragraph, remark, row } from "../blocks.ts";
import { decimal, texTone } from "../shared/number-format.ts";
import { tellingPlaces } from "../shared/telling-places.ts";
import { toggle } from "./switches.ts";
import { cameraFigure, FATE_STYLE, listFates, lotOf, mapFigure, mapLegend } from "./town-figures.ts";
import type { Page, Pages, TownSetting } from "./town-setting.ts";

/** Bright `active` and `good`, which show on any depth and in either theme. */
const BOX: Bytes = [255, 128, 0, 255];
const TEXELS: Bytes = [0, 190, 125, 255];
/** Shown when no level is being read. */
const RESTING_LEVEL = 3;
const LINE = { atNearPlane: [1, 4], offScreen: [1, 4], hidden: [3], mayShow: [4] };

const areaOf = ([left, low, right, high]: Bounds) => (right - left) * (high - low);
const rectangle = (bounds: Bounds) => ({ kind: "path", points: cornersOf(bounds), closed: true }) as const;
const readsPyramid = (test: OcclusionTest) => test.verdict === "hidden" || test.verdict === "mayShow";

function explain(test: OcclusionTest, place: number, { occlusion: say }: VisibilityMessages): Block[] {
  const { verdict, nearest, farthest } = test;
  const { tone } = FATE_STYLE[verdict === "hidden" ? "occluded" : "drawn"];
  const title = heading(say.title(place + 1, toned(tone, say.verdicts[verdict])));
  if (!readsPyramid(test)) return [title, paragraph(say[verdict])];

  const texels = toned("good", say.texels(areaOf(test.texels)));
  const places = tellingPlaces(nearest.depth, farthest.depth, 5);
  const depthRow = (name: Rich, { depth, distance }: Depth) => ({
    cells: [name, depth.toFixed(places), say.metres(decimal(distance, 1))],
  });
  const rows = [depthRow(toned("active", say.nearest), nearest), depthRow(toned("good", say.farthest), farthest)];
  const relation = verdict === "hidden" ? ">" : "\\le";
  return [
    title,
    paragraph([say.reads(toned("active", say.box), areaOf(test.pixels), texels, test.level), " ", say[verdict]]),
    { kind: "table", head: say.head, rows },
    formula(
      `${texTone("active", nearest.depth.toFixed(places))} ${relation} ${texTone("good", farthest.depth.toFixed(places))}`,
    ),
  ];
}

function summary({ say: { occlusion: say }, result: { funnel } }: TownSetting): Block[] {
  const { frustum: before, occlusion: after } = funnel;
  return [
    heading(say.doneTitle),
    paragraph(say.done(before.objects - after.objects, before.objects, before.triangles - after.triangles)),
  ];
}

/** One level over the picture, with the texels that were read. */
function levelFigure(setting: TownSetting, image: Image, level: number, test: OcclusionTest | undefined): Figure {
  const side = 2 ** level;
  const marks: Mark[] = [{ kind: "pixels", picture: image, bounds: [0, 0, side * image.width, side * image.height] }];
  const [left, low, right, high] = test?.texels ?? [0, 0, 0, 0];
  for (let y = low; y < high; y++) {
    for (let x = left; x < right; x++) {
      marks.push({ ...rectangle([side * x, side * y, side * (x + 1), side * (y + 1)]), stroke: TEXELS, width: 1.5 });
    }
  }
  if (test) marks.push({ ...rectangle(test.pixels), stroke: BOX, width: 2.5 });
  const description = setting.say.occlusion.level(level, image.width, image.height);
  return { ...cameraFigure(setting, image), description, marks };
}

/** Every level at one size, in rows. */
function pyramidFigure({ say, drawn }: TownSetting, levels: readonly Image[], current: number): Figure {
  const [width, height] = drawn.size;
  const columns = 4;
  const gap = width / 16;
  const caption = width / 4.5;
  const marks = levels.flatMap((picture, level): Mark[] => {
    const [left, top] = [(level % columns) * (width + gap), -Math.floor(level / columns) * (height + caption)];
    const bounds: Bounds = [left, top - height, left + width, top];
    const tone = level === current ? "good" : "muted";
    const text = `${level}: ${picture.width} × ${picture.height}`;
    return [
      { kind: "pixels", picture, bounds },
      { ...rectangle(bounds), stroke: level === current ? tone : "faint", width: level === current ? 2.5 : 0.75 },
      { kind: "label", text, place: { at: [left + width / 2, top - height - caption / 2] }, style: "small", tone },
    ];
  });
  const bounds: Bounds = [
    0,
    -Math.ceil(levels.length / columns) * (height + caption),
    columns * (width + gap) - gap,
    0,
  ];
  return { description: say.occlusion.pyramid, bounds, margin: 3, marks };
}

export function occlusionPages(setting: TownSetting): Pages {
  const { core, say, drawn, result } = setting;
  const page = (place: number): Page => {
    const { test, object, levels, picture, ...step } = occlusionStep(core, drawn, place);
    const read = test && readsPyramid(test) ? test : undefined;
    const level = read?.level ?? Math.min(RESTING_LEVEL, levels.length - 1);
    const image = levels[level] ?? picture;
    const fates = listFates(step.fates);
    const onMap: Mark[] =
      object === undefined
        ? []
        : [{ ...rectangle(lotOf(setting, object, -2)), fill: "wash", stroke: "active", width: 2 }];
    return {
      stages: [
        {
          title: say.occlusion.level(level, image.width, image.height),
          figure: levelFigure(setting, image, level, read),
          below: [{ kind: "figure", figure: pyramidFigure(setting, levels, level), height: 17 }],
        },
        {
          title: say.occlusion.soFar,
          figure: cameraFigure(setting, picture, read ? [{ ...rectangle(read.pixels), stroke: BOX, width: 2.5 }] : []),
          below: [{ kind: "figure", figure: mapFigure(setting, fates, onMap), height: 17 }],
        },
      ],
      cards: [
        test ? explain(test, place, say) : summary(setting),
        [{ kind: "pseudocode", lines: say.occlusion.code, current: test ? LINE[test.verdict] : [] }],
        [row(toggle(setting, "frontToBack")), remark(mapLegend(fates, say.map.fates)), remark(say.occlusion.legend)],
      ],
    };
  };
  return { count: result.funnel.frustum.objects + 1, page };
}
