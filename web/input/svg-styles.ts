// An SVG element's properties: from its `style`, else from the drawing's style sheets, else from its attributes.
import { CssTypes, parse } from "@adobe/css-tools";
import type { XmlElement } from "@rgrove/parse-xml";

type Properties = ReadonlyMap<string, string>;

/** Those that decide which shapes there are, and where. */
const GEOMETRIC = /\b(?:transform|display|visibility|fill-rule)\s*:|\bfill\s*:\s*none/;
/** What drawing programs write: "*", "path", ".st0", "path.st0" or "#id". */
const SIMPLE_SELECTOR = /^(?:\*|#[\w-]+|[a-z]*(?:\.[\w-]+)?)$/i;
const LONGEST_SHEETS = 200_000;

export const nameOf = (element: XmlElement): string => element.name.replace(/^svg:/, "");

const withoutPriority = (value: string): string => value.replace(/!\s?important/, "").trim();

export class Styles {
  /** For each selector, the value of each property and its place among all declarations. */
  private readonly sheets = new Map<string, Map<string, { readonly value: string; readonly place: number }>>();
  private readonly known = new Map<XmlElement, Properties>();
  private places = 0;
  private length = 0;

  /** `names` are the properties to keep. */
  constructor(private readonly names: readonly string[]) {}

  /** Returns whether it took in all of the sheet that bears on the shapes. */
  addSheet(text: string): boolean {
    const css = text.replace(/data:[^"')]*/g, ""); // Embedded fonts.
    this.length += css.length;
    if (this.length > LONGEST_SHEETS) return false;
    try {
      return parse(css)
        .stylesheet.rules.map((rule) => {
          if (rule.type === CssTypes.comment) return true;
          if (rule.type !== CssTypes.rule) return rule.type === CssTypes.fontFace;
          const declared = rule.declarations.filter((each) => each.type === CssTypes.declaration);
          const simple = rule.selectors.filter((selector) => SIMPLE_SELECTOR.test(selector));
          for (const { property, value } of declared) this.declare(simple, property, value);
          const isGeometric = declared.some(({ property, value }) => GEOMETRIC.test(`${property}:${value}`));
          return simple.length === rule.selectors.length || !isGeometric;
        })
        .every(Boolean);
    } catch {
      return false;
    }
  }

  private declare(selectors: readonly string[], name: string, value: string): void {
    if (!this.names.includes(name)) return;
    const declaration = { value: withoutPriority(value), place: this.places++ };
    for (const selector of selectors)
      this.sheets.set(selector, (this.sheets.get(selector) ?? new Map()).set(name, declaration));
  }

  of(element: XmlElement): Properties {
    const properties = this.known.get(element) ?? this.cascade(element);
    this.known.set(element, properties);
    return properties;
  }

  /** Each source overrides those before it. */
  private cascade(element: XmlElement): Properties {
    const { id, class: classList, style } = element.attributes;
    const properties = new Map<string, string>();
    for (const name of this.names) {
      const value = element.attributes[name]?.trim();
      if (value !== undefined) properties.set(name, value);
    }
    const classes = classList?.match(/\S+/g)?.map((name) => `.${name}`) ?? [];
    const tag = nameOf(element);
    const bySpecificity = [["*"], [tag], classes, classes.map((name) => tag + name), id ? [`#${id}`] : []];
    for (const selectors of this.sheets.size > 0 ? bySpecificity : []) {
      const declared = selectors.flatMap((selector) => [...(this.sheets.get(selector) ?? [])]);
      for (const [name, { value }] of declared.sort(([, a], [, b]) => a.place - b.place)) properties.set(name, value);
    }
    for (const declaration of style?.split(";") ?? []) {
      const [name = "", value = ""] = declaration.split(":", 2);
      properties.set(name.trim(), withoutPriority(value));
    }
    return properties;
  }
}
