// Timing the racers on the reader's machine, a little at a time so that the page stays alive.
import type { Core } from "../../engine/core.ts";
import { keyOf, type LineMix, type Racer, raceLines } from "../../engine/race.ts";
import { type ClippedSegments, clipSegments } from "../../engine/segments.ts";
import type { Bounds } from "../../figure/viewport.ts";
import type { LabContext } from "../lab.ts";

const LINES = 10_000;
/** Browsers make their clocks coarse, so a run repeats for this many milliseconds. */
const SHORTEST_RUN = 6;
const RUNS = 6;
/** While the slider moves, nothing is timed. */
const SETTLING = 200;

/** Nanoseconds a line. It does not depend on the window, which is why that is no part of the key. */
const measured = new Map<string, number>();

export const timeOf = (racer: Racer, mix: LineMix): number | undefined => measured.get(keyOf(racer, mix));

function timeOnce(core: Core, lines: Float64Array, window: Bounds, algorithm: Racer): number {
  const into: ClippedSegments = clipSegments(core, lines, window, { algorithm, simd: false });
  const start = performance.now();
  let rounds = 0;
  do {
    clipSegments(core, lines, window, { algorithm, into, simd: false });
    rounds++;
  } while (performance.now() - start < SHORTEST_RUN);
  return ((performance.now() - start) * 1e6) / (rounds * LINES);
}

const pause = (milliseconds: number): Promise<void> => new Promise((resume) => setTimeout(resume, milliseconds));

/** Times what has not been timed yet, and asks for a new view after each mix of lines. */
export async function timeRacers(
  { core, signal, refresh }: LabContext,
  window: Bounds,
  racers: readonly Racer[],
  mixes: readonly LineMix[],
): Promise<void> {
  await pause(SETTLING);
  for (const mix of mixes) {
    const waiting = racers.filter((racer) => timeOf(racer, mix) === undefined);
    if (signal.aborted) return;
    if (waiting.length === 0) continue;
    const lines = raceLines(core, window, LINES, mix);
    // They take turns, or the first would be timed while the browser is still optimizing the WASM.
    const best = new Map<Racer, number>();
    for (let run = 0; run < RUNS; run++) {
      for (const racer of waiting) {
        await pause(0);
        if (signal.aborted) return;
        best.set(racer, Math.min(best.get(racer) ?? Infinity, timeOnce(core, lines, window, racer)));
      }
    }
    for (const [racer, time] of best) measured.set(keyOf(racer, mix), time);
    refresh();
  }
}
