// The shapes that an SVG drawing shows, in the user units of its root, with y running down.
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import svgpath from "svgpath";
import { lineAt, MAX_DEPTH, occursMoreThan } from "../scene/text-limits.ts";
import { isClosed, quote, type Reading, refuseInput, refuseLine } from "./reading.ts";
import { type Outline, outlinesOf, polygonsOf } from "./svg-outlines.ts";
import { checkedTransform, type Length, pathDataOf, viewBoxTransform } from "./svg-shapes.ts";
import { nameOf, Styles } from "./svg-styles.ts";

const MAX_ELEMENTS = 200_000;
/** A long path counts as several elements, so that `<use>` cannot multiply the work without bound. */
const CHARACTERS_AN_ELEMENT = 100;
const MAX_RINGS = 5_000;
const GROUPS = new Set(["svg", "g", "a"]);
const NOT_SHAPES = new Set(["text", "image", "foreignObject"]);
const UNITS: Readonly<Record<string, number>> = {
  "": 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 4 / 3,
  pc: 16,
};
const INHERITED = ["fill", "stroke", "fill-rule", "visibility"] as const;
const NOT_APPLIED = ["clip-path", "mask", "transform-origin"];

/** What an element takes from those around it. */
interface Context extends Partial<Record<(typeof INHERITED)[number], string>> {
  readonly transform: string;
  readonly viewport: readonly [number, number];
  readonly depth: number;
}

const childrenOf = (element: XmlElement) => element.children.filter((child) => child instanceof XmlElement);

class Drawing {
  private readonly byId = new Map<string, XmlElement>();
  private readonly noted = new Set<string>();
  private readonly styles = new Styles(["display", "transform", ...INHERITED, ...NOT_APPLIED]);
  private visited = 0;

  constructor(
    private readonly text: string,
    private readonly reading: Reading,
  ) {}

  read(root: XmlElement): void {
    this.index(root, 0);
    this.visit(root, { transform: "", viewport: [300, 150], depth: 0 });
  }

  private refuse(element: XmlElement, reason: Parameters<typeof refuseLine>[1]): never {
    refuseLine(lineAt(this.text, element.start), reason);
  }

  private noteOnce(
    element: XmlElement,
    kind: "svgElement" | "svgStyle" | "svgEffect" | "svgHidden" | "svgEmpty",
    name: string,
  ): void {
    if (this.noted.has(kind + name)) return;
    this.noted.add(kind + name);
    this.reading.note((say) => say.notes[kind](lineAt(this.text, element.start), name));
  }

  private index(element: XmlElement, depth: number): void {
    if (depth > MAX_DEPTH) this.refuse(element, (say) => say.tooDeep(MAX_DEPTH));
    if (element.attributes.id) this.byId.set(`#${element.attributes.id}`, element);
    if (nameOf(element) === "style" && !this.styles.addSheet(element.text)) this.noteOnce(element, "svgStyle", "style");
    for (const child of childrenOf(element)) this.index(child, depth + 1);
  }

  private lengths(element: XmlElement, [width, height]: Context["viewport"]): Length {
    return (name, axis) => {
      const text = element.attributes[name]?.trim();
      if (!text || text === "auto") return undefined;
      const [, number, unit = ""] = /^([\d.e+-]{1,100}?)(%|[a-z]{2})?$/i.exec(text) ?? [];
      const whole = { x: width, y: height, both: Math.hypot(width, height) / Math.SQRT2 }[axis];
      const length = Number(number) * (unit === "%" ? whole / 100 : (UNITS[unit] ?? Number.NaN));
      return Number.isFinite(length) ? length : this.refuse(element, (say) => say.svg.attribute(name, quote(text)));
    };
  }

  private enter(element: XmlElement, around: Context): Context {
    const written = this.styles.of(element).get("transform") ?? "";
    const own =
      checkedTransform(written) ?? this.refuse(element, (say) => say.svg.attribute("transform", quote(written)));
    const context = { ...around, transform: `${around.transform} ${own}`, depth: around.depth + 1 };
    for (const name of INHERITED) context[name] = this.styles.of(element).get(name) ?? around[name];
    for (const effect of NOT_APPLIED) {
      if ((this.styles.of(element).get(effect) ?? "none") !== "none") this.noteOnce(element, "svgEffect", effect);
    }
    return context;
  }

  /** The inside of an `<svg>` or a `<symbol>`. `user` is the `<use>` that shows it, whose size comes first. */
  private viewport(element: XmlElement, context: Context, user = element): Context {
    const { viewBox, preserveAspectRatio } = element.attributes;
    const box = viewBox
      ?.trim()
      .split(/[\s,]+/)
      .map(Number);
    const [, , width = 0, height = 0] = box ?? [];
    if (box && !(box.length === 4 && box.every(Number.isFinite) && width > 0 && height > 0)) {
      this.refuse(element, (say) => say.svg.attribute("viewBox", quote(viewBox ?? "")));
    }
    if (element.isRootNode && box) return { ...context, viewport: [width, height] };
    const [length, given] = [element, user].map((source) => this.lengths(source, context.viewport)) as [Length, Length];
    const side = (name: string, axis: "x" | "y") => {
      const inFontUnits = element.isRootNode && /em$/.test(element.attributes[name] ?? "");
      return (
        (inFontUnits ? undefined : (given(name, axis) ?? length(name, axis))) ?? context.viewport[axis === "x" ? 0 : 1]
      );
    };
    const size = [side("width", "x"), side("height", "y")] as const;
    if (element.isRootNode) return { ...context, viewport: size };
    const moved = `${context.transform} translate(${length("x", "x") ?? 0} ${length("y", "y") ?? 0})`;
    if (!box) return { ...context, transform: moved, viewport: size };
    return {
      ...context,
      transform: `${moved} ${viewBoxTransform(box, size, preserveAspectRatio)}`,
      viewport: [width, height],
    };
  }

