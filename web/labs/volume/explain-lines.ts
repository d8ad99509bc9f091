// The steps of a point, and of a segment under Cohen–Sutherland and Liang–Barsky.
import type { VolumeStepOf } from "../../engine/volume-steps.ts";
import type { Rich } from "../../locales/rich.ts";
import { type Block, formula, paragraph, remark } from "../blocks.ts";
import { indexed, texTone } from "../shared/number-format.ts";
import { inequality, marginTex, sideName, sidesIn, sidesOf, sideWord, spell } from "./boundaries.ts";
import { crossingFormulas, marginsOf } from "./margins.ts";
import type { Moment } from "./moment.ts";
import { LINES } from "./pseudocode.ts";
import type { Setting } from "./setting.ts";
import { Pen } from "./sketches.ts";
import { lastChangeOfSpace, nameInPart, type Position, stepsOf } from "./timeline.ts";

export function pointTest(
  setting: Setting,
  position: Position,
  { boundary, inside }: VolumeStepOf<"point-test">,
): Moment {
  const { say, format } = setting;
  const { space, seen, points } = position;
  const point = lastChangeOfSpace(seen)?.to[0]?.point ?? points[0] ?? [];
  const [margin = "0"] = marginsOf(setting, space, boundary, [point]);
  const working = `${marginTex(setting, boundary, space, point)} = ${format.tex(margin)}`;
  return {
    title: say.testTitle(sideWord(setting, boundary)),
    blocks: [
      paragraph((inside ? say.point.passes : say.point.fails)(inequality(setting, boundary, space))),
      formula(
        `${texTone("active", marginTex(setting, boundary, space))} = ${working} ${inside ? String.raw`\ge` : "<"} 0`,
      ),
    ],
    lines: [LINES.point.test],
    lit: boundary,
    sketch: new Pen(setting, space).named(point, nameInPart(position, 0), "active"),
  };
}

export function codeTests(setting: Setting, round: VolumeStepOf<"outcodes">): Rich {
  const say = setting.say.codes;
  const [shared] = sidesIn(setting, round.and);
  if (shared) return say.outside(spell(setting, round.and, shared), sideWord(setting, shared));
  return round.or.includes("1") ? say.undecided(spell(setting, round.or)) : say.inside;
}

/** A row for each round of the loop. */
export function roundsTable(setting: Setting, { seen, step }: Position): Block[] {
  const rows = seen.flatMap((round, i) => {
    if (round.kind !== "outcodes") return [];
    const next = seen[i + 1];
    const cut = next?.kind === "intersect" ? next : undefined;
    const lit = cut === step ? cut.boundary : undefined;
    const codes = round.codes.map((outcode, end) => spell(setting, outcode, end === cut?.end ? lit : undefined));
    const name = cut ? (lit ? sideWord : sideName)(setting, cut.boundary) : "";
    return [
      { current: round === step || cut === step, cells: [...codes, name, cut ? setting.format.short(cut.t) : ""] },
    ];
  });
  return rows.length > 0
    ? [{ kind: "table", head: [indexed("P", 0), indexed("P", 1), setting.say.codes.cut, "t"], rows }]
    : [];
}

export function coding(setting: Setting, position: Position, round: VolumeStepOf<"outcodes">): Moment {
  const { say, notation, scene } = setting;
  const { space } = position;
  const pen = new Pen(setting, space);
  const bits = sidesOf(notation.bits).map((side) => sideName(setting, side));
  const stage = scene.algorithm === "two-stage" ? [remark(say.codes.stages[space === "eye" ? "depth" : "sides"])] : [];
  return {
    title: say.codes.titles[setting.kind === "box" ? "box" : space],
    blocks: [
      paragraph([
        say.codes.found(spell(setting, round.codes[0]), spell(setting, round.codes[1])),
        " ",
        codeTests(setting, round),
      ]),
      remark(say.codes.bits(bits.join(", "))),
      ...stage,
    ],
    lines: [LINES.line.outcodes, LINES.line.accept, LINES.line.reject],
    lit: sidesIn(setting, round.and)[0],
    codes: round.codes,
    sketch: [...pen.part(round.ends, "subject"), ...pen.vertices(round.ends, "subject")],
    working: roundsTable(setting, position),
  };
}

