// What a student is asked. Every answer is a value that the core recorded.
import type { Exact } from "../engine/clip-result.ts";

/** A wrong answer that a known mistake leads to, and what to say about it. */
interface Slip {
  readonly value: string;
  readonly feedback: string;
}

interface Asked {
  readonly label: string;
  readonly slips: readonly Slip[];
}

export interface NumberField extends Asked {
  readonly kind: "number";
  readonly answer: Exact;
  /** For a value that is itself rounded, such as a colour. Without it, only correct rounding is accepted. */
  readonly tolerance?: number;
}

interface CodeField extends Asked {
  readonly kind: "code";
  readonly answer: string;
}

export interface ChoiceField extends Asked {
  readonly kind: "choice";
  readonly answer: string;
  readonly options: readonly { readonly value: string; readonly label: string }[];
}

export type Field = NumberField | CodeField | ChoiceField;

/** With what is given, it can be answered without the page. */
export interface Query {
  /** The same for all questions that train the same thing. */
  readonly topic: string;
  readonly prompt: string;
  readonly fields: readonly Field[];
  /** The field that takes the most work, for a format with one answer a question. The last by default. */
  readonly main?: number;
}

export interface Question extends Query {
  /** The step that would give the answer away, counted from 0. */
  readonly step: number;
  readonly given: readonly string[];
}

export interface Exercise {
  /** For a worksheet: all that is given, and what to do with it. */
  readonly statement: readonly string[];
  readonly questions: readonly Question[];
}

/** Each is a wrong value with its feedback. One without a value does not apply. */
export type Slips = readonly (readonly [value: string | number | false | undefined, feedback: string])[];

const slipsOf = (slips: Slips): Slip[] =>
  slips.flatMap(([value, feedback]) =>
    value === undefined || value === false ? [] : { value: String(value), feedback },
  );

export const numberField = (label: string, answer: Exact | number, slips: Slips = []): NumberField => ({
  kind: "number",
  label,
  answer: String(answer),
  slips: slipsOf(slips),
});

export const codeField = (label: string, answer: string, slips: Slips): CodeField => ({
  kind: "code",
  label,
  answer,
  slips: slipsOf(slips),
});

export const choiceField = <Value extends string>(
  label: string,
  options: Readonly<Record<Value, string>>,
  answer: NoInfer<Value>,
  slips: Slips = [],
): ChoiceField => ({
  kind: "choice",
  label,
  answer,
  options: Object.entries<string>(options).map(([value, text]) => ({ value, label: text })),
  slips: slipsOf(slips),
});

/** A field for each coordinate. `name` makes its label from the axis. */
export const pointFields = (point: readonly Exact[], name = (axis: string) => axis): NumberField[] =>
  point.map((value, axis) => numberField(name("xyzw".charAt(axis)), value));
