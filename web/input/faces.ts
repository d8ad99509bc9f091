// The faces of a model as triangles that run the same way round.
import earcut from "earcut";

type Vector = readonly [number, number, number];

/** Twice the triangle's area, along its normal. `xyz` has three numbers for each vertex. */
function normalOf(xyz: readonly number[], [a = 0, b = 0, c = 0]: readonly number[]): Vector {
  const along = (to: number, axis: number) => (xyz[3 * to + axis] ?? 0) - (xyz[3 * a + axis] ?? 0);
  const across = (i: number, j: number) => along(b, i) * along(c, j) - along(b, j) * along(c, i);
  return [across(1, 2), across(2, 0), across(0, 1)];
}

/** A fan from the first corner if that stays inside the face, which it does if none of its triangles is turned over. */
export function trianglesOf(face: readonly number[], xyz: readonly number[]): (readonly number[])[] {
  if (face.length === 3) return [face];
  const fan = face.slice(2).map((corner, i) => [face[0] ?? 0, face[i + 1] ?? 0, corner]);
  const normals = fan.map((triangle) => normalOf(xyz, triangle));
  const whole = normals.reduce((sum, [x, y, z]) => [sum[0] + x, sum[1] + y, sum[2] + z]);
  const isTurnedOver = ([x, y, z]: Vector) => x * whole[0] + y * whole[1] + z * whole[2] < 0;
  if (!normals.some(isTurnedOver)) return fan;

  const sizes = whole.map(Math.abs);
  const axes = [0, 1, 2].filter((axis) => axis !== sizes.indexOf(Math.max(...sizes)));
  const corners = earcut(face.flatMap((vertex) => axes.map((axis) => xyz[3 * vertex + axis] ?? 0)));
  return Array.from({ length: corners.length / 3 }, (_, i) => {
    const triangle = corners.slice(3 * i, 3 * i + 3).map((corner) => face[corner] ?? 0);
    return isTurnedOver(normalOf(xyz, triangle)) ? triangle.reverse() : triangle;
  });
}
