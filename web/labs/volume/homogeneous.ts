// Homogeneous coordinates in doubles, for drawing only.
export type Vec4 = readonly [number, number, number, number];
/** A list of four rows. */
export type Mat4 = readonly Vec4[];

const AXES = [0, 1, 2, 3] as const;
export type Axis = (typeof AXES)[number];
export const axisName = (axis: number): string => "xyzw".charAt(axis);

export const vec4 = ([x = 0, y = 0, z = 0, w = 1]: Iterable<number>): Vec4 => [x, y, z, w];
export const scaled = (vector: Vec4, factor: number): Vec4 => vec4(vector.map((value) => value * factor));
export const sum = (a: Vec4, b: Vec4): Vec4 => vec4(AXES.map((i) => a[i] + b[i]));

export const apply = (matrix: Mat4, [x, y, z, w]: Vec4): Vec4 =>
  vec4(matrix.map((row) => row[0] * x + row[1] * y + row[2] * z + row[3] * w));

export const isIdentity = (matrix: Mat4): boolean =>
  matrix.every((row, i) => row.every((value, j) => value === Number(i === j)));

/** The matrix of a linear map. */
export function matrixOf(map: (vector: Vec4) => Vec4): Mat4 {
  const columns = AXES.map((i) => map(vec4(AXES.map((j) => (i === j ? 1 : 0)))));
  return AXES.map((row) => vec4(columns.map((column) => column[row])));
}

/** Every four numbers of `positions`, times the matrix. */
export function applyToAll(matrix: Mat4, positions: Float32Array): Float32Array {
  const images = new Float32Array(positions.length);
  matrix.forEach(([a, b, c, d], row) => {
    for (let i = 0; i < positions.length; i += 4) {
      images[i + row] =
        a * (positions[i] ?? 0) +
        b * (positions[i + 1] ?? 0) +
        c * (positions[i + 2] ?? 0) +
        d * (positions[i + 3] ?? 0);
    }
  });
  return images;
}
