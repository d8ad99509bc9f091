// The shapes of a clipping Scene, in any dimension.
import * as v from "valibot";
import { type Coordinate, toNumber } from "./coordinate.ts";
import { refuse } from "./error.ts";
import { coordinate, fields, listOf } from "./fields.ts";
import { MAX_POINTS } from "./limits.ts";

const MAX_ATTRIBUTES = 64;
const FEWEST_POINTS = { point: 1, line: 2, polygon: 3 };

export type ShapeType = keyof typeof FEWEST_POINTS;

export function shapeSchema<Point extends v.GenericSchema>(point: Point) {
  const shape = <const Type extends ShapeType>(type: Type) =>
    fields({
      type: v.literal(type),
      points: listOf(point, FEWEST_POINTS[type], MAX_POINTS),
      holes: v.optional(v.array(listOf(point, FEWEST_POINTS.polygon, MAX_POINTS))),
      /** A list for each point, then for each point of each hole. */
      attributes: v.optional(v.array(listOf(coordinate, 0, MAX_ATTRIBUTES))),
    });
  return v.variant("type", [shape("point"), shape("line"), shape("polygon")]);
}

interface AnyShape {
  readonly type: ShapeType;
  readonly points: readonly unknown[];
  readonly holes?: readonly (readonly unknown[])[] | undefined;
  readonly attributes?: readonly (readonly unknown[])[] | undefined;
}

/** What the schema cannot say: how a shape's fields fit each other, and the algorithm. */
export function checkShapes(shapes: readonly AnyShape[], algorithm: string, types: readonly ShapeType[]): void {
  shapes.forEach(({ type, points, holes = [], attributes }, i) => {
    const field = `shapes[${i}]`;
    if (!types.includes(type)) refuse(`${field}.type`, (say) => say.wrongShape(type, algorithm, types.join(", ")));
    if (holes.length > 0 && type !== "polygon") refuse(`${field}.holes`, (say) => say.holesNeedPolygon);
    const count = holes.reduce((sum, hole) => sum + hole.length, points.length);
    if (attributes) checkAttributes(attributes, count, `${field}.attributes`);
  });
}

function checkAttributes(attributes: readonly (readonly unknown[])[], points: number, field: string): void {
  if (attributes.length !== points) refuse(field, (say) => say.attributeCount(attributes.length, points));
  const first = attributes[0]?.length ?? 0;
  attributes.forEach(({ length }, i) => {
    if (length !== first) refuse(`${field}[${i}]`, (say) => say.attributeLength(length, first));
  });
}

/** Refuses a box that is plainly empty. The core decides exactly between values that round to the same double. */
export function checkBox({ min, max }: { min: readonly Coordinate[]; max: readonly Coordinate[] }): void {
  min.forEach((low, axis) => {
    const high = max[axis] ?? low;
    if (low === high || toNumber(low) > toNumber(high)) refuse("window", (say) => say.emptyWindow("xyz".charAt(axis)));
  });
}
