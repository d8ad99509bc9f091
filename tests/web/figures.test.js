// Laying a figure out and writing its numbers, at the ends of what doubles can hold.
import { expect, test } from "vitest";
import { layOut } from "../../web/figure/layout.ts";
import { LIGHT } from "../../web/figure/palette.ts";
import { Viewport } from "../../web/figure/viewport.ts";
import { NumberFormat } from "../../web/labs/shared/number-format.ts";

const measure = (text, size) => 0.6 * size * text.length;

/** On a canvas of 100 × 100, with y down. */
function drawn(figure, bounds = [0, 0, 100, 100]) {
  const viewport = new Viewport({ width: 100, height: 100, magnify: 1 }, bounds, "down");
  return layOut(figure, { viewport, palette: LIGHT, measure });
}

const textsOf = (drawings) => drawings.filter(({ kind }) => kind === "text").map(({ text }) => text);

test("a line from the far ends of the doubles is cut to where a canvas can draw it", () => {
  const points = [
    [-1.5e308, 30],
    [1.5e308, 30],
  ];
  const [{ rings }, ...rest] = drawn({ marks: [{ kind: "path", points, stroke: "ink" }] });
  expect(rest).toEqual([]);
  expect(rings[0].map(([, y]) => y)).toEqual([30, 30]);
  const [[left], [right]] = rings[0];
  expect([-1e4 < left && left < 0, 100 < right && right < 1e4]).toEqual([true, true]);
});

test.each([
  ["too large", [0, 0, 1e308, 1e308]],
  ["too small", [0, 0, 1e-310, 1e-310]],
  ["too close", [1e15, 1e15, 1e15 + 1, 1e15 + 1]],
])("a figure whose numbers are %s says so", (_, bounds) => {
  expect(textsOf(drawn({ marks: [{ kind: "grid" }] }, bounds))[0]).toBe("This figure cannot be drawn in full.");
});

test("a label keeps clear of a handle", () => {
  const marks = [{ kind: "label", text: "0000", place: { within: [0, 0, 100, 100] } }];
  const label = drawn({ marks, handles: [{ at: [50, 50], shape: "circle" }] }).find(({ kind }) => kind === "text");
  const [across, down] = label.centre.map((value) => Math.abs(value - 50));
  expect(across > measure("0000", label.size) / 2 + 6.5 || down > label.size / 2 + 6.5).toBe(true);
});

test.each([
  ["1/4", "0.25"],
  ["-2/3", "≈−0.667"],
  [`1${"0".repeat(400)}/3`, "≈3.333e399"],
  [`1/8${"0".repeat(400)}`, "1.25e−401"],
  [`1${"0".repeat(29)}1/1${"0".repeat(30)}`, "≈1"],
])("a decimal is marked as rounded just when it is (%#)", (fraction, text) => {
  expect(new NumberFormat("decimals").text(fraction)).toBe(text);
});

test("a figure makes room for the tools at its foot, and keeps its top margin", () => {
  const content = [0, 0, 10, 10];
  const view = new Viewport({ width: 100, height: 100, magnify: 1 }, content, "up", 10).above(30, content);
  const near = (point) => point.map((value) => expect.closeTo(value));
  expect([view.toScreen([0, 0]), view.toScreen([10, 10])]).toEqual([near([20, 70]), near([80, 10])]);

  const panned = new Viewport(view.canvas, view.boundsAfter([50, 50], [62, 50], 1), "up", 10);
  expect(panned.toScreen([0, 0])).toEqual([expect.closeTo(32, 0), expect.closeTo(70, 0)]);
});
