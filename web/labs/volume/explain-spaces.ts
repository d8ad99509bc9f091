// The steps that change the space: the transform and the divide.
import type { SpacePoint, VolumeStepOf } from "../../engine/volume-steps.ts";
import { toned } from "../../locales/rich.ts";
import { toNumber } from "../../scene/coordinate.ts";
import { formula, paragraph } from "../blocks.ts";
import { texFraction, texTone } from "../shared/number-format.ts";
import type { Moment } from "./moment.ts";
import type { Setting } from "./setting.ts";
import { Pen } from "./sketches.ts";
import { nameInPart, type Position } from "./timeline.ts";

export const isBehindCamera = (clip: SpacePoint): boolean => clip[3]?.startsWith("-") ?? false;

export function texMatrix({ format }: Setting, rows: readonly (readonly string[])[]): string {
  const lines = rows.map((row) => row.map((value) => format.flatTex(value)).join(" & "));
  return String.raw`\begin{pmatrix}${lines.join(String.raw` \\ `)}\end{pmatrix}`;
}

const column = (point: SpacePoint): string[][] => point.map((value) => [value]);

export function transforming(setting: Setting, position: Position, { from, to }: VolumeStepOf<"transform">): Moment {
  const { say, facts } = setting;
  const points = to.map(({ point }) => point);
  const name = (vertex: number) => nameInPart(position, vertex);
  const pen = new Pen(setting, "clip");
  const given = texMatrix(setting, column([...(from.at(-1)?.point ?? []), "1"]));
  const image = texMatrix(setting, column(points.at(-1) ?? []));
  return {
    title: say.transform.title,
    blocks: [
      paragraph(say.transform.text(name(points.length - 1))),
      formula(`${texMatrix(setting, facts.matrix)} ${given} = ${texTone("subject", image)}`),
    ],
    lines: [],
    sketch: [...pen.part(points, "subject"), ...pen.vertices(points, "subject", name)],
  };
}

export function dividing(setting: Setting, position: Position, { from, to, replaced }: VolumeStepOf<"divide">): Moment {
  const { say, format, scene } = setting;
  const depths = from.map(({ point }) => toNumber(point[3] ?? 1));
  // The vertex with the least w is the one that matters.
  const index = depths.reduce((least, w, i) => (w < (depths[least] ?? 0) ? i : least), 0);
  const [clip = [], normalized = []] = [from[index]?.point, to[index]?.point];
  const name = (vertex: number) => nameInPart(position, vertex);
  const faults = [
    ...(isBehindCamera(clip) ? [say.divide.behind(toned("bad", name(index)))] : []),
    ...(replaced ? [say.divide.replaced] : []),
  ];
  const harmless = scene.algorithm === "two-stage" ? say.divide.safe : say.divide.lucky;
  const tone = faults.length > 0 ? "bad" : "subject";
  const [x, y, z, w = "1"] = clip.map((value) => format.flatTex(value));
  const quotient = texFraction(String.raw`({${x}},\ {${y}},\ {${z}})`, texTone(tone, w));
  const points = to.map(({ point }) => point);
  const pen = new Pen(setting, "normalized");
  return {
    title: say.divide.title,
    blocks: [
      ...(faults.length > 0 ? faults : [harmless]).map(paragraph),
      formula(`${texFraction("(x, y, z)", "w")} = ${quotient}`),
      formula(`= ${texTone(tone, format.texPoint(normalized))}`),
    ],
    lines: [],
    sketch: [...pen.part(points, tone), ...pen.vertices(points, tone, name)],
  };
}
