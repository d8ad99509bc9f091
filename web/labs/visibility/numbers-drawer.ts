// Typing the camera, and what it looks at.
import type { VisibilityMessages } from "../../locales/visibility.ts";
import { type MeshScene, meshSettings, type TownScene, townSettings } from "../../scene/visibility.ts";
import { type Numbers, remark } from "../blocks.ts";
import type { Drawer } from "../lab.ts";
import { numberRow } from "../shared/number-row.ts";

type Words = VisibilityMessages["numbers"];
type NamedNumber = "yaw" | "pitch" | "fov" | "far" | "distance" | "seed" | "blocks";

/** Some of the numbers in one of the Scene's objects. */
function namedRow<Name extends NamedNumber>(
  scene: MeshScene | TownScene,
  say: Words,
  label: string,
  field: "camera" | "outside" | "town",
  values: Record<Name, number>,
): Numbers {
  const names = Object.keys(values) as Name[];
  const before = (scene as Partial<Record<typeof field, object>>)[field];
  return numberRow(
    label,
    field,
    names.map((name) => say[name]),
    Object.values(values),
    (typed) => ({ ...scene, [field]: { ...before, ...Object.fromEntries(names.map((name, i) => [name, typed[i]])) } }),
  );
}

const sizeRow = (scene: MeshScene | TownScene, say: Words): Numbers =>
  numberRow(say.size, "size", say.sides, scene.size, ([width = 0, height = 0]) => ({
    ...scene,
    size: [width, height],
  }));

export function meshDrawer(scene: MeshScene, { numbers: say }: VisibilityMessages): Drawer {
  const { camera, outside } = meshSettings(scene);
  const { yaw, pitch, distance, fov } = camera;
  const blocks = () => [
    numberRow(say.triangle, "triangle", [say.index], [scene.triangle ?? 0], ([triangle]) => ({ ...scene, triangle })),
    namedRow(scene, say, say.angles, "camera", { yaw, pitch }),
    namedRow(scene, say, say.lens, "camera", { fov, distance }),
    namedRow(scene, say, say.outside, "outside", outside),
    sizeRow(scene, say),
    remark(say.meshHelp),
  ];
  return { id: "numbers", label: say.title, blocks };
}

export function townDrawer(scene: TownScene, { numbers: say }: VisibilityMessages): Drawer {
  const { camera, town } = townSettings(scene);
  const { position, yaw, pitch, fov, far } = camera;
  const blocks = () => [
    numberRow(say.position, "camera.position", ["x", "y", "z"], position, ([x = 0, y = 0, z = 0]) => ({
      ...scene,
      camera: { ...scene.camera, position: [x, y, z] },
    })),
    namedRow(scene, say, say.angles, "camera", { yaw, pitch }),
    namedRow(scene, say, say.lens, "camera", { fov, far }),
    namedRow(scene, say, say.town, "town", town),
    sizeRow(scene, say),
    remark(say.townHelp),
  ];
  return { id: "numbers", label: say.title, blocks };
}
