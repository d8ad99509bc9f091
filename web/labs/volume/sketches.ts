// The parts of a sketch, and the input and result, which stay in sight at every step.
import type { ClippedShape } from "../../engine/clip-result.ts";
import type { Space } from "../../engine/volume.ts";
import type { Look } from "../../figure/marks.ts";
import type { Tone } from "../../locales/rich.ts";
import type { VolumeShape } from "../../scene/volume.ts";
import { indexed } from "../shared/number-format.ts";
import type { Sketch } from "./lens.ts";
import type { Place, Setting, Subject } from "./setting.ts";
import { ringsOf } from "./vertices.ts";

/** Past this many, the vertices of a ring go unnamed. */
const MAX_NAMED = 8;
/** Longer coordinates would cover the figure on a phone. */
const LONGEST_COORDINATES = 26;

/** Sketches points of one space. */
export class Pen {
  constructor(
    private readonly setting: Setting,
    private readonly space: Space = setting.space,
  ) {}

  path(points: readonly Place[], look: Look & { closed?: boolean; arrow?: boolean }): Sketch {
    return [{ kind: "path", points: points.map((point) => this.setting.toClip(point, this.space)), ...look }];
  }

  dot(point: Place, tone: Tone, radius = 4): Sketch {
    return [{ kind: "dot", at: this.setting.toClip(point, this.space), radius, fill: tone }];
  }

  /** A dot with its name and coordinates. The active one has a halo. */
  named(point: Place, name: string, tone: Tone, withCoordinates = true): Sketch {
    const at = this.setting.toClip(point, this.space);
    const coordinates = this.setting.format.point(point);
    const detail = withCoordinates && coordinates.length <= LONGEST_COORDINATES ? coordinates : undefined;
    return [
      ...(tone === "active" ? [{ kind: "dot", at, radius: 12, fill: "wash", opacity: 0.3 } as const] : []),
      ...this.dot(point, tone, 5),
      { kind: "label", at, name, detail, tone, style: "strong" },
    ];
  }

  vertices(points: readonly Place[], tone: Tone, nameOf = (i: number) => indexed("P", i)): Sketch {
    return points.length > MAX_NAMED ? [] : points.flatMap((point, i) => this.named(point, nameOf(i), tone));
  }

  /** A point, a segment or a ring, by the number of its points. */
  part(points: readonly Place[], tone: Tone): Sketch {
    const look = points.length > 2 ? { closed: true, fill: tone, opacity: 0.08, width: 2 } : { width: 3 };
    return points.length > 1 ? this.path(points, { stroke: tone, ...look }) : [];
  }
}

export function inputSketch(setting: Setting): Sketch {
  const pen = new Pen(setting);
  return setting.subjects.flatMap(({ shape }) =>
    shape.type === "point"
      ? shape.points.flatMap((point) => pen.dot(point, "faint", 2.5))
      : ringsOf(shape).flatMap((ring) =>
          pen.path(ring, { closed: shape.type === "polygon", stroke: "faint", width: 2, dash: "dotted" }),
        ),
  );
}

/** A `preview` is the pale version, shown while the shape is still being stepped through. */
export function piecesSketch(
  { toClip }: Setting,
  { type, attributes }: VolumeShape,
  { pieces }: ClippedShape,
  tone: Tone,
  preview = false,
): Sketch {
  const paths = pieces.map((piece) => piece.map((point) => toClip(point)));
  if (type === "point") return paths.flat().map((at) => ({ kind: "dot", at, radius: 11, fill: tone, opacity: 0.25 }));
  const [points, ...holes] = paths;
  if (!points) return [];
  if (type === "line") {
    const look: Look = preview
      ? { width: 11, opacity: 0.18 }
      : { width: 3.5, dash: tone === "bad" ? "dashed" : undefined };
    return [{ kind: "path", points, holes, stroke: tone, ...look }];
  }
  const look: Look = preview ? { opacity: 0.1 } : { opacity: attributes ? 0.04 : 0.22, stroke: tone, width: 2.5 };
  return [{ kind: "path", points, holes, closed: true, fill: tone, ...look }];
}

export const isWrong = ({ clipped, truth }: Subject): boolean =>
  truth !== undefined && JSON.stringify(truth.exact) !== JSON.stringify(clipped.exact);

export const toneOf = (subject: Subject): Tone => (isWrong(subject) ? "bad" : "subject");

export function resultSketch(setting: Setting, unfinished?: Subject): Sketch {
  if (setting.predicting) return [];
  return setting.subjects.flatMap((subject) => {
    const { shape, clipped, truth } = subject;
    const preview = subject === unfinished;
    return [
      ...(truth && isWrong(subject) ? piecesSketch(setting, shape, truth, "good", preview) : []),
      ...piecesSketch(setting, shape, clipped, toneOf(subject), preview),
    ];
  });
}
