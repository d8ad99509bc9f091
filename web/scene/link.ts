// A Scene as a URL fragment. Browsers never send the fragment, so no server limits its length or sees it.
// Chats and mail encode a link again, wrap it, and put punctuation after it. Reading undoes all three.
import { refuse, refuseValue } from "./error.ts";
import { sceneFromJson, sceneToJson } from "./json.ts";
import { outlineOf } from "./json-syntax.ts";
import { pack, unpack } from "./packing.ts";
import { checkScene, type Scene } from "./scene.ts";
import { checkSize } from "./text-limits.ts";

const MAX_ENCODINGS = 4;
const FRAGMENT = /#|%(?:25){0,3}23/;
/** "=3D" is how mail's quoted-printable spells "=". No packed Scene starts with "3". */
const SCENE_PARAMETER = /(?:^|#|&(?:amp;)?|%(?:25){0,3}2[36])(s|scene)(?:=(?:3D)?|%(?:25){0,3}3[Dd])/;
/** With what stands around it: quoted-printable's "=", a reply's "> ", an indent. */
const LINE_BREAK = /[= ]?[\r\n][\s>]*|[\u00ad\u200b]/g;

/** The fragment that opens the Scene: "#s=…". */
export function toLink(scene: Scene): string {
  return `#s=${pack(sceneToJson(checkScene(scene)))}`;
}

function sceneParameter(link: string): { form: string; value: string } | undefined {
  const whole = link.trim();
  // A line that ends in "s=" ends in the parameter's own sign.
  const unwrapped = whole.replace(/(?<=#s|#scene)=(?=[\r\n](?!\s*=))/, "==").replace(LINE_BREAK, "");
  const fragment = unwrapped.slice(Math.max(unwrapped.search(FRAGMENT), 0));
  const match = SCENE_PARAMETER.exec(fragment);
  return match ? { form: match[1] ?? "", value: fragment.slice(match.index + match[0].length) } : undefined;
}

export const holdsScene = (link: string): boolean => sceneParameter(link) !== undefined;

/** The checked Scene of a fragment or whole address, in either form: "#s=…" or "#scene=…". */
export function fromLink(link: string): Scene {
  if (typeof link !== "string") refuseValue("link", link, (say) => say.allowed.text);
  checkSize(link.length, "link");
  const { form, value } = sceneParameter(link) ?? refuse("link", (say) => say.link.noScene);
  return sceneFromJson(form === "s" ? unpack(packedIn(value)) : jsonIn(value), "link");
}

function packedIn(value: string): string {
  const decoded = value.replace(/%(?:25)*([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  // A tracker adds its query to the end of an address, fragment or not.
  const letters = decoded.replace(/[\s>]+|=$|\?\w+=.*/g, "");
  const end = letters.search(/[^\w-]/);
  if (end < 0) return letters;
  // A stray character between two letters is damage, not punctuation after the link.
  return /^[^&%][\w-]{8}/.test(letters.slice(end)) && !/\s/.test(decoded) ? letters : letters.slice(0, end);
}

function jsonIn(value: string): string {
  // Fully encoded JSON has no spaces of its own, and a form writes its spaces as "+".
  let text = /^%7B%22/i.test(value) && !value.includes('"') ? value.replace(/\s+/g, "") : value;
  if (/%(?:3A|2C)\+/i.test(text)) text = text.replaceAll("+", " ");
  text = percentDecoded(text);
  for (let i = 0; i < MAX_ENCODINGS && /^\s*(?:\{\s*)?%/.test(text); i++) text = percentDecoded(text);

  if (!/^\s*(?:\{|%|$)/.test(text)) return text;
  const { end } = outlineOf(text);
  if (end === undefined) refuse("link", (say) => say.link.incomplete);
  // More JSON after the closing brace is a fault in it, and anything else belongs to the message around the link.
  return /^\s*,\s*"/.test(text.slice(end)) ? text : text.slice(0, end);
}

/** A percent sign that starts no escape was typed by a person, as in "50% covered". */
function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, "%25"));
  } catch {
    refuse("link", (say) => say.link.damaged);
  }
}
