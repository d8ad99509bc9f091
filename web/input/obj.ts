// Wavefront OBJ: vertices, faces, lines and points. Normals, texture coordinates and materials play no part here.
import { toNumber } from "../scene/coordinate.ts";
import { checkScene, type Scene } from "../scene/scene.ts";
import { lineAt, occursMoreThan } from "../scene/text-limits.ts";
import { trianglesOf } from "./faces.ts";
import { plainNumber } from "./numbers.ts";
import { linesOf, type Point, quote, type Reading, refuseInput, refuseLine } from "./reading.ts";

export interface Element {
  readonly type: "point" | "line" | "polygon";
  /** Into the vertices, from 0. */
  readonly indices: readonly number[];
}

export interface ObjFile {
  readonly vertices: readonly Point[];
  readonly elements: readonly Element[];
}

const ELEMENTS = new Map<string, readonly [Element["type"], number]>([
  ["p", ["point", 1]],
  ["l", ["line", 2]],
  ["f", ["polygon", 3]],
]);
const APPEARANCE = new Set(["vt", "vn", "g", "o", "s", "usemtl", "mtllib"]);
const MAX_STATEMENTS = 1_000_000;
/** Cutting a concave face into triangles can take time that grows with the square of its corners. */
const MAX_CORNERS = 20_000;

export const looksLikeObj = (text: string): boolean =>
  /^[ \t]*v[ \t]+\S+[ \t]+\S+[ \t]+\S/m.test(text) && /^[ \t]*[flp][ \t]+-?\d/m.test(text);

export function readObj(text: string, reading: Reading): ObjFile {
  if (occursMoreThan(MAX_STATEMENTS, /^[ \t]*[vflp]\s/gm, text)) refuseInput((say) => say.obj.tooMany(MAX_STATEMENTS));
  const vertices: Point[] = [];
  const elements: (Element & { line: number })[] = [];
  const skipped = new Set<string>();
  let carried = "";
  for (const { line, text: written } of linesOf(text)) {
    const part = (written.split("#", 1)[0] ?? "").trim();
    const continues = part.endsWith("\\");
    const statement = continues ? "" : (carried + part).trim();
    carried = continues ? `${carried}${part.slice(0, -1)} ` : "";
    if (!statement) continue;

    const [keyword = "", ...words] = statement.split(/\s+/);
    const [type, fewest = 0] = ELEMENTS.get(keyword) ?? [];
    if (keyword === "v") {
      if (words.length < 3) refuseLine(line, (say) => say.obj.shortVertex(words.length));
      // A weight or a colour may follow. Exporters in some locales write decimal commas.
      vertices.push(words.slice(0, 3).map((word) => plainNumber({ line, text: word.replace(",", ".") })));
    } else if (type) {
      if (words.length < fewest) refuseLine(line, (say) => say.tooFewPoints(words.length, fewest));
      if (type === "polygon" && words.length > MAX_CORNERS) refuseLine(line, (say) => say.obj.largeFace(MAX_CORNERS));
      const indices = words.map((word) => {
        const index = Number(/^-?\d+(?=\/|$)/.exec(word)?.[0] ?? 0);
        if (index === 0 || -index > vertices.length)
          refuseLine(line, (say) => say.obj.noVertex(quote(word), vertices.length));
        return index > 0 ? index - 1 : vertices.length + index;
      });
      elements.push({ type, indices, line });
    } else if (!APPEARANCE.has(keyword) && !skipped.has(keyword)) {
      skipped.add(keyword);
      reading.note((say) => say.notes.objStatement(line, quote(keyword)));
    }
  }
  if (carried) refuseLine(lineAt(text, text.trimEnd().length), (say) => say.obj.endsEarly);
  for (const { indices, line } of elements) {
    const missing = indices.find((index) => index >= vertices.length);
    if (missing !== undefined) refuseLine(line, (say) => say.obj.noVertex(String(missing + 1), vertices.length));
  }
  return { vertices, elements };
}

export function addAsShapes({ vertices, elements }: ObjFile, reading: Reading): void {
  for (const { type, indices } of elements) {
    const points = indices.map((index) => vertices[index] as Point);
    if (type === "polygon") reading.addPolygon([points]);
    else reading.add(type, points);
  }
}

/** The faces as a mesh of the visibility lab. */
export function meshScene({ vertices, elements }: ObjFile, reading: Reading): Scene {
  const faces = elements.filter(({ type }) => type === "polygon");
  if (faces.length < elements.length) reading.note((say) => say.notes.onlyFaces);
  const xyz = vertices.flat().map(toNumber);
  const mesh = { vertices: xyz, triangles: faces.flatMap(({ indices }) => trianglesOf(indices, xyz).flat()) };
  return checkScene({ version: 1, lab: "visibility", size: [400, 400], cull: "BACK", mesh });
}