export function cutting(
  setting: Setting,
  position: Position,
  { boundary, point, end, t }: VolumeStepOf<"intersect">,
): Moment {
  const { say, format } = setting;
  const round = stepsOf(position.seen, "outcodes").at(-1) as VolumeStepOf<"outcodes">;
  const pen = new Pen(setting, position.space);
  const kept = round.ends[end === 0 ? 1 : 0];
  const name = indexed("P", end);
  return {
    title: say.codes.cutTitle(sideWord(setting, boundary)),
    blocks: [
      paragraph(
        say.codes.why(name, spell(setting, round.codes[end], boundary), inequality(setting, boundary, position.space)),
      ),
      ...crossingFormulas(setting, position.space, { side: boundary, ends: round.ends, names: ["0", "1"], t }),
      formula(String.raw`P_0 + t\,(P_1 - P_0) = ${texTone("active", format.texPoint(point))}`),
    ],
    lines: [LINES.line.cut],
    lit: boundary,
    codes: round.codes,
    sketch: [
      ...pen.part([kept, point], "subject"),
      ...pen.named(point, name, "active"),
      ...pen.named(kept, indexed("P", 1 - end), "subject"),
    ],
    working: roundsTable(setting, position),
  };
}

export function intervalTable(setting: Setting, { seen, step }: Position): Block[] {
  const { say, format } = setting;
  const rows = stepsOf(seen, "inequality").map((test) => ({
    current: test === step,
    cells: [
      (test === step ? sideWord : sideName)(setting, test.boundary),
      ...[test.p, test.q, test.t].map((value) => (value === undefined ? "–" : format.short(value))),
      test.empty ? "∅" : `[${test.interval.map((limit) => format.short(limit)).join(", ")}]`,
    ],
  }));
  return rows.length > 0
    ? [{ kind: "table", head: [say.interval.boundary, "p", "q", "q/p", say.interval.left], rows }]
    : [];
}

export function parametrizing(
  setting: Setting,
  { points }: Position,
  { direction }: VolumeStepOf<"direction">,
): Moment {
  const { say, format } = setting;
  const pen = new Pen(setting);
  return {
    title: say.interval.startTitle,
    blocks: [
      paragraph(say.interval.start),
      formula(String.raw`P(t) = ${format.texPoint(points[0] ?? [])} + t\,${format.texPoint(direction)}`),
    ],
    lines: [LINES.interval.start],
    sketch: [...pen.path(points, { stroke: "subject", width: 3, arrow: true }), ...pen.vertices(points, "subject")],
  };
}

export function narrowing(setting: Setting, position: Position, test: VolumeStepOf<"inequality">): Moment {
  const { say, format, space } = setting;
  const { boundary, p, q, t, role, point, span, empty } = test;
  const pen = new Pen(setting);
  const closed = empty && role !== "parallel";
  const parallel = empty ? say.interval.parallelOutside : say.interval.parallelInside;
  const margin = `q = ${texTone("active", marginTex(setting, boundary, space))} = ${marginTex(setting, boundary, space, position.points[0])} = ${format.tex(q)}`;
  const [atEnd = "0"] = marginsOf(setting, space, boundary, position.points.slice(1));
  const usedUp = `p = q - q(P_1) = ${format.tex(q)} - ${format.operand(atEnd)} = ${format.tex(p)}`;
  return {
    title: say.testTitle(sideWord(setting, boundary)),
    blocks: [
      paragraph(role === "parallel" ? parallel : say.interval[role]),
      formula(margin),
      formula(usedUp),
      ...(t === undefined ? [] : [formula(`t = q / p = ${texTone("active", format.tex(t))}`)]),
      ...(closed ? [paragraph(say.interval.closed)] : []),
    ],
    lines: [LINES.interval[role], ...(closed ? [LINES.interval.empty] : [])],
    lit: boundary,
    sketch: [
      ...(point ? pen.path([span[0], point], { stroke: "active", dash: "dashed" }) : []),
      ...(empty ? [] : [...pen.part(span, "subject"), ...span.flatMap((end) => pen.dot(end, "subject", 5))]),
      ...(point && t ? pen.named(point, `t = ${format.short(t)}`, "active", false) : []),
      ...position.points.flatMap((end, i) => pen.named(end, indexed("P", i), "muted", false)),
    ],
    working: intervalTable(setting, position),
  };
}
