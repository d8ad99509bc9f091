import { catalogue } from "./catalogue.ts";

const CHOOSE_MARK = "Choose the decimal mark under “More options”, or on the command line with --decimal.";

/** A refusal reads "file: reason", or "file: line 3: reason". */
const en = {
  atLine: (line: number, reason: string) => `line ${line}: ${reason}`,
  empty: "it is empty.",
  notText: "this is not a text file. Save a spreadsheet as CSV, a drawing as SVG, and a model as OBJ.",
  unknownFormat:
    "it holds no shapes in a known form. Give points such as (1, 2), a table with at least two numbers a row, WKT, GeoJSON, SVG, OBJ, a Scene or a link.",
  noShapes: "it holds no points, lines or polygons.",
  tooManyPoints: (limit: number) => `it holds more than ${limit} points, the most that a clipping Scene takes.`,
  tooFewPoints: (found: number, fewest: number) => `this shape needs at least ${fewest} points, but has ${found}.`,
  tooDeep: (limit: number) => `it is nested more than ${limit} levels deep.`,
  oddEnds: (count: number) => `separate segments need an even number of points, but there are ${count}.`,
  notNumber: (text: string) => `“${text}” is not a number. Write one as -2.5, 1e3 or 25/2.`,
  outOfRange: (text: string) =>
    `“${text}” is out of range. A number has at most 200 characters, is below 1e308, has an exponent up to 400, and does not divide by zero.`,
  ambiguousNumber: (text: string) =>
    `“${text}” is ambiguous: it could have decimals or grouped thousands. ${CHOOSE_MARK}`,
  otherMark: (text: string) => `“${text}” is not a number with the decimal mark that was chosen.`,
  table: {
    longLine: (limit: number) => `a row of a table has at most ${limit} characters.`,
    tooManyCells: (limit: number) => `rows × columns may be at most ${limit} in a table.`,
    unclosedQuote: "a quotation mark opens a cell, but none closes it at the cell's end.",
    repeatedColumn: (name: string) => `“${name}” is given too often. Number the points: x0, y0, x1, y1.`,
    missingAxis: (axis: string, partner: string) => `there is no ${axis} to go with “${partner}”.`,
    unclearColumns: (count: number) =>
      `it is not clear what the numbers of this row are (it has ${count}). Add a header that names the columns, such as x, y or x0, y0, x1, y1, with z for 3D.`,
    width: (found: number, expected: number, line: number) =>
      `the number of cells is ${found} here, but ${expected} in line ${line}.`,
    emptyCell: (column: number) => `column ${column} is empty, but needs a number.`,
    onItsSide:
      "rows that are called x and y could be points or coordinates. Give each point a row, under a header such as name, x, y.",
    pairsOrDecimals: (text: string) =>
      `“${text}” is ambiguous: it could be one number or a point's two. ${CHOOSE_MARK}`,
  },
  prose: {
    strayNumber: (text: string) => `“${text}” is not part of a point. Write each point in brackets, such as (1, 2).`,
    unknownName: (name: string) => `“${name}” names no coordinate. Use x0, y0, x1, y1, or xmin, ymin, xmax, ymax.`,
    segmentsOrPolygon:
      "these lines could be one segment each, or one polygon. Remove the commas at their ends, or write “polygon” before them.",
    notPoint: (text: string) =>
      `“${text}” is not a point of two or three numbers. With decimal commas, part them by a semicolon: (1,5; 2).`,
    dimensions: (found: number, first: number) =>
      `this point has ${found} coordinates, but the first has ${first}. With decimal commas, part them by a semicolon: (1,5; 2).`,
    window: "give one window, as two corners or as the vertices of a polygon.",
  },
  wkt: {
    expected: (what: string, found: string) => `WKT needs “${what}” here, but has “${found}”.`,
    endsEarly: "the WKT is incomplete: it ends before its last bracket.",
  },
  svg: {
    notXml: (detail: string) => `this is not well-formed XML (${detail}).`,
    attribute: (name: string, value: string) => `${name}="${value}" cannot be read.`,
    geometry: (name: string, data: string) => `the points of this <${name}> cannot be read: “${data}”.`,
    tooMany: (limit: number) => `it draws more than ${limit} elements, or paths as long as that many.`,
    tooManyRings: (limit: number) => `this path has more than ${limit} rings.`,
  },
  obj: {
    endsEarly: "the model is incomplete: its last line is continued, but nothing follows.",
    largeFace: (limit: number) => `a face has at most ${limit} corners.`,
    shortVertex: (count: number) => `a vertex needs three numbers, but this has ${count}.`,
    noVertex: (index: string, count: number) => `there is no vertex “${index}”. They are numbered from 1 to ${count}.`,
    tooMany: (limit: number) => `a model has at most ${limit} vertices and faces in all.`,
  },
  window: {
    corners: (text: string) =>
      `expected two corners as xmin,ymin,xmax,ymax, such as 0,0,10,8 (six numbers in 3D), but found “${text}”.`,
    size: (text: string) =>
      `expected x,y,width,height with sizes above 0, such as 0,0,10,8 (six numbers in 3D), but found “${text}”.`,
    twoForms: "give either two corners, or a corner and a size, not both.",
    last: "the last shape can be the window only if it is a polygon and other shapes come before it.",
    dimensions: (shapes: number, window: number) =>
      `the points have ${shapes} coordinates, but the window's corners have ${window}.`,
  },
  notes: {
    more: "More was left out in the same ways.",
    skippedLine: (line: number, text: string) =>
      `Line ${line} (“${text}”) was taken for a title, a comment or a total.`,
    unusedColumn: (column: number, sample: string) => `Column ${column} (“${sample}”) was not used.`,
    shapeColumn: (column: number, sample: string) => `Column ${column} (“${sample}”) tells the shapes apart.`,
    gap: (line: number) =>
      `The gap before line ${line} does not start a new shape. A column “shape” can tell shapes apart.`,
    symbolic: (line: number, text: string) => `“${text}” in line ${line} has no numbers, and was left out.`,
    decimalMark: (line: number, text: string) => `“${text}” in line ${line} was read as a decimal, not as thousands.`,
    encoding:
      "The file is not in Unicode, so its words were read as Windows-1252. If they look wrong, save it as UTF-8.",
    flattened: "Only x and y were used. Heights and measures were left out.",
    aroundWkt: (text: string) => `The text around the shapes, such as “${text}”, was not used.`,
    emptyAtLine: (line: number) => `The empty shape in line ${line} was left out.`,
    emptyAt: (path: string) => `The empty shape at ${path} was left out.`,
    svgElement: (line: number, name: string) => `<${name}> is not a shape and was left out, first in line ${line}.`,
    svgHidden: (line: number, name: string) => `A hidden <${name}> was left out, first in line ${line}.`,
    svgEmpty: (line: number, name: string) => `A <${name}> that draws nothing was left out, first in line ${line}.`,
    svgStyle: (line: number) =>
      `Part of the <style> in line ${line} was not applied. Only rules for an element, a class or an id are.`,
    svgEffect: (line: number, name: string) => `${name} was not applied, first in line ${line}.`,
    objStatement: (line: number, keyword: string) => `“${keyword}” statements were left out, first in line ${line}.`,
    onlyFaces: "The model's lines and points were left out. The 3D lab shows them.",
    outlines: "The polygons are clipped as their outlines, because this Scene clips lines.",
    windowFitted: "The window was placed over the middle of the shapes.",
    windowReplaced: "The chosen window replaces the one in the text.",
  },
};

export type InputMessages = typeof en;
export const inputMessages = catalogue("input", en);
