// The vertices that can be dragged and typed.
import type { Coordinate } from "../../scene/coordinate.ts";
import type { VolumeScene, VolumeShape } from "../../scene/volume.ts";
import { indexed } from "../shared/number-format.ts";

export const MAX_EDITABLE = 32;

export interface Vertex {
  /** The index of its shape. */
  readonly owner: number;
  readonly id: string;
  readonly name: string;
  readonly point: readonly Coordinate[];
  set(point: Coordinate[]): VolumeScene;
}

/** Ring 0 is the shape's points, and the others are its holes. */
export const ringsOf = (shape: VolumeShape): Coordinate[][][] => [shape.points, ...(shape.holes ?? [])];

export const vertexName = (ring: number, at: number): string => indexed(ring === 0 ? "P" : "H", at);

function withPoint(shape: VolumeShape, ring: number, at: number, to: Coordinate[]): VolumeShape {
  const [points = [], ...holes] = ringsOf(shape).map((old, i) => (i === ring ? old.with(at, to) : old));
  return { ...shape, points, ...(shape.holes && { holes }) };
}

/** The Scene's first vertices, in the order in which their attributes are listed. */
export function editableVertices(scene: VolumeScene): Vertex[] {
  const vertices: Vertex[] = [];
  for (const [owner, shape] of scene.shapes.entries()) {
    for (const [ring, points] of ringsOf(shape).entries()) {
      for (const [at, point] of points.entries()) {
        if (vertices.length === MAX_EDITABLE) return vertices;
        const set = (to: Coordinate[]) => ({
          ...scene,
          shapes: scene.shapes.with(owner, withPoint(shape, ring, at, to)),
        });
        vertices.push({ owner, id: `${owner} ${ring} ${at}`, name: vertexName(ring, at), point, set });
      }
    }
  }
  return vertices;
}
