// Setting up the mesh.
import { MAX_DETAIL, MESH_PAINTS, MIN_DETAIL, meshSettings, SURFACES, type VolumeMesh } from "../../scene/volume.ts";
import { type Block, button, choice } from "../blocks.ts";
import type { Drawer } from "../lab.ts";
import { numberRow } from "../shared/number-row.ts";
import { type Setting, withMesh } from "./setting.ts";

export function meshDrawer({ scene, say: { mesh: say }, result }: Setting, given: VolumeMesh): Drawer {
  const mesh = meshSettings(given);
  const { mesh: _mesh, ...withoutMesh } = scene;
  const { triangle: _triangle, ...unselected } = given;
  // Another surface or detail numbers its triangles afresh.
  const rebuilt = (change: Partial<VolumeMesh>) => ({ ...scene, mesh: { ...unselected, ...change } });
  const list = (field: "centre" | "turn" | "look", names: string[]) =>
    numberRow(say[field], `mesh.${field}`, names, mesh[field], (values) => withMesh(scene, { [field]: values }));
  const single = (field: "radius" | "triangle", name: string, value: number) =>
    numberRow(say[field], `mesh.${field}`, [name], [value], ([to]) => withMesh(scene, { [field]: to }));
  const blocks = (): Block[] => [
    choice(
      say.surface,
      SURFACES,
      mesh.surface,
      (surface) => rebuilt({ surface }),
      (surface) => say.surfaces[surface],
    ),
    {
      kind: "slider",
      label: say.detail,
      min: MIN_DETAIL,
      max: MAX_DETAIL,
      step: 1,
      value: mesh.detail,
      set: (detail) => rebuilt({ detail }),
    },
    choice(
      say.paint,
      MESH_PAINTS,
      mesh.paint,
      (paint) => withMesh(scene, { paint }),
      (paint) => say.paints[paint],
    ),
    list("centre", ["x", "y", "z"]),
    list("turn", say.angles),
    list("look", say.angles),
    single("radius", "r", mesh.radius),
    single("triangle", "i", result.mesh?.selected.index ?? 0),
    button(say.remove, () => withoutMesh),
  ];
  return { id: "mesh", label: say.drawer, blocks };
}
