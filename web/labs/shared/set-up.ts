import type { Scene } from "../../scene/scene.ts";

/** What an author set up for students. It outlasts an edit that starts the Scene afresh. */
export const setUpOf = ({ title, note, hide }: Pick<Scene, "title" | "note" | "hide">) => ({
  ...(title && { title }),
  ...(note && { note }),
  ...(hide && { hide }),
});
