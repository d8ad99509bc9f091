// embed.html: one lab and nothing else. A packed page is the same, with the link to its Scene in a meta element.
import { defineRasterLab } from "../shell/raster-lab.ts";
import { followInAddress, languageIn, openAddress, parametersOf } from "./address.ts";
import { postHeight } from "./frame-height.ts";
import { openingScene } from "./opening-scene.ts";

const packedLink = document.querySelector<HTMLMetaElement>("meta[name='scene']")?.content;

defineRasterLab(location.href);
const lab = document.createElement("raster-lab");
lab.packed = packedLink !== undefined;
lab.framed = parent !== window;
lab.addEventListener("languagechange", () => {
  document.documentElement.lang = lab.session.language;
});
document.body.append(lab);
followInAddress(lab);
if (lab.framed) postHeight(lab);

function route(): void {
  const language = languageIn(location.hash) ?? languageIn(packedLink ?? "");
  if (language) lab.lang = language;
  if (openAddress(lab)) return;
  const name = parametersOf(location.hash).get("lab");
  if (!name && (lab.scene || openAddress(lab, packedLink))) return;
  void lab.openWhenLoaded(() => openingScene(name || "lines", lab.session.language));
}

addEventListener("hashchange", route);
route();
