/** A 32-bit float from 0 to 1 seldom needs more. */
const MAX_PLACES = 9;

/** How many decimal places, from `least` on, it takes to tell two numbers apart. */
export function tellingPlaces(a: number, b: number, least: number): number {
  let places = least;
  while (places < MAX_PLACES && a !== b && a.toFixed(places) === b.toFixed(places)) places++;
  return places;
}