  private visit(element: XmlElement, around: Context, user?: XmlElement): void {
    const { d = "", points = "" } = element.attributes;
    this.visited += 1 + (d.length + points.length + around.transform.length) / CHARACTERS_AN_ELEMENT;
    if (this.visited > MAX_ELEMENTS) refuseInput((say) => say.svg.tooMany(MAX_ELEMENTS));
    if (around.depth > MAX_DEPTH) this.refuse(element, (say) => say.tooDeep(MAX_DEPTH));
    const name = nameOf(element);
    if (this.styles.of(element).get("display") === "none") {
      this.noteOnce(element, "svgHidden", name);
      return;
    }
    const context = this.enter(element, around);
    const length = this.lengths(element, context.viewport);
    const data = pathDataOf(name, element.attributes, length);
    if (data !== undefined) {
      this.shape(element, data, context);
    } else if (name === "use") {
      const address = element.attributes.href ?? element.attributes["xlink:href"] ?? "";
      const used = this.byId.get(address) ?? this.refuse(element, (say) => say.svg.attribute("href", quote(address)));
      const transform = `${context.transform} translate(${length("x", "x") ?? 0} ${length("y", "y") ?? 0})`;
      this.visit(used, { ...context, transform }, element);
    } else if (name === "switch") {
      const chosen = childrenOf(element).find(({ attributes }) => !attributes.requiredExtensions);
      if (chosen) this.visit(chosen, context);
    } else if (GROUPS.has(name) || (name === "symbol" && user)) {
      const inside = name === "svg" || name === "symbol" ? this.viewport(element, context, user) : context;
      for (const child of childrenOf(element)) this.visit(child, inside);
    } else if (NOT_SHAPES.has(name)) {
      this.noteOnce(element, "svgElement", name);
    }
  }

  private shape(element: XmlElement, data: string, context: Context): void {
    const name = nameOf(element);
    if (context.visibility === "hidden" || context.visibility === "collapse") {
      this.noteOnce(element, "svgHidden", name);
      return;
    }
    const path = svgpath(data);
    const outlines = path.err ? undefined : outlinesOf(path.abs().unshort().unarc().transform(context.transform));
    if (!outlines) this.refuse(element, (say) => say.svg.geometry(name, quote(data)));

    // An open path is filled too, unless it is only stroked.
    const filled = name === "path" && (context.fill ? context.fill !== "none" : (context.stroke ?? "none") === "none");
    const isRing = ({ points, closed }: Outline) =>
      points.length > 2 && (closed || filled || (name === "path" && isClosed(points)));
    const rings = outlines.filter(isRing).map(({ points }) => points);
    if (rings.length > MAX_RINGS) this.refuse(element, (say) => say.svg.tooManyRings(MAX_RINGS));
    const polygons =
      context.fill === "none" ? rings.map((ring) => [ring]) : polygonsOf(rings, context["fill-rule"] === "evenodd");
    for (const polygon of polygons) this.reading.addPolygon(polygon);
    const lines = outlines.filter((outline) => !isRing(outline) && outline.points.length > 1);
    for (const { points } of lines) this.reading.add("line", points);
    if (rings.length + lines.length === 0) this.noteOnce(element, "svgEmpty", name);
  }
}

const FRAGMENT = /^\s*<(?:g|path|polygon|polyline|line|rect|circle|ellipse)[\s>]/;
/** On one line, since "M 0 0" and "L 4 0" on two may be the rows of a table. */
const PATH_DATA = /^\s*m ?[\d.-][\d ,.-]*[hvlcsqtaz][\d ,.e+hvlcsqtamz-]*\n*$/i;

export const looksLikeSvg = (text: string): boolean =>
  /^<(?:[?!]|svg|html)/i.test(text) || FRAGMENT.test(text) || PATH_DATA.test(text);

/** Shapes may be pasted without a drawing around them. Every line keeps its number. */
function asDocument(text: string): string {
  if (PATH_DATA.test(text)) return `<svg><path fill="none" d="${text}"/></svg>`;
  if (FRAGMENT.test(text)) return `<svg>${text}</svg>`;
  // XML allows nothing before its declaration, but a pasted drawing often starts with blank lines.
  return text.replace(/<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, " "));
}

export function readSvg(given: string, reading: Reading): void {
  const text = asDocument(given);
  if (occursMoreThan(MAX_ELEMENTS, /<(?!\/)/g, text)) refuseInput((say) => say.svg.tooMany(MAX_ELEMENTS));
  let root: XmlElement | null;
  try {
    root = parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true }).root;
  } catch (error) {
    if (!(error instanceof XmlError)) refuseInput((say) => say.tooDeep(MAX_DEPTH)); // The parser ran out of stack.
    refuseLine(error.line, (say) => say.svg.notXml(error.message.split(" (line")[0] ?? ""));
  }
  if (!root || nameOf(root) !== "svg") refuseInput((say) => say.unknownFormat);
  new Drawing(text, reading).read(root);
}
