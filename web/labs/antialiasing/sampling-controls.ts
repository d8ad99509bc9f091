// A panel's sample pattern, filter and resolve space.
import type { PixelHistory } from "../../engine/rendering.ts";
import type { Handle } from "../../figure/figure.ts";
import { toPoint } from "../../figure/layout.ts";
import type { Point } from "../../figure/viewport.ts";
import {
  type Antialias,
  BLEND_SPACES,
  FILTERS,
  MAX_PATTERN_SAMPLES,
  PATTERNS,
  samplesOf,
  standardPattern,
  takesSamples,
} from "../../scene/antialias.ts";
import { type Block, choice, heading, remark } from "../blocks.ts";
import { indexed } from "../shared/number-format.ts";
import { numberRow } from "../shared/number-row.ts";
import { pointText } from "../shared/picture/figure.ts";
import { methodName, methodsOf, withMethod } from "./methods.ts";
import type { Setting } from "./setting.ts";

type Place = [number, number];

const inPixel = (point: Point): Place => point.map((value) => Math.min(Math.max(value, 0), 1)) as Place;

/** A pattern by hand starts from the samples that are on show. */
export function samplingControls(
  setting: Setting,
  antialias: Antialias,
  panel: number,
  history: PixelHistory,
): Block[] {
  const { scene } = setting;
  const { blendSpace = "srgb" } = scene;
  const say = setting.words.settings;
  const standard = standardPattern(antialias);
  const { method = "none", pattern = standard, filter = "box", resolve = blendSpace } = antialias;
  const edited = (change: Antialias) => withMethod(scene, panel, { ...antialias, ...change });
  const onShow = history.samples.map(({ position }) => inPixel(position));

  const patterns = choice(
    say.pattern,
    samplesOf(antialias) <= MAX_PATTERN_SAMPLES ? [...PATTERNS, "byHand"] : [standard],
    Array.isArray(pattern) ? "byHand" : pattern,
    (name) => edited({ pattern: name === "byHand" ? onShow : name === standard ? undefined : name }),
    (name) => say.patterns[name],
  );
  const filters = choice(
    say.filter,
    FILTERS,
    filter,
    (name) => edited({ filter: name === "box" ? undefined : name }),
    (name) => say.filters[name],
  );
  const spaces = choice(
    say.resolve,
    BLEND_SPACES,
    resolve,
    (name) => edited({ resolve: name === blendSpace ? undefined : name }),
    (name) => say.spaces[name],
  );
  if (!takesSamples(antialias)) return method === "area" ? [spaces] : [];
  return [patterns, filters, spaces, ...(Array.isArray(pattern) ? [remark(say.byHand)] : [])];
}

/** For a pattern by hand. */
export function sampleHandles({ scene, words }: Setting, antialias: Antialias, panel: number): Handle[] {
  const { pattern } = antialias;
  if (!Array.isArray(pattern)) return [];
  return pattern.map((at, i) => ({
    id: `sample ${i}`,
    label: words.settings.sample(i + 1, pointText(at)),
    at,
    shape: "circle",
    move: (to) => withMethod(scene, panel, { ...antialias, pattern: pattern.with(i, inPixel(toPoint(to))) }),
  }));
}

/** Typing the patterns by hand. */
export function sampleRows(setting: Setting): Block[] {
  const { scene, words } = setting;
  return methodsOf(scene).flatMap((antialias, panel) => {
    const { pattern } = antialias;
    if (!Array.isArray(pattern)) return [];
    const field = panel === 0 ? "antialias" : `compare[${panel - 1}]`;
    const rows = pattern.map((at, i) =>
      numberRow(indexed("S", i + 1), `${field}.pattern[${i}]`, ["x", "y"], at, ([x = 0, y = 0]) =>
        withMethod(scene, panel, { ...antialias, pattern: pattern.with(i, [x, y]) }),
      ),
    );
    return [heading(words.settings.samplesOf(methodName(setting, antialias))), ...rows];
  });
}
