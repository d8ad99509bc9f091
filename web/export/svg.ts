// The SVG painter. It keeps to what slide programs read too: attributes, and no style sheet.
import { CODE_FONT, dashPattern, HALO_OPACITY, TEXT_FONT } from "../figure/canvas-painter.ts";
import type { Text } from "../figure/drawing.ts";
import type { Look, Paint } from "../figure/marks.ts";
import { bytesOf, type Palette } from "../figure/palette.ts";
import type { Point } from "../figure/viewport.ts";
import { dataUrl, escapeMarkup } from "./markup.ts";
import { type Picture, pixelRuns } from "./pixel-runs.ts";
import { encodePng } from "./png.ts";
import { type Flat, type Pane, type Sheet, short } from "./sheet.ts";

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** From the middle of a line of text to its baseline, in em. */
const BASELINE = 0.35;

function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === "number" ? short(value) : escapeMarkup(value)}"`,
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

function inked(role: "fill" | "stroke", paint: Paint, palette: Palette, opacity = 1): Attributes {
  const [red, green, blue, alpha] = bytesOf(paint, palette);
  const share = (opacity * alpha) / 255;
  return { [role]: `rgb(${red},${green},${blue})`, [`${role}-opacity`]: share < 1 ? share.toFixed(3) : undefined };
}

function looks({ fill, stroke, width = 1, dash, opacity }: Look, palette: Palette): Attributes {
  return {
    ...(fill ? inked("fill", fill, palette, opacity) : { fill: "none" }),
    ...(stroke && {
      ...inked("stroke", stroke, palette, fill ? 1 : opacity),
      "stroke-width": width,
      "stroke-dasharray": dash && dashPattern(dash, width).map(short).join(" "),
    }),
  };
}

const pathThrough = (points: readonly Point[]): string => `M${points.map((point) => point.map(short)).join(" ")}`;

function text({ text, centre, size, tone, style, halo }: Text, palette: Palette): string {
  const font = {
    x: centre[0],
    y: centre[1] + BASELINE * size,
    "font-size": style === "code" ? 0.95 * size : size,
    "font-family": style === "code" ? CODE_FONT.replaceAll('"', "") : undefined,
    "font-weight": style === "strong" ? 600 : undefined,
  };
  const outline = halo && { ...inked("stroke", halo, palette, HALO_OPACITY), "stroke-width": size / 4 };
  const behind = outline ? tag("text", { ...font, fill: "none", ...outline }, escapeMarkup(text)) : "";
  return behind + tag("text", { ...font, ...inked("fill", tone, palette) }, escapeMarkup(text));
}

function picture(item: Picture, palette: Palette): string {
  const paths = pixelRuns(item)?.map(({ color, runs }) => {
    const outlines = runs.map((run) => run.map(short)).map(([x0, y0, x1, y1]) => `M${x0},${y0}H${x1}V${y1}H${x0}Z`);
    return tag("path", { d: outlines.join(""), ...inked("fill", color, palette) });
  });
  if (paths) return tag("g", { "shape-rendering": "crispEdges" }, paths.join("\n"));

  const { picture, from, to, translucent } = item;
  const pixels = translucent ? picture.pixels : picture.pixels.map((byte, i) => (i % 4 === 3 ? 255 : byte));
  return tag("image", {
    width: 1,
    height: 1,
    transform: `matrix(${[to[0] - from[0], 0, 0, from[1] - to[1], from[0], to[1]].map(short).join(" ")})`,
    preserveAspectRatio: "none",
    "image-rendering": "optimizeSpeed",
    style: "image-rendering: pixelated",
    href: dataUrl("image/png", encodePng({ ...picture, pixels })),
  });
}

function element(item: Flat, palette: Palette): string {
  switch (item.kind) {
    case "outline": {
      const d = item.rings.map((ring) => pathThrough(ring) + (item.closed ? "Z" : "")).join("");
      return tag("path", { d, ...looks(item, palette) });
    }
    case "circle":
      return tag("circle", { cx: item.centre[0], cy: item.centre[1], r: item.radius, ...looks(item, palette) });
    case "text":
      return text(item, palette);
    case "pixels":
      return picture(item, palette);
  }
}

/** A nested svg element cuts off what leaves it. */
function pane({ corner: [x, y], size: [width, height], drawings }: Pane, palette: Palette): string {
  return tag("svg", { x, y, width, height }, `\n${drawings.map((item) => element(item, palette)).join("\n")}\n`);
}

export function sheetToSvg({ size: [width, height], palette, title, description, panes }: Sheet): string {
  const content = [
    ...(title ? [tag("title", {}, escapeMarkup(title))] : []),
    tag("desc", {}, escapeMarkup(description)),
    tag("rect", { width, height, fill: palette.surface }),
    ...panes.map((each) => pane(each, palette)),
  ];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "font-family": TEXT_FONT.replaceAll('"', ""),
    "text-anchor": "middle",
    "fill-rule": "evenodd",
    "stroke-linejoin": "round",
    "stroke-linecap": "round",
  };
  return `${tag("svg", root, `\n${content.join("\n")}\n`)}\n`;
}
