// The numbers that vertices carry. Three are a colour, three more a normal, and two more texture coordinates.
import type { Space } from "../../engine/volume.ts";
import type { SpaceVertex } from "../../engine/volume-steps.ts";
import { type Rich, strong } from "../../locales/rich.ts";
import { toNumber } from "../../scene/coordinate.ts";
import { type Block, formula, remark } from "../blocks.ts";
import { indexed, texTone } from "../shared/number-format.ts";
import { swatch } from "../shared/picture/colors.ts";
import type { Setting } from "./setting.ts";

interface Group {
  readonly name: "color" | "normal" | "texture" | "other";
  /** The attributes from ≤ i < to, and a name for each. */
  readonly from: number;
  readonly to: number;
  readonly letters: readonly string[];
}

const KNOWN: readonly Group[] = [
  { name: "color", from: 0, to: 3, letters: ["r", "g", "b"] },
  { name: "normal", from: 3, to: 6, letters: ["x", "y", "z"] },
  { name: "texture", from: 6, to: 8, letters: ["u", "v"] },
];
const OTHERS_IN_A_GROUP = 4;

/** What `count` attributes mean, a row's worth at a time. */
export function attributeGroups(count: number): Group[] {
  const groups = KNOWN.filter(({ to }) => to <= count);
  for (let from = groups.at(-1)?.to ?? 0; from < count; from += OTHERS_IN_A_GROUP) {
    const to = Math.min(from + OTHERS_IN_A_GROUP, count);
    const letters = Array.from({ length: to - from }, (_, i) => indexed("a", from + i));
    groups.push({ name: "other", from, to, letters });
  }
  return groups;
}

function colorChip(values: readonly string[]): Rich {
  const [red = 0, green = 0, blue = 0] = values.map((value) => Math.min(Math.max(toNumber(value), 0), 1));
  return [swatch([red, green, blue, 1]), " "];
}

/** The attributes of an edge's ends S and P, and of the new vertex I between them. */
export function interpolationBlocks(
  { say, format }: Setting,
  space: Space,
  t: string,
  vertices: readonly [SpaceVertex, SpaceVertex, SpaceVertex],
): Block[] {
  const groups = attributeGroups(vertices[0].attributes.length);
  if (groups.length === 0) return [];
  const overW = space === "normalized";
  const tables = groups.map(({ name, from, to }): Block => {
    const rows = vertices.map(({ attributes }, i) => {
      const values = attributes.slice(from, to);
      const chip = name === "color" && !overW ? colorChip(values) : "";
      return { current: i === 2, cells: [[strong("SPI".charAt(i)), "\u2003", chip, format.point(values)]] };
    });
    return { kind: "table", head: [say.attributes[name]], rows };
  });
  const weight = texTone("active", format.tex(t));
  return [
    formula(String.raw`a_I = \left(1 - ${weight}\right) a_S + ${weight}\, a_P`),
    ...(overW ? [remark(say.attributes.overW)] : []),
    ...tables,
    ...(groups.some(({ name }) => name === "normal") ? [remark(say.attributes.shortNormal)] : []),
  ];
}
