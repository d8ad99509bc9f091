// Every lab's examples, changed at random: each gives a result or a SceneError, and never a trap or NaN.
import fc from "fast-check";
import { expect, test } from "vitest";
import { load, SceneError } from "../../web/index.ts";
import { LABS, loadLab } from "../../web/labs/registry.ts";
import { expectSoundSteps } from "./lab-views.js";

const RUNS = Number(process.env.MUTATIONS ?? 80);
const engine = await load();

const NUMBERS = [
  0,
  -0,
  1,
  -1,
  2,
  3,
  0.5,
  -7.25,
  17,
  1e-7,
  1e-30,
  5e-324,
  1e9,
  -1e9,
  2 ** 31,
  1e15,
  1e30,
  -3e38,
  1e308,
  -1e308,
];
const ODDITIES = [NaN, Infinity, "1/3", "1/0", "1e400", "1e-400", "", "x", null, undefined, true, [], {}, [[]]];

/** Every place in a Scene, as the object or list that holds it and its key there. */
function placesIn(holder) {
  return Object.entries(holder).flatMap(([key, value]) => [
    { holder, key },
    ...(typeof value === "object" && value !== null ? placesIn(value) : []),
  ]);
}

const pick = (list, n) => list[n % list.length];
const isNumber = ({ holder, key }) => typeof holder[key] === "number";
const inList = ({ holder }) => Array.isArray(holder);

/** Each changes a place that `fits`. `known` holds the places of the lab's examples, and `n` is a random number. */
const MUTATIONS = {
  extreme: { fits: isNumber, change: ({ holder, key }, n) => Reflect.set(holder, key, pick(NUMBERS, n)) },
  nudge: { fits: isNumber, change: ({ holder, key }, n) => Reflect.set(holder, key, holder[key] + (n % 9) - 4) },
  oddity: { change: ({ holder, key }, n) => Reflect.set(holder, key, structuredClone(pick(ODDITIES, n))) },
  remove: { change: ({ holder, key }) => (Array.isArray(holder) ? holder.splice(key, 1) : delete holder[key]) },
  repeat: { fits: inList, change: ({ holder, key }) => holder.splice(key, 0, structuredClone(holder[key])) },
  coincide: {
    fits: inList,
    change: ({ holder, key }, n) => Reflect.set(holder, key, structuredClone(pick(holder, n))),
  },
  /** Takes a field from an object of another example that has a field in common with this one. */
  graft: {
    fits: (place) => !inList(place),
    change({ holder, key }, n, known) {
      const donors = known.filter((place) => !inList(place) && key in place.holder);
      const donor = pick(donors, n);
      if (donor) holder[donor.key] = structuredClone(donor.holder[donor.key]);
    },
  },
};

const mutation = fc.record({
  name: fc.constantFrom(...Object.keys(MUTATIONS), "extreme", "graft"),
  where: fc.noBias(fc.nat(9999)),
  n: fc.noBias(fc.nat(9999)),
});

function mutated(scene, mutations, known) {
  const copy = JSON.parse(JSON.stringify(scene));
  for (const { name, where, n } of mutations) {
    const { fits = () => true, change } = MUTATIONS[name];
    const place = pick(placesIn(copy).filter(fits), where);
    if (place) change(place, n, known);
  }
  return copy;
}

function hasNaN(value) {
  if (typeof value !== "object" || value === null) return Number.isNaN(value);
  return !(value instanceof Uint8Array) && Object.values(value).some(hasNaN);
}

/** Whether the work was accepted. */
async function acceptedOrRefused(work) {
  try {
    await work();
    return true;
  } catch (error) {
    if (!(error instanceof SceneError) || error.fault?.cause === "trap") throw error;
    expect(error.message).not.toMatch(/undefined|\[object|the core refused/);
    return false;
  }
}

test.each(LABS)(
  "a mutated Scene of the %s lab gives a result or a SceneError",
  { timeout: 120_000 + 200 * RUNS },
  async (name) => {
    const scenes = (await loadLab(name)).examples("en").map(({ scene }) => scene);
    const known = scenes.flatMap(placesIn);
    const mutants = fc
      .tuple(fc.constantFrom(...scenes), fc.array(mutation, { minLength: 1, maxLength: 3 }))
      .map(([scene, mutations]) => mutated(scene, mutations, known));

    let accepted = 0;
    const holds = async (scene) => {
      const computed = await acceptedOrRefused(() => {
        const result = "size" in scene ? engine.render(scene) : engine.clip(scene);
        expect(hasNaN(result)).toBe(false);
        // JSON would have made null of NaN and infinity.
        const rounded = result.shapes?.flatMap(({ pieces, attributes }) => [pieces, attributes]).flat(Infinity) ?? [];
        expect(rounded.every(Number.isFinite)).toBe(true);
      });
      if (computed && (await acceptedOrRefused(() => expectSoundSteps(scene, 2)))) accepted++;
    };
    await fc.assert(fc.asyncProperty(mutants, holds), { numRuns: RUNS });
    expect(accepted).toBeGreaterThan(RUNS / 10);
  },
);
