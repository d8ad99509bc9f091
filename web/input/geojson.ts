// GeoJSON (RFC 7946). Longitude and latitude are taken as x and y, without a projection.
import { refuseValue } from "../scene/error.ts";
import { MAX_POINTS } from "../scene/limits.ts";
import { type Point, type Reading, refuseTooMany } from "./reading.ts";

type Node = Readonly<Record<string, unknown>>;

const MEMBERS: Readonly<Record<string, string>> = { FeatureCollection: "features", GeometryCollection: "geometries" };
const GEOMETRIES = ["Point", "LineString", "Polygon"].flatMap((type) => [type, `Multi${type}`]);
const TYPES = [...GEOMETRIES, "Feature", ...Object.keys(MEMBERS)];

const isNode = (value: unknown): value is Node => typeof value === "object" && value !== null && !Array.isArray(value);

/** A list of features counts too, as it comes when copied out of a collection. */
export const isGeoJson = (value: unknown): boolean =>
  Array.isArray(value) ? isGeoJson(value[0]) : isNode(value) && "type" in value && !("lab" in value);

function listAt(value: unknown, path: string, fewest = 0): unknown[] {
  if (Array.isArray(value) && value.length >= fewest) return value;
  refuseValue(path, value, ({ allowed }) => (fewest > 0 ? allowed.listOfAtLeast(String(fewest)) : allowed.list));
}

export function readGeoJson(document: unknown, reading: Reading): void {
  let flattened = false;

  const position = (value: unknown, path: string): Point => {
    const numbers = listAt(value, path, 2);
    flattened ||= numbers.length > 2;
    return numbers.slice(0, 2).map((number, i) => {
      if (typeof number === "number" && Number.isFinite(number)) return number;
      return refuseValue(`${path}[${i}]`, number, (say) => say.allowed.number);
    });
  };
  const positions = (value: unknown, path: string, fewest: number): Point[] =>
    listAt(value, path, fewest).map((point, i) =>
      i > MAX_POINTS ? refuseTooMany() : position(point, `${path}[${i}]`),
    );

  const geometry = (type: string, value: unknown, path: string): void => {
    const parts = listAt(value, path);
    if (parts.length === 0) reading.note((say) => say.notes.emptyAt(path));
    else if (type === "Point") reading.add("point", [position(parts, path)]);
    else if (type === "LineString") reading.add("line", positions(parts, path, 2));
    else if (type === "Polygon") reading.addPolygon(parts.map((ring, i) => positions(ring, `${path}[${i}]`, 3)));
    else for (const [i, part] of parts.entries()) geometry(type.slice("Multi".length), part, `${path}[${i}]`);
  };

  const visit = (node: unknown, path: string): void => {
    const field = (name: string) => (path ? `${path}.${name}` : name);
    if (!isNode(node)) refuseValue(path, node, (say) => say.allowed.object);
    const type = TYPES.find((name) => name === node.type);
    if (!type) refuseValue(field("type"), node.type, (say) => say.allowed.oneOf(TYPES.join(", ")));
    const members = MEMBERS[type];
    if (members)
      for (const [i, member] of listAt(node[members], field(members)).entries())
        visit(member, field(`${members}[${i}]`));
    else if (type !== "Feature") geometry(type, node.coordinates, field("coordinates"));
    else if (node.geometry === null) reading.note((say) => say.notes.emptyAt(field("geometry")));
    else visit(node.geometry, field("geometry"));
  };

  if (Array.isArray(document)) for (const [i, member] of document.entries()) visit(member, `[${i}]`);
  else visit(document, "");
  if (flattened) reading.note((say) => say.notes.flattened);
}
