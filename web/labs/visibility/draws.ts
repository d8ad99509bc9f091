// A Scene of plain draws. The steps are its triangles, each with its cross product worked.
import { changedByFaceCulling, facingOf, heatOf } from "../../engine/facing.ts";
import { inspectPixel, renderFrame } from "../../engine/rendering.ts";
import { type VisibilityMessages, visibilityMessages } from "../../locales/visibility.ts";
import { CULL_FACES } from "../../scene/draws.ts";
import type { DrawsScene } from "../../scene/visibility.ts";
import { type Block, choice, heading, paragraph, remark } from "../blocks.ts";
import type { LabContext, LabView, Run } from "../lab.ts";
import { withState } from "../shared/picture/editing.ts";
import { pictureFigure, pointText } from "../shared/picture/figure.ts";
import { compareWithGpu, gpuToggle } from "../shared/picture/gpu-comparison.ts";
import { pictureDrawer } from "../shared/picture/numbers-drawer.ts";
import { pictureSetting } from "../shared/picture/setting.ts";
import { facingMarks, workFacing } from "./cross-product.ts";
import { heatFigure } from "./heat.ts";
import { topicHeading } from "./topics.ts";

function faceControls(scene: DrawsScene, index: number, { faces: say }: VisibilityMessages): Block[] {
  const { cull: culled = "NONE", frontFace: winding = "CCW" } = scene.draws[index] ?? {};
  return [
    choice(
      say.cull,
      ["NONE", ...CULL_FACES],
      culled,
      (cull) => withState(scene, index, { cull: cull === "NONE" ? undefined : cull }),
      (cull) => say.culls[cull],
    ),
    choice(
      say.frontFace,
      ["CCW", "CW"],
      winding,
      (frontFace) => withState(scene, index, { frontFace }),
      (frontFace) => say.windings[frontFace],
    ),
  ];
}

export function runDraws(scene: DrawsScene, context: LabContext): Run {
  const { core } = context;
  const say = visibilityMessages[context.language];
  const setting = pictureSetting(scene, context);
  const result = renderFrame(core, scene);
  const { culled, triangles, fragments } = result.counts;
  const changed = culled > 0 ? changedByFaceCulling(core, scene) : 0;
  const inPixel = inspectPixel(core, { ...scene, antialias: undefined }, setting.pixel).fragments.length;
  const gpu = compareWithGpu(setting, scene, result);
  const overdraw: Block[] = [
    heading(say.heat.title),
    { kind: "figure", figure: heatFigure(core, heatOf(core, scene), say.heat.covered), height: 9 },
    remark(say.heat.pixel(pointText(setting.pixel), inPixel)),
  ];
  const totals = paragraph([
    say.faces.totals(culled, triangles, fragments),
    " ",
    changed > 0 ? say.faces.changed(changed) : say.faces.unchanged,
  ]);

  const view = (triangle: number): LabView => {
    const facing = facingOf(core, scene, triangle);
    const worked = facing && workFacing(say, triangle, facing, "sign", scene.draws[facing.draw]?.frontFace);
    const marks = facing ? facingMarks(facing, "sign") : [];
    return {
      ...topicHeading(scene, say),
      stages: [
        {
          title: gpu?.stages.length ? gpu.coreTitle : undefined,
          figure: pictureFigure(setting, result, { name: say.topics.draws, marks }),
          below: [totals],
        },
        ...(gpu?.stages ?? []),
      ],
      cards: [
        worked?.blocks ?? [paragraph(say.faces.noTriangles)],
        ...(gpu ? [gpu.card] : []),
        ...(worked ? [[worked.pseudocode], faceControls(scene, facing.draw, say)] : []),
        overdraw,
      ],
      tools: [gpuToggle(setting)],
      drawers: [pictureDrawer(setting)],
    };
  };
  return { result, stepCount: triangles, view };
}
