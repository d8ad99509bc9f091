// A lab's page without the parts that the Scene's author has hidden.
import type { Figure } from "../figure/figure.ts";
import { type Block, paragraph } from "../labs/blocks.ts";
import { chosenLabel, isChoice } from "../labs/choice-label.ts";
import type { LabView, Stage } from "../labs/lab.ts";
import { joined } from "../locales/rich.ts";
import { PARTS, type Part } from "../scene/fields.ts";

type Offers = (part: Part) => boolean;

/** The part that a drawer or panel belongs to. */
export const partOf = (id: string): Part => PARTS.find((part) => part === id) ?? "settings";

const isControl = (block: Block): boolean => "set" in block || "press" in block;
const flatten = (blocks: readonly Block[]): Block[] =>
  blocks.flatMap((block) => ("blocks" in block ? flatten(block.blocks) : [block]));

/** `words` is the part that their text, tables and pictures belong to. */
function blocksFor(blocks: readonly Block[], words: Part, offers: Offers): Block[] {
  return blocks.flatMap((block): Block[] => {
    if ("blocks" in block) {
      const inner = blocksFor(block.blocks, words, offers);
      return inner.length > 0 ? [{ ...block, blocks: inner }] : [];
    }
    if (block.kind === "list" && !offers("controls")) {
      return offers(words) ? block.items.map(({ title, detail }) => paragraph(joined([title, detail], " "))) : [];
    }
    const part =
      block.kind === "pseudocode" ? block.kind : isControl(block) || block.kind === "list" ? "controls" : words;
    return offers(part) ? [block] : [];
  });
}

function stageFor({ title, figure, below }: Stage, offers: Offers): Stage {
  const fixed = isChoice(title) && !offers("algorithm") ? chosenLabel(title) : title;
  const kept = blocksFor(below ?? [], "working", offers);
  return { title: fixed, figure, below: kept.length > 0 ? kept : undefined };
}

/** A card with nothing left stays in the list, empty, so that the first is still the explanation. */
export function viewFor(view: LabView, offers: Offers): LabView {
  const { heading, hint, stages, cards, tools } = view;
  return {
    ...view,
    heading: typeof heading === "string" || offers("algorithm") ? heading : chosenLabel(heading),
    hint: offers("hint") ? hint : "",
    stages: stages.map((stage) => ({ ...stage, ...stageFor(stage, offers) })),
    cards: cards.map((card, i) => blocksFor(card, i === 0 ? "explanation" : "working", offers)),
    tools: offers("controls") ? tools : [],
  };
}

/** What the pointer and the keys can do to a figure. A pixel can be picked in any case. */
export function figureFor(figure: Figure, offers: Offers): Figure {
  return {
    ...figure,
    ...(!offers("dragging") && { handles: figure.handles?.filter(({ shape }) => shape === "cursor"), add: undefined }),
    ...(!offers("zoom") && { navigation: undefined, drag: undefined, zoom: undefined }),
  };
}

/** The parts that a page has, and that its author can therefore hide. */
export function partsIn({ heading, hint, stages, cards, tools = [], drawers = [] }: LabView): Part[] {
  const [lead = [], ...others] = cards.map(flatten);
  const working = [...others.flat(), ...flatten(stages.flatMap(({ below }) => below ?? []))];
  const blocks = [...lead, ...working, ...tools];
  const figures = stages.map(({ figure }) => figure);
  const has: Partial<Record<Part, boolean>> = {
    algorithm: [heading, ...stages.map(({ title }) => title)].some(isChoice),
    hint: hint !== "",
    dragging: figures.some(({ handles }) => handles?.some(({ shape }) => shape !== "cursor")),
    zoom: figures.some(({ navigation, drag, zoom }) => navigation || drag || zoom),
    explanation: lead.length > 0,
    pseudocode: blocks.some(({ kind }) => kind === "pseudocode"),
    working: working.some((block) => block.kind !== "pseudocode" && !isControl(block)),
    controls: blocks.some((block) => isControl(block) || block.kind === "list"),
  };
  return PARTS.filter((part) => has[part] || drawers.some(({ id }) => partOf(id) === part));
}
