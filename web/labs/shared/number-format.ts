// Writing numbers, in text and in TeX.
import type { Tone } from "../../locales/rich.ts";
import { type Coordinate, SPELLING, toNumber } from "../../scene/coordinate.ts";

const withMinus = (text: string): string => text.replaceAll("-", "−");

/** Rounded to `places`, or to four digits if it is too small or large for that. */
export function decimal(value: number, places = 3): string {
  const size = Math.abs(value);
  const rounded = size >= 1e9 || (size > 0 && size < 10 ** -places) ? value.toPrecision(4) : value.toFixed(places);
  return withMinus(String(Number(rounded) + 0));
}

/** A spelling such as "-1.5e3/7", as a dividend and a divisor. */
function ratioOf(spelling: string): [bigint, bigint] {
  const [dividend = "", divisor = "1"] = spelling.split("/");
  const [digits = "", exponent = "0"] = dividend.split(/e/i);
  const [whole = "", places = ""] = digits.split(".");
  const shift = Number(exponent) - places.length;
  const power = (count: number) => 10n ** BigInt(Math.max(count, 0));
  return [BigInt(whole + places) * power(shift), BigInt(divisor) * power(-shift)];
}

/** As `decimal` rounds, but also for a value that is too large or small for a double. */
function rounded(value: Coordinate, [dividend, divisor]: [bigint, bigint]): string {
  const size = Math.abs(toNumber(value));
  if (dividend === 0n || (size > 1e-300 && size < 1e300)) return decimal(toNumber(value)).replaceAll("−", "-");
  const shift = String(dividend).length - String(divisor).length;
  const [top, bottom] = ratioOf(`${dividend}e${12 - shift}/${divisor}`);
  const [digits, exponent] = Number(top / bottom)
    .toExponential(3)
    .split("e");
  return `${Number(digits)}e${Number(exponent) + shift - 12}`;
}

const subscript = (index: number): string =>
  String(index).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)));

/** "P₀", "P₁" and so on. */
export const indexed = (letter: string, index: number): string => letter + subscript(index);

/** Keeps a point on one line of a paragraph or a table. */
export const unbroken = (text: string): string => text.replaceAll(" ", "\u00a0");

export const texTone = (tone: Tone, tex: string): string => String.raw`\tone{${tone}}{${tex}}`;
export const texFraction = (top: string, bottom: string): string => String.raw`\frac{${top}}{${bottom}}`;

/** A fraction longer than this is shown rounded, where room is short. */
const LONGEST_IN_A_LABEL = 11;
const LONGEST_IN_A_FORMULA = 25;

/** Writes exact values as fractions or decimals. A rounded value is marked with "≈". */
export class NumberFormat {
  constructor(private readonly form: "fractions" | "decimals" = "fractions") {}

  text(value: Coordinate, longest = Infinity): string {
    const spelled = String(value);
    const fits = spelled.length <= longest && (this.form === "fractions" || !spelled.includes("/"));
    if (fits || !SPELLING.test(spelled)) return withMinus(spelled);
    const [dividend, divisor] = ratioOf(spelled);
    const near = rounded(value, [dividend, divisor]);
    const [top, bottom] = ratioOf(near);
    return withMinus(top * divisor === bottom * dividend ? near : `≈${near}`);
  }

  short(value: Coordinate): string {
    return this.text(value, LONGEST_IN_A_LABEL);
  }

  /** In full, for a result. */
  exactPoint(point: readonly Coordinate[]): string {
    return `(${point.map((value) => this.text(value)).join(", ")})`;
  }

  point(point: readonly Coordinate[]): string {
    return `(${point.map((value) => this.short(value)).join(", ")})`;
  }

  /** With a slash, for use inside another fraction. */
  flatTex(value: Coordinate): string {
    return this.text(value, LONGEST_IN_A_FORMULA)
      .replaceAll("−", "-")
      .replace(/≈([^e]*)/, String.raw`$1{\ldots}`)
      .replace(/e\+?(-?\d+)/i, String.raw`\cdot 10^{$1}`);
  }

  tex(value: Coordinate): string {
    return this.flatTex(value).replace(/^(-?)(.+)\/(.+)$/, `$1${texFraction("$2", "$3")}`);
  }

  /** After an operator, where a negative number needs brackets. */
  operand(value: Coordinate, flat = false): string {
    const tex = flat ? this.flatTex(value) : this.tex(value);
    return tex.startsWith("-") ? String.raw`\left(${tex}\right)` : tex;
  }

  /** a − b, written out. */
  difference(a: Coordinate, b: Coordinate): string {
    return `${this.flatTex(a)} - ${this.operand(b, true)}`;
  }

  /** Without braces, a minus sign after the space would be set as a subtraction. */
  texPoint(point: readonly Coordinate[]): string {
    const coordinates = point.map((value) => this.tex(value).replace(/^-/, "{-}"));
    return String.raw`\left(${coordinates.join(",\\ ")}\right)`;
  }
}
