// index.html: the start page and the labs, chosen by the address.
//
//   (nothing)            the start page: a live lab above the gallery
//   #examples            the start page, scrolled to the gallery
//   #lab=NAME            that lab, as it was left or on its opening example
//   #s=…  #scene=…       a Scene
//   …&lang=it            any of them, in that language
import { holdsScene } from "../scene/link.ts";
import type { Scene } from "../scene/scene.ts";
import { takeInput } from "../shell/incoming.ts";
import { defineRasterLab } from "../shell/raster-lab.ts";
import { followInAddress, languageIn, openAddress, parametersOf } from "./address.ts";
import { noteExample } from "./example-bar.ts";
import { keepForOffline } from "./offline.ts";
import { openingScene } from "./opening-scene.ts";
import { PageFrame } from "./page-frame.ts";

defineRasterLab(location.href);
customElements.define("rasterlab-page", PageFrame);

const lab = document.createElement("raster-lab");
lab.shareButton = false;
const page = new PageFrame(lab);
document.body.append(page);
takeInput(document, lab);

const writeAddress = followInAddress(lab);
const lastScenes = new Map<string, Scene>();
for (const type of ["open", "change", "viewchange"]) {
  lab.addEventListener(type, () => {
    if (lab.scene) lastScenes.set(lab.scene.lab, lab.scene);
    if (type !== "viewchange") page.requestUpdate();
  });
}

lab.addEventListener("languagechange", () => {
  document.documentElement.lang = lab.session.language;
  page.requestUpdate();
  // An address that names another language would bring it back on reloading.
  if (lab.lang && languageIn(location.hash) !== lab.lang) {
    if (holdsScene(location.hash)) writeAddress();
    else if (languageIn(location.hash))
      history.replaceState(history.state, "", location.hash.replace(/lang=[\w-]+/, `lang=${lab.lang}`));
  }
});

/** The lab that the last address asked for by name. Its Scene takes the place of that address once it is open. */
let named: string | undefined;
lab.addEventListener("open", () => {
  if (lab.scene?.lab === named) writeAddress();
  else if (holdsScene(location.hash)) noteExample(lab);
});

/** Nothing if the reader has gone elsewhere during the download. */
async function sceneOf(name: string | undefined): Promise<Scene | undefined> {
  try {
    const scene = lastScenes.get(name ?? "lines") ?? (await openingScene(name ?? "lines", lab.session.language));
    return name === named ? scene : undefined;
  } catch (error) {
    // While the address names this lab, its tab would do nothing.
    if (name && name === named) writeAddress();
    throw error;
  }
}

function route(): void {
  const { hash } = location;
  const parameters = parametersOf(hash);
  const name = (!holdsScene(hash) && parameters.get("lab")) || undefined;
  const inLab = holdsScene(hash) || name !== undefined;
  const language = languageIn(hash);
  named = name;
  if (language) lab.lang = language;
  // A panel belongs to the example that it was opened on. Practise would hide the new one behind its questions.
  if (inLab) lab.showDrawer();
  if (!openAddress(lab) && (name || !lab.scene)) void lab.openWhenLoaded(() => sceneOf(name));
  page.show(inLab ? "lab" : parameters.has("examples") ? "gallery" : "start");
}

addEventListener("hashchange", route);
route();
void lab.ready.then(keepForOffline);
