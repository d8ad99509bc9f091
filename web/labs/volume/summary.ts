// The cards that hold at every step: the result, the mesh, the morph, and each vertex in each space.
import type { ClippedShape } from "../../engine/clip-result.ts";
import { type Location, locate, type Space } from "../../engine/volume.ts";
import { joined, type Rich, strong, type Tone, toned } from "../../locales/rich.ts";
import { type Block, formula, heading, paragraph, remark } from "../blocks.ts";
import { unbroken } from "../shared/number-format.ts";
import { spell } from "./boundaries.ts";
import { isBehindCamera, texMatrix } from "./explain-spaces.ts";
import type { Setting, Subject } from "./setting.ts";
import { isWrong, toneOf } from "./sketches.ts";
import { nameInPart, type Position } from "./timeline.ts";

const MAX_LISTED = 12;
const MAX_LOCATED = 4;

function listing(
  { say, format }: Setting,
  { shape }: Subject,
  { exact }: ClippedShape,
  name: string,
  tone: Tone,
): Block {
  const total = exact.flat().length;
  let room = MAX_LISTED;
  const pieces = exact.slice(0, MAX_LISTED).flatMap((piece): Rich[] => {
    const shown = piece.slice(0, Math.max(room, 0)).map((point) => unbroken(format.exactPoint(point)));
    room -= piece.length;
    return shown.length > 0 ? [shown.join(shape.type === "line" ? " → " : ", ")] : [];
  });
  const more = total > MAX_LISTED ? ` ${say.more(total - MAX_LISTED)}` : "";
  return paragraph([strong(name), "\u2002", toned(tone, total > 0 ? joined(pieces, ";  ") : say.result.nothing), more]);
}

export function resultBlocks(setting: Setting, subject: Subject): Block[] {
  const { say, result, subjects } = setting;
  const { clipped, truth } = subject;
  const { counts } = clipped;
  const omitted = subjects.reduce((total, other) => total + other.clipped.omittedSteps, 0);
  const selected = result.mesh?.selected;
  const name = selected?.shape === subject.shape ? say.result.triangle(selected.index) : say.result.title;
  return [
    listing(setting, subject, clipped, truth ? say.figures.faulty : name, toneOf(subject)),
    ...(truth && isWrong(subject) ? [listing(setting, subject, truth, say.figures.right, "good")] : []),
    remark(say.result.cost(counts.comparisons, counts.additions, counts.multiplications, counts.divisions)),
    ...(omitted > 0 ? [paragraph(toned("active", say.result.omitted(omitted)))] : []),
  ];
}

export function meshBlocks({ say, result: { mesh } }: Setting): Block[] {
  if (!mesh) return [];
  const { inside, cut, outside } = mesh.counts;
  return [
    heading(say.mesh.title(inside + cut + outside)),
    paragraph(say.mesh.counts(inside, outside, cut, mesh.sources.length - inside)),
    remark(say.mesh.exactness),
  ];
}

export function morphBlocks({ say, kind, morph, subjects, toClip }: Setting): Block[] {
  if (kind !== "frustum" || morph === 0) return [];
  const torn = subjects.some(({ shape: { type, points } }) => {
    const depths = points.map((point) => toClip(point)[3]);
    return type !== "point" && depths.some((w) => w < 0) && depths.some((w) => w > 0);
  });
  return [heading(say.morph.title), paragraph(say.morph.text), ...(torn ? [paragraph(say.morph.torn)] : [])];
}

export function spacesBlocks(setting: Setting, position: Position): Block[] {
  const { core, scene, say, format, kind, space, facts, morph } = setting;
  const locations = locate(core, scene, space, position.points.slice(0, MAX_LOCATED));
  const nameOf = (vertex: number) => strong(nameInPart(position, vertex));
  // Clipping to a box needs no other space, until the box is morphed into the cube.
  if (kind === "box" && morph === 0) {
    const rows = locations.map(({ eye, code }, i) => ({
      cells: [nameOf(i), format.point(eye ?? []), spell(setting, code)],
    }));
    return [{ kind: "table", head: say.spaces.codeHead, rows }];
  }

  const coordinates = (location: Location, shown: Space): Rich => {
    const point = location[shown];
    if (!point) return say.spaces.infinite;
    const mirrored = shown === "normalized" && isBehindCamera(location.clip);
    return mirrored ? toned("bad", format.point(point)) : format.point(point);
  };
  const spaces: Space[] = kind === "frustum" ? ["eye", "clip", "normalized"] : [space, "normalized"];
  const rows = locations.flatMap((location, i) => {
    const leads = [nameOf(i), spell(setting, location.code)];
    return spaces.map((shown, at) => {
      const name = say.spaces.rows[kind === "box" && shown === "eye" ? "box" : shown];
      return { cells: [leads[at] ?? "", name, coordinates(location, shown)] };
    });
  });
  const matrix: Block = {
    kind: "fold",
    label: say.spaces.matrix,
    blocks: [formula(`M = ${texMatrix(setting, facts.matrix)}`)],
  };
  return [{ kind: "table", head: say.spaces.head, rows }, ...(kind === "clip-space" ? [] : [matrix])];
}
