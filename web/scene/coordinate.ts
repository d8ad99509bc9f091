/** A number, which means its shortest decimal spelling, or a string such as "7/3". */
export type Coordinate = number | string;

export const MAX_LENGTH = 200;
const MAX_EXPONENT = 400;
export const SPELLING = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE]([+-]?\d+))?(?:\/[+-]?\d+)?$/;

export function isCoordinate(value: unknown): value is Coordinate {
  if (typeof value !== "string") return Number.isFinite(value);
  const match = value.length <= MAX_LENGTH ? SPELLING.exec(value) : null;
  return match !== null && Math.abs(Number(match[1] ?? 0)) <= MAX_EXPONENT && Number.isFinite(toNumber(value));
}

/** Near enough to draw. Exact results may have more digits than a double's range, so long ones are cut first. */
export function toNumber(value: Coordinate): number {
  if (typeof value === "number") return value;
  const [dividend = "", divisor = "1"] = value.split("/");
  const excess = Math.max(dividend.length, divisor.length) - 300;
  const cut = (digits: string) => Number(excess > 0 ? `${digits}e-${excess}` : digits);
  return cut(dividend) / cut(divisor);
}

/** The same value as a plain number, if a short decimal says it exactly. `exact` is a reduced fraction. */
export function tidy(exact: string): Coordinate {
  const [dividend = "", divisor = "1"] = exact.split("/");
  const terminates = 1_000_000n % BigInt(divisor) === 0n;
  return terminates && dividend.length <= 9 ? toNumber(exact) : exact;
}

/** Signs, digits and fractions as typography has them, in ASCII: "−2½" is "-5/2". */
export function inAscii(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .replace(/[\u2010-\u2015−﹣]/g, "-")
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/[\uff01-\uff5e₀-₉]/g, (character) => character.normalize("NFKC"))
    .replace(/(?<![\d.,])(\d{0,9})([¼-¾⅐-⅞])/g, (_, whole: string, glyph: string) => {
      const [dividend = 0, divisor = 1] = glyph.normalize("NFKC").split("⁄").map(Number);
      return `${Number(whole) * divisor + dividend}/${divisor}`;
    })
    .replace(/[⁄∕]/g, "/");
}

/** A spelling as a plain number if that means the same, and as it is otherwise. */
export function fromSpelling(spelling: string): Coordinate {
  if (spelling.includes("/") || !isCoordinate(spelling)) return spelling;
  const number = Number(spelling) + 0; // Without the sign of -0.
  if (String(number) === spelling) return number;
  const digitsOf = (text: string) => text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");
  return digitsOf(spelling) === digitsOf(String(number)) ? number : spelling;
}

/** What a person typed, as a coordinate. What is no coordinate comes back as text, for the Scene's check to refuse. */
export const fromTyped = (text: string): Coordinate =>
  fromSpelling(
    inAscii(text.trim())
      .replace(/ ?\/ ?/, "/")
      .replace(/^([+-]) /, "$1")
      .replace(/^([+-]?\d*),(?=\d)/, "$1."),
  );
