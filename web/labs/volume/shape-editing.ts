// Typing, adding and removing shapes.
import { roundTo } from "../../figure/viewport.ts";
import type { VolumeShape } from "../../scene/volume.ts";
import { type Block, button, heading, type Numbers, remark, row } from "../blocks.ts";
import { attributeGroups } from "./attributes.ts";
import { volumePoint } from "./boundaries.ts";
import { apply, axisName } from "./homogeneous.ts";
import type { Onlooker } from "./onlooker.ts";
import { type Setting, withMesh } from "./setting.ts";
import { editableVertices, ringsOf, type Vertex } from "./vertices.ts";

/** New shapes, in normalized coordinates, so that they cross any volume. */
const STARTERS: Record<VolumeShape["type"], [number, number, number][]> = {
  point: [[0.5, 0.5, 0.5]],
  line: [
    [-1.6, -0.5, 0],
    [1.4, 0.6, 0.6],
  ],
  polygon: [
    [-1.5, -0.6, 0.2],
    [1.5, -0.6, 0.6],
    [0, 1.6, 0.5],
  ],
};

const placed = (setting: Setting, { spacing }: Onlooker, normalized: [number, number, number]): number[] =>
  apply(setting.inverse, volumePoint(setting, ...normalized))
    .slice(0, setting.kind === "clip-space" ? 4 : 3)
    .map((value) => roundTo(value, spacing));

function attributeRows(
  { scene, say }: Setting,
  shape: VolumeShape,
  owner: number,
  vertices: readonly Vertex[],
): Block[] {
  const { attributes = [] } = shape;
  const blocks = attributeGroups(attributes[0]?.length ?? 0).flatMap(({ name, from, to, letters }) => [
    remark(say.attributes[name]),
    ...vertices.map((vertex, at): Numbers => {
      const values = attributes[at] ?? [];
      return {
        kind: "numbers",
        label: say.edit.attributesOf(vertex.name),
        names: letters,
        value: values.slice(from, to),
        set(typed) {
          const edited = attributes.with(at, values.toSpliced(from, to - from, ...typed));
          return { ...scene, shapes: scene.shapes.with(owner, { ...shape, attributes: edited }) };
        },
      };
    }),
  ]);
  return blocks.length > 0 ? [{ kind: "fold", label: say.edit.attributes, blocks }] : [];
}

const vertexRow = ({ name, point, set }: Vertex): Numbers => ({
  kind: "numbers",
  label: name,
  names: point.map((_, axis) => axisName(axis)),
  value: point,
  set: (to) => set([...to]),
});

function shapeRows(setting: Setting, shape: VolumeShape, owner: number, vertices: readonly Vertex[]): Block[] {
  const { scene } = setting;
  const say = setting.say.edit;
  const remove = button(say.remove[shape.type](owner + 1), () => ({
    ...scene,
    shapes: scene.shapes.toSpliced(owner, 1),
  }));
  return [
    row(heading(say.shape(say.types[shape.type], owner + 1)), remove),
    ...vertices.map(vertexRow),
    ...attributeRows(setting, shape, owner, vertices),
  ];
}

export function shapeBlocks(setting: Setting, onlooker: Onlooker): Block[] {
  const { scene, say, kind } = setting;
  const editable = editableVertices(scene);
  const unlisted = scene.shapes.flatMap((shape) => ringsOf(shape).flat()).length - editable.length;
  const blocks = scene.shapes.flatMap((shape, owner) => {
    const own = editable.filter((vertex) => vertex.owner === owner);
    return own.length > 0 ? shapeRows(setting, shape, owner, own) : [];
  });
  const adders = (["point", "line", "polygon"] as const).map((type) =>
    button(say.edit.add[type], () => {
      const points = STARTERS[type].map((normalized) => placed(setting, onlooker, normalized));
      return { ...scene, shapes: [...scene.shapes, { type, points }] };
    }),
  );
  const addMesh = button(say.edit.add.mesh, () => {
    const [x = 0, y = 0, z = 0] = placed(setting, onlooker, [0.4, 0, 0.4]);
    return withMesh(scene, {
      centre: [x, y, z],
      radius: roundTo(0.4 * onlooker.size, onlooker.spacing),
      turn: [0, 30],
    });
  });
  return [
    ...blocks,
    ...(unlisted > 0 ? [remark(say.more(unlisted))] : []),
    row(...adders, ...(scene.mesh || kind === "clip-space" ? [] : [addMesh])),
  ];
}
