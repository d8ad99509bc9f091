import type { ListLink, PlanarStep, StepOf } from "../../engine/planar-steps.ts";
import { polygonMessages } from "../../locales/polygons.ts";
import { strong, toned } from "../../locales/rich.ts";
import { type Block, paragraph, remark } from "../blocks.ts";
import { type Beat, type Explainer, MAX_ROWS, stepsOf } from "../shared/planar/explainer.ts";
import { spotlight } from "../shared/planar/marks.ts";
import type { Setting } from "../shared/planar/setting.ts";
import { verdict } from "./rings.ts";
import { LIST_TONES, type ListName, VertexLists } from "./vertex-lists.ts";

type Follow = StepOf<"follow">;

const LINE = { lists: 0, labels: 1, start: 2, subject: 4, window: 5, close: 6 };

const wordsOf = ({ language }: Setting) => polygonMessages[language].weilerAtherton;

const linksOf = ({ list, path }: Follow): ListLink[] =>
  path.slice(1).map((to, i) => ({ from: path[i] ?? to, to, list, ring: 0 }));

function listing(lists: VertexLists, setting: Setting): Beat {
  const say = wordsOf(setting);
  const crossings = [...lists.names.keys()].filter((node) => lists.isCrossing(node));
  const rows = crossings.slice(0, MAX_ROWS).map((node) => ({
    cells: [lists.names[node] ?? "", setting.format.point(lists.point(node))],
  }));
  const table: Block = { kind: "table", head: [say.columns.crossing, say.columns.point], rows };
  return {
    title: say.listsTitle,
    blocks: [paragraph(say.listed), ...(rows.length > 0 ? [table] : [])],
    lines: [LINE.lists],
    marks: lists.arrows(lists.links, 1.75),
  };
}

/** The entries at which the subject's list passes from outside the window to inside, or back. */
function turns(lists: VertexLists, kept: readonly boolean[], entering: boolean): string[] {
  const subject = lists.links.flatMap((link, i) => (link.list === "subject" ? { ...link, kept: kept[i] } : []));
  return subject
    .filter((link) => link.kept === entering && subject.some(({ to, kept }) => to === link.from && kept !== entering))
    .map(({ from }) => lists.names[from] ?? "");
}

function labelling({ kept }: StepOf<"labels">, lists: VertexLists, setting: Setting): Beat {
  const say = wordsOf(setting);
  const [entries = "", exits = ""] = [true, false].map((entering) => turns(lists, kept, entering).join(", "));
  return {
    title: say.labelsTitle,
    blocks: [paragraph(entries ? say.turns(strong(entries), strong(exits)) : say.noTurns), remark(say.labels)],
    lines: [LINE.labels],
    marks: lists.arrows(
      lists.links.filter((_, i) => kept[i]),
      3,
    ),
  };
}

function following(step: Follow, lists: VertexLists, setting: Setting): Beat {
  const say = wordsOf(setting);
  const names = step.path.map((node) => lists.names[node] ?? "");
  const end = names.at(-1) ?? "";
  return {
    title: toned(LIST_TONES[step.list], say.followTitles[step.list]),
    blocks: [
      paragraph(toned("active", strong(names.join(" → ")))),
      paragraph(step.closes ? say.closes(end) : say.switches[step.list](end)),
    ],
    lines: [LINE[step.list], ...(step.closes ? [LINE.close] : [])],
    marks: lists.arrows(linksOf(step), 5),
  };
}

function beatOf(step: PlanarStep, seen: readonly PlanarStep[], lists: VertexLists, setting: Setting): Beat {
  const say = wordsOf(setting);
  switch (step.kind) {
    case "lists":
      return listing(lists, setting);
    case "labels":
      return labelling(step, lists, setting);
    case "start": {
      const name = lists.names[step.node] ?? "";
      const enters = turns(lists, stepsOf(seen, "labels")[0]?.kept ?? [], true).includes(name);
      return {
        title: say.startTitle(toned("active", name)),
        blocks: [paragraph(enters ? say.startEntering : say.startAlone)],
        lines: [LINE.start],
        marks: spotlight(lists.point(step.node), name).slice(0, 2),
      };
    }
    case "follow":
      return following(step, lists, setting);
    case "accept": {
      const title = toned("good", polygonMessages[setting.language].acceptTitle);
      return { title, blocks: [paragraph(say.done)], lines: [LINE.close], marks: [] };
    }
    default:
      return verdict(step as StepOf<"reject">, LINE.start, setting);
  }
}

export const explainWeilerAtherton: Explainer = (step, seen, part, setting) => {
  const pseudocode = wordsOf(setting).code;
  const [listed] = stepsOf(seen, "lists");
  if (!listed) return { ...verdict(step as StepOf<"reject">, LINE.lists, setting), pseudocode };
  const lists = new VertexLists(setting, part.shape, listed);
  const beat = beatOf(step, seen, lists, setting);
  const here = step.kind === "follow" ? step.path : step.kind === "start" ? [step.node] : [];
  const lit = (list: ListName, node: number) => here.includes(node) && (step.kind !== "follow" || step.list === list);
  const walked = step.kind === "accept" ? [] : stepsOf(seen, "follow").filter((follow) => follow !== step);
  return {
    ...beat,
    pseudocode,
    marks: [...lists.arrows(walked.flatMap(linksOf), 2.5), ...beat.marks, ...lists.labels(here)],
    namesCorners: true,
    working: lists.blocks(lit, stepsOf(seen, "labels")[0]?.kept),
  };
};
