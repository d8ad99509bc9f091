// embed.html: one lab and nothing else. A packed page is the same, with the link to its Scene in a meta element.
import { defineRasterLab } from "../shell/raster-lab.ts";
import { followInAddress, languageIn, openAddress } from "./address.ts";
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

async function route(): Promise<void> {
  const language = languageIn(location.hash) ?? languageIn(packedLink ?? "");
  if (language) lab.lang = language;
  if (openAddress(lab) || lab.scene || openAddress(lab, packedLink)) return;
  lab.scene = await openingScene("lines", lab.session.language);
}

const routeOrExplain = () => route().catch((error: unknown) => lab.session.fail(error));
addEventListener("hashchange", routeOrExplain);
void routeOrExplain();
