// Numbers as people and spreadsheets write them, with either decimal mark and perhaps with grouped thousands.
import { type Coordinate, fromSpelling, inAscii, isCoordinate } from "../scene/coordinate.ts";
import { type DecimalMark, type Line, quote, type Reading, refuseLine } from "./reading.ts";

const LONGEST = 400;
/** A double holds any fifteen digits. */
const SHORT_DECIMAL = /^-?(?=.{1,15}$)\d+(?:\.\d+)?$/;
const spellings = (mark: string, group: string) =>
  new RegExp(
    `^[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[${group}'’\u00a0\u2009\u202f]\\d{3})+)(?:[${mark}]\\d+|\\.)?|[${mark}]\\d+)(?:e[+-]?\\d+)?(?:/[+-]?\\d+)?$`,
    "i",
  );
const SPELLINGS = { point: spellings(".", ","), comma: spellings(",", ".") };

/** Spreadsheets keep a number as text with an apostrophe before it, or as ="5". */
const cleaned = (text: string): string =>
  inAscii(text.trim())
    .replace(/^'|^="(.*)"$/, "$1")
    .replace(/ ?\/ ?/, "/")
    .replace(/^([+-]) /, "$1");

/** The number in a Scene's spelling, if it is one when `mark` is the decimal mark. */
function spell(text: string, mark: DecimalMark): string | undefined {
  if (text.length > LONGEST || !SPELLINGS[mark].test(text)) return undefined;
  return mark === "point" ? text.replace(/[^\d.e/+-]/gi, "") : text.replace(/[^\d,e/+-]/gi, "").replace(",", ".");
}

export function isNumber(text: string): boolean {
  const number = cleaned(text);
  return (spell(number, "point") ?? spell(number, "comma")) !== undefined;
}

/** A number of a format that knows only the decimal point. */
export function plainNumber({ line, text }: Line): Coordinate {
  if (SHORT_DECIMAL.test(text)) return Number(text) + 0; // Without the sign of -0.
  if (isCoordinate(text)) return fromSpelling(text);
  refuseLine(line, (say) =>
    (/^[\d.e/+-]+$/i.test(text) && /\d{100}|e[+-]?\d{3}|\/0+$/i.test(text) ? say.outOfRange : say.notNumber)(
      quote(text),
    ),
  );
}

/**
 * All the numbers of one text. "1,250" reads both ways, so the others decide what it means; if they cannot, it is
 * refused. With `semicolons` between them, a comma is taken for the decimal mark, which is why they are used.
 */
export function readNumbers(cells: readonly Line[], reading: Reading, semicolons = false): Coordinate[] {
  const read = cells.map(({ line, text }) => {
    const number = cleaned(text);
    return { line, text: number, point: spell(number, "point"), comma: spell(number, "comma") };
  });
  const proven = new Set<DecimalMark>();
  let grouped: DecimalMark | undefined;
  for (const { text, point, comma } of read) {
    if ((point === undefined) === (comma === undefined)) continue;
    proven.add(point ? "point" : "comma");
    if (text.includes(point ? "," : ".")) grouped = point ? "point" : "comma";
  }

  let noted = false;
  const markOf = ({ line, text }: Line): DecimalMark => {
    if (grouped && proven.size === 1) return grouped;
    const [own, other] = text.includes(",") ? (["comma", "point"] as const) : (["point", "comma"] as const);
    if (proven.has(other) || !(proven.has(own) || own === "point" || semicolons)) {
      refuseLine(line, (say) => say.ambiguousNumber(text));
    }
    if (semicolons && !proven.has(own) && !noted) reading.note((say) => say.notes.decimalMark(line, text));
    noted = true;
    return own;
  };

  return read.map((cell) => {
    const { line, text, point, comma } = cell;
    const twoWays = point && comma && point !== comma && !text.endsWith(".");
    const mark = reading.hints.decimal ?? (twoWays ? markOf(cell) : point ? "point" : "comma");
    if (cell[mark] === undefined && (point ?? comma)) refuseLine(line, (say) => say.otherMark(text));
    return plainNumber({ line, text: cell[mark] ?? text });
  });
}
