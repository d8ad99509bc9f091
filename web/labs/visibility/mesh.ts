// Back-face culling on a named mesh, from the camera and from outside.
import { changedByFaceCulling, facingOf, meshFrame, sketchOf } from "../../engine/facing.ts";
import { inspectPixel, renderFrame } from "../../engine/rendering.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Mark } from "../../figure/marks.ts";
import { type Point, roundTo } from "../../figure/viewport.ts";
import { strong, toned } from "../../locales/rich.ts";
import { type VisibilityMessages, visibilityMessages } from "../../locales/visibility.ts";
import { LIMITS, MESHES, type MeshScene, meshSettings } from "../../scene/visibility.ts";
import { type Block, button, type Control, choice, paragraph, remark, row } from "../blocks.ts";
import type { LabContext, LabView, Run } from "../lab.ts";
import { decimal } from "../shared/number-format.ts";
import { FACE_TONE, facingMarks, PHASES, workFacing } from "./cross-product.ts";
import { meshDrawer } from "./numbers-drawer.ts";
import { outsideFigure } from "./outside.ts";
import { topicHeading } from "./topics.ts";
import { turnable, within } from "./turning.ts";

function meshControls(scene: MeshScene, { faces: say }: VisibilityMessages): Control[] {
  const { cull: _cull, ...unculled } = scene;
  const { triangle: _triangle, ...unchosen } = scene;
  const named = typeof scene.mesh === "string" ? scene.mesh : undefined;
  return [
    choice(
      say.mesh,
      named ? MESHES : [...MESHES, "model" as const],
      named ?? "model",
      (mesh) => (mesh === "model" ? scene : { ...unchosen, mesh }),
      (mesh) => say.meshes[mesh],
    ),
    choice(
      say.cull,
      ["NONE", "BACK", "FRONT"],
      scene.cull ?? "NONE",
      (cull) => (cull === "NONE" ? unculled : { ...scene, cull }),
      (cull) => say.culls[cull],
    ),
  ];
}

/** Why culling changes the picture, or why it does not. A loaded model may be open or closed. */
function reasonFor({ mesh, cull }: MeshScene, culled: number, changed: number) {
  if (cull === "FRONT") return changed > 0 ? "front" : undefined;
  if (typeof mesh === "object") return changed > 0 ? "model" : "unseen";
  if (mesh !== "terrain") return changed > 0 ? "outline" : "closed";
  if (changed > 0) return "open";
  return culled > 0 ? "hills" : "unseen";
}

function effectOfCulling(scene: MeshScene, culled: number, changed: number, { faces: say }: VisibilityMessages): Block {
  const reason = reasonFor(scene, culled, changed);
  return paragraph([strong(changed > 0 ? say.changed(changed) : say.unchanged), reason ? ` ${say.why[reason]}` : ""]);
}

export function runMesh(scene: MeshScene, { core, language }: LabContext): Run {
  const say = visibilityMessages[language];
  const { camera, size } = meshSettings(scene);
  const frame = meshFrame(core, scene);
  const result = renderFrame(core, frame);
  const { culled, triangles, fragments } = result.counts;
  const changed = scene.cull ? changedByFaceCulling(core, frame) : 0;
  const sketch = sketchOf(core, scene);

  /** The triangle that a pixel shows, or would show without culling. */
  const triangleAt = ([x, y]: Point): number | undefined => {
    if (x < 0 || y < 0 || x >= size[0] || y >= size[1]) return undefined;
    const shownIn = (draws: typeof frame.draws) =>
      inspectPixel(core, { ...frame, draws }, [Math.floor(x), Math.floor(y)]).fragments.findLast(
        ({ outcome }) => outcome === "written",
      )?.primitive;
    return shownIn(frame.draws) ?? shownIn(frame.draws.map((draw) => ({ ...draw, cull: undefined })));
  };

  const cameraFigure = (marks: readonly Mark[]): Figure => ({
    description: say.camera.picture,
    margin: 10,
    marks: [{ kind: "pixels", picture: result }, ...marks],
    ...turnable([0, 0, ...size], {
      from: camera,
      rate: 0.4,
      label: say.camera.turn(decimal(camera.yaw), decimal(camera.pitch)),
      set: (angles) => ({ ...scene, camera: { ...scene.camera, ...angles } }),
    }),
    zoom: (factor) => {
      const distance = within(roundTo(camera.distance / factor, 0.01), ...LIMITS.distance);
      return { ...scene, camera: { ...scene.camera, distance } };
    },
    pick: (at) => {
      const triangle = triangleAt(at);
      return triangle === undefined ? undefined : { ...scene, triangle };
    },
  });

  const chosen = scene.triangle ?? 0;
  const facing = facingOf(core, frame, chosen);
  const shift = (by: number) => () => ({ ...scene, triangle: (chosen + by + triangles) % triangles });

  const view = (step: number): LabView => {
    const phase = PHASES[step] ?? "sign";
    const worked = facing && workFacing(say, chosen, facing, phase);
    return {
      ...topicHeading(scene, say),
      stages: [
        {
          title: say.faces.fromCamera,
          figure: cameraFigure(facing ? facingMarks(facing, phase) : []),
          below: [row(button(say.faces.previous, shift(-1)), button(say.faces.next, shift(1)))],
        },
        {
          title: say.faces.fromOutside,
          figure: outsideFigure(core, scene, sketch, say),
          below: [
            remark(say.faces.legend(toned(FACE_TONE.front, say.faces.front), toned(FACE_TONE.back, say.faces.back))),
            ...(sketch.triangles.length < triangles
              ? [remark(say.faces.thinned(sketch.triangles.length, triangles))]
              : []),
          ],
        },
      ],
      cards: [
        ...(worked ? [worked.blocks, [worked.pseudocode]] : []),
        [
          ...meshControls(scene, say),
          paragraph(say.faces.totals(culled, triangles, fragments)),
          ...(scene.cull ? [effectOfCulling(scene, culled, changed, say)] : []),
        ],
      ],
      drawers: [meshDrawer(scene, say)],
    };
  };
  return { result, stepCount: PHASES.length, opensFinished: true, view };
}
