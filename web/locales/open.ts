import { catalogue } from "./catalogue.ts";

const en = {
  title: "Open",
  label: "Points, a table or a link",
  placeholder: "P0 = (−2.5, 1), P1 = (25/2, 6)",
  submit: "Show",
  chooseFile: "Choose a file…",
  about: "You can also drop a file on the lab: CSV, WKT, GeoJSON, SVG, OBJ or a Scene. It stays on your device.",
  window: "Window",
  windows: {
    automatic: "Automatic",
    corners: "Two corners",
    size: "x, y, width, height",
    fit: "Over the shapes",
    last: "The last polygon",
  },
  windowFields: { corners: "Corners", size: "Corner and size" },
  more: "More options",
  as: "A list of points is",
  meanings: {
    automatic: "Automatic",
    segments: "Separate segments",
    line: "One line",
    polygon: "A polygon",
    points: "Points",
  },
  decimal: "Decimal mark",
  marks: { automatic: "Automatic", point: "Point (2.5)", comma: "Comma (2,5)" },
  text: "Your text",
  oneFile: (count: number) => `drop one file at a time, not ${count}.`,
  unreadable: "it could not be read. A folder cannot be opened.",
  reading: (name: string) => `Reading ${name}…`,
  opened: (name: string) => `Opened ${name}.`,
  counts: (shapes: number, points: number) =>
    `Read ${shapes} ${shapes === 1 ? "shape" : "shapes"} with ${points} ${points === 1 ? "point" : "points"}.`,
};

export type OpenMessages = typeof en;
export const openMessages = catalogue("open", en);
