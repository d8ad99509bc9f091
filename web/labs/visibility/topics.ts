// The lab's heading, which leads from one topic to another and keeps the town's camera on the way.
import type { VisibilityMessages } from "../../locales/visibility.ts";
import { townSettings, type VisibilityScene } from "../../scene/visibility.ts";
import { choice } from "../blocks.ts";
import type { LabView } from "../lab.ts";
import { setUpOf } from "../shared/set-up.ts";
import { PHASES } from "./cross-product.ts";
import { FIRST_MESH, FIRST_TOWN } from "./examples.ts";

const TOPICS = ["faces", "funnel", "frustum", "occlusion"] as const;
type Topic = (typeof TOPICS)[number] | "draws";

function topicOf(scene: VisibilityScene): Topic {
  if ("town" in scene) return scene.explain ?? "funnel";
  return "mesh" in scene ? "faces" : "draws";
}

function withTopic(scene: VisibilityScene, topic: Topic): VisibilityScene {
  if (topic === topicOf(scene)) return scene;
  if (topic === "faces") return { ...FIRST_MESH, ...setUpOf(scene), step: PHASES.length };
  const { explain: _, ...town } = "town" in scene ? scene : { ...FIRST_TOWN, ...setUpOf(scene) };
  const { frustum } = townSettings(town).culling;
  const culling = { ...town.culling, frustum: frustum === "none" ? "bvh" : frustum };
  if (topic === "frustum") return { ...town, culling, explain: topic, step: 1 };
  if (topic === "occlusion") return { ...town, culling: { ...culling, occlusion: true }, explain: topic, step: 1 };
  return { ...town, step: 1 };
}

export function topicHeading(scene: VisibilityScene, say: VisibilityMessages): Pick<LabView, "heading" | "hint"> {
  const topic = topicOf(scene);
  const offered: readonly Topic[] = topic === "draws" ? [topic, ...TOPICS] : TOPICS;
  return {
    heading: choice(
      say.topic,
      offered,
      topic,
      (to) => withTopic(scene, to),
      (name) => say.topics[name],
    ),
    hint: say.hints[topic],
  };
}
