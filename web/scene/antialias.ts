// An anti-aliasing method: its samples, and how they become a pixel.
import * as v from "valibot";
import { antialiasErrors } from "../locales/antialias-errors.ts";
import { refuse, refuseValue, SceneError } from "./error.ts";
import { between, fields, finite, listOf, tuple } from "./fields.ts";

export const MSAA_SAMPLES = [2, 4, 8, 16];
export const PATTERNS = ["grid", "rotated", "jittered"] as const;
export const FILTERS = ["box", "tent"] as const;
export const BLEND_SPACES = ["srgb", "linear"] as const;
const MAX_SAMPLES = 2 ** 26;
const MAX_SSAA_SAMPLES = 32 ** 2;
/** Off the regular grid, a pixel's coverage must fit one 64-bit mask. */
export const MAX_PATTERN_SAMPLES = 64;
const DEFAULT_SAMPLES = 4;

const byHand = listOf(tuple([between(0, 1), between(0, 1)]), 1, MAX_PATTERN_SAMPLES);

export const antialiasSchema = fields({
  method: v.optional(v.picklist(["none", "area", "ssaa", "msaa"])),
  samples: v.optional(finite),
  /** A name, or each sample's place from [0, 0] at the pixel's low corner to [1, 1]. */
  pattern: v.optional(v.lazy((given) => (Array.isArray(given) ? byHand : v.picklist(PATTERNS)))),
  filter: v.optional(v.picklist(FILTERS)),
  /** What is averaged. Without it, what the Scene blends. */
  resolve: v.optional(v.picklist(BLEND_SPACES)),
});

export type Antialias = v.InferOutput<typeof antialiasSchema>;

export const takesSamples = ({ method }: Antialias): boolean => method === "ssaa" || method === "msaa";

export const samplesOf = (antialias: Antialias): number =>
  takesSamples(antialias) ? (antialias.samples ?? DEFAULT_SAMPLES) : 1;

/** The pattern that a method has when it names none. */
export const standardPattern = ({ method }: Antialias) => (method === "msaa" ? "rotated" : "grid");

export const hasStandardPattern = (antialias: Antialias): boolean =>
  (antialias.pattern ?? standardPattern(antialias)) === standardPattern(antialias);

export function checkAntialias(antialias: Antialias, [width, height]: readonly [number, number], name: string): void {
  const field = `${name}.samples`;
  const samples = samplesOf(antialias);
  if (antialias.method === "msaa" && !MSAA_SAMPLES.includes(samples)) {
    refuseValue(field, samples, (say) => say.allowed.oneOf(MSAA_SAMPLES.join(", ")));
  }
  const most = hasStandardPattern(antialias) ? MAX_SSAA_SAMPLES : MAX_PATTERN_SAMPLES;
  if (antialias.method === "ssaa" && !(samples >= 1 && samples <= most && Math.sqrt(samples) % 1 === 0)) {
    refuseValue(field, samples, (say) => say.ssaaSamples(most));
  }
  const total = width * height * samples;
  if (total > MAX_SAMPLES) refuse(field, (say) => say.tooManySamples(total, MAX_SAMPLES));

  for (const setting of ["pattern", "filter"] as const) {
    if (antialias[setting] === undefined || takesSamples(antialias)) continue;
    throw new SceneError(`${name}.${setting}`, (language) => antialiasErrors[language].needsSamples);
  }
  const { pattern } = antialias;
  if (Array.isArray(pattern) && pattern.length !== samples) {
    throw new SceneError(`${name}.pattern`, (language) => antialiasErrors[language].places(pattern.length, samples));
  }
}
