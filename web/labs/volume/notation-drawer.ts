// Choosing the course's conventions.
import { sameValue } from "../../scene/same-value.ts";
import type { VolumeNotation } from "../../scene/volume.ts";
import { type Block, choice, remark } from "../blocks.ts";
import type { Drawer } from "../lab.ts";
import type { Setting } from "./setting.ts";

const PRESETS = {
  canonical: { bits: "FNTBRL", order: "LRBTNF", y: "up" },
  clockwise: { bits: "FNBRTL", order: "LTRBNF", y: "up" },
  screen: { bits: "FNTBRL", order: "LRBTNF", y: "down" },
  nearFirst: { bits: "FNTBRL", order: "NFLRBT", y: "up" },
} as const;

type Preset = keyof typeof PRESETS;

export function notationDrawer({ scene, notation, say: { notation: say } }: Setting): Drawer {
  const set = (change: Partial<VolumeNotation>) => ({ ...scene, notation: { ...scene.notation, ...change } });
  const presets = Object.keys(PRESETS) as Preset[];
  const preset = presets.find((name) => sameValue({ ...notation, ...PRESETS[name] }, notation));
  const letters = (field: "bits" | "order"): Block => ({
    kind: "typed",
    label: say[field],
    value: notation[field],
    set: (text) => set({ [field]: text.toUpperCase().replace(/[\s,]/g, "") }),
  });
  const option = <Field extends "y" | "planes" | "numbers">(
    field: Field,
    names: Record<VolumeNotation[Field], string>,
  ) =>
    choice(
      say[field],
      Object.keys(names) as VolumeNotation[Field][],
      notation[field],
      (value) => set({ [field]: value }),
      (value) => names[value],
    );
  const blocks = () => [
    choice<Preset | "own">(
      say.preset,
      preset ? presets : [...presets, "own"],
      preset ?? "own",
      (name) => set(name === "own" ? {} : PRESETS[name]),
      (name) => say.presets[name],
    ),
    letters("bits"),
    letters("order"),
    remark(say.letters),
    option("y", say.directions),
    option("planes", say.planeNames),
    option("numbers", say.forms),
  ];
  return { id: "notation", label: say.title(notation.bits), blocks };
}
