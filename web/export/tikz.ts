// The TikZ painter. Coordinates are the screen's pixels, with y down.
import { zlibSync } from "fflate";
import { dashPattern, HALO_OPACITY } from "../figure/canvas-painter.ts";
import type { Text } from "../figure/drawing.ts";
import type { Look, Paint } from "../figure/marks.ts";
import { bytesOf, type Palette } from "../figure/palette.ts";
import type { Point } from "../figure/viewport.ts";
import { type Picture, pixelRuns } from "./pixel-runs.ts";
import { type Flat, type Pane, type Sheet, short } from "./sheet.ts";
import { escapeTex, TEX_PACKAGES } from "./tex-text.ts";

/** Points for one pixel: a figure of the usual width then fits between the margins of A4. */
const UNIT = 0.6;
const FONTS = { code: "\\ttfamily", strong: "\\sffamily\\bfseries", small: "\\sffamily" };

const length = (pixels: number): string => `${short(pixels * UNIT)}pt`;
const at = (point: Point): string => `(${point.map(short)})`;

export const texColor = (paint: Paint): string =>
  typeof paint === "string" ? `lab-${paint}` : `{rgb,255:red,${paint[0]};green,${paint[1]};blue,${paint[2]}}`;

export const texPalette = (palette: Palette): string[] =>
  Object.entries(palette).map(([name, hex]) => `\\definecolor{lab-${name}}{HTML}{${hex.slice(1).toUpperCase()}}`);

function inked(role: "fill" | "draw" | "text", paint: Paint, opacity = 1): string[] {
  const share = opacity * (typeof paint === "string" ? 1 : paint[3] / 255);
  return [`${role}=${texColor(paint)}`, ...(share < 1 ? [`${role} opacity=${share.toFixed(3)}`] : [])];
}

function looks({ fill, stroke, width = 1, dash, opacity }: Look): string[] {
  const options = fill ? inked("fill", fill, opacity) : [];
  if (stroke) options.push(...inked("draw", stroke, fill ? 1 : opacity), `line width=${length(width)}`);
  if (stroke && dash) options.push(`dash pattern=on ${dashPattern(dash, width).map(length).join(" off ")}`);
  return options;
}

/** TeX reads lines of limited length. */
const folded = (words: readonly string[]): string =>
  words.map((word, i) => (i % 10 === 9 ? `\n    ${word}` : word)).join(" ");

const path = (options: readonly string[], words: readonly string[]): string =>
  `\\path[${options.join(", ")}] ${folded(words)};`;

function text({ text, centre, size, tone, style, halo }: Text): string {
  const font = `font={\\fontsize{${length(size)}}{${length(size)}}${FONTS[style ?? "small"]}}`;
  const backing = halo ? [...inked("fill", halo, HALO_OPACITY), "text opacity=1"] : [];
  return `\\node[${[...backing, ...inked("text", tone), font].join(", ")}] at ${at(centre)} {${escapeTex(text)}};`;
}

/** An inline image of PDF, so that the figure needs no second file. It has no alpha, so it is laid on the paper first. */
function inlineImage({ picture: { width, height, pixels }, from, to, translucent }: Picture, palette: Palette): string {
  const paper = bytesOf("surface", palette);
  const rgb = Uint8Array.from({ length: 3 * width * height }, (_, i) => {
    const [pixel, channel] = [4 * Math.floor(i / 3), i % 3];
    const alpha = translucent ? (pixels[pixel + 3] as number) / 255 : 1;
    return Math.round(alpha * (pixels[pixel + channel] as number) + (1 - alpha) * (paper[channel] as number));
  });
  const digits = Array.from(zlibSync(rgb), (byte, i) => (i % 60 ? "" : "\n") + byte.toString(16).padStart(2, "0"));
  // PDF draws the first row at the top of a unit square, measured in big points with y up.
  const place = [to[0] - from[0], 0, 0, to[1] - from[1], from[0], -to[1]].map((px) => short((px * UNIT * 72) / 72.27));
  const image = `BI /W ${width} /H ${height} /CS /RGB /BPC 8 /F [/AHx /Fl] ID ${digits.join("")}> EI`;
  return `\\csname pgfsys@invoke\\endcsname{q ${place.join(" ")} cm ${image} Q}`;
}

function picture(item: Picture, palette: Palette): string {
  const paths = pixelRuns(item)?.map(({ color, runs }) => {
    // A hairline of the same colour closes the seams that viewers show between rectangles.
    const seam = color[3] === 255 ? [...inked("draw", color), "line width=0.1pt"] : [];
    const rectangles = runs.flatMap(([x0, y0, x1, y1]) => [at([x0, y0]), "rectangle", at([x1, y1])]);
    return path([...inked("fill", color), ...seam], rectangles);
  });
  return paths?.join("\n  ") ?? inlineImage(item, palette);
}

function command(item: Flat, palette: Palette): string {
  switch (item.kind) {
    case "outline": {
      const ending = item.closed ? ["-- cycle"] : [];
      const words = item.rings.flatMap((ring) => [...ring.map((p, i) => (i ? `-- ${at(p)}` : at(p))), ...ending]);
      return path(looks(item), words);
    }
    case "circle":
      return path(looks(item), [at(item.centre), `circle[radius=${length(item.radius)}]`]);
    case "text":
      return text(item);
    case "pixels":
      return picture(item, palette);
  }
}

function pane({ corner, size, drawings }: Pane, palette: Palette): string[] {
  const shift = `\\pgftransformshift{\\pgfpointxy{${corner[0]}}{${corner[1]}}}`;
  return [
    // The canvas itself is moved, so that inline images move with it.
    `\\begin{scope}\\pgflowlevel{${shift}}`,
    `  \\clip (0,0) rectangle ${at(size)};`,
    ...drawings.map((item) => `  ${command(item, palette)}`),
    "\\end{scope}",
  ];
}

export function sheetToTikz({ size, palette, panes }: Sheet): string {
  return [
    `\\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, line cap=round, line join=round, even odd rule, inner sep=0.6pt]`,
    ...texPalette(palette),
    `\\fill[lab-surface, use as bounding box] (0,0) rectangle ${at(size)};`,
    ...panes.flatMap((each) => pane(each, palette)),
    "\\end{tikzpicture}",
  ].join("\n");
}

/** A document whose one page is the figure. `comment` heads the file. */
export function tikzDocument(sheet: Sheet, comment: string): string {
  const [width, height] = sheet.size.map(length);
  const lines = comment.split("\n").flatMap((line) => escapeTex(line).match(/\S.{0,110}(?=\s|$)|\S.{0,110}/g) ?? []);
  return String.raw`${lines.map((line) => `% ${line}`).join("\n")}
\documentclass{article}
${TEX_PACKAGES}
\usepackage[papersize={${width},${height}}, margin=0pt]{geometry}
\pagestyle{empty}
\begin{document}
\noindent\raisebox{\dimexpr\topskip-\height}[0pt][0pt]{%
${sheetToTikz(sheet)}}
\end{document}
`;
}
