import { type Coordinate, isCoordinate, toNumber } from "../../scene/coordinate.ts";
import { refuseValue } from "../../scene/error.ts";
import type { Scene } from "../../scene/scene.ts";
import type { Numbers } from "../blocks.ts";

/** A row of numbers that the Scene holds as plain numbers. `field` names them in a refusal. */
export function numberRow(
  label: string,
  field: string,
  names: readonly string[],
  value: readonly number[],
  set: (numbers: number[]) => Scene,
): Numbers {
  const read = (typed: Coordinate, i: number) =>
    isCoordinate(typed) ? toNumber(typed) : refuseValue(`${field}[${i}]`, typed, (say) => say.kinds.coordinate);
  return {
    kind: "numbers",
    label,
    names,
    value: value.map((number) => Number(Number.isInteger(number) ? number : number.toPrecision(7))),
    set: (typed) => set(typed.map(read)),
  };
}
