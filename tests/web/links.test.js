import { deflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { fromLink, SceneError, toLink } from "../../web/index.ts";
import { decodeText } from "../../web/scene/json.ts";
import { exact, frameScene, lineScene, WHOLE_PICTURE } from "../scenes.js";

const scene = lineScene(exact("-7/3,0.1 14,-1"), { title: "Fenêtre <b>& 50% + ș</b>", step: 4 });

test("a link gives back the Scene as it was written", () => {
  expect(fromLink(toLink(scene))).toEqual(scene);
  expect(fromLink(`https://example.org/course/index.html${toLink(scene)}&lang=it`)).toEqual(scene);
});

test("percent-encoded JSON opens too", () => {
  expect(fromLink(`#scene=${encodeURIComponent(JSON.stringify(scene))}`)).toEqual(scene);
  expect(fromLink(`#scene=${JSON.stringify(scene)}`)).toEqual(scene);
});

test("a Float32Array travels as a list", () => {
  const link = toLink(frameScene([{ positions: Float32Array.from(WHOLE_PICTURE) }]));
  expect(fromLink(link).draws[0].positions).toEqual(WHOLE_PICTURE);
});

describe.each([toLink(scene), `#scene=${encodeURIComponent(JSON.stringify(scene))}`])("the link %#", (fragment) => {
  const link = `https://example.org/?s=1${fragment}`;
  const wrapped = (width, by) => link.match(new RegExp(`.{1,${width}}`, "g")).join(by);

  test("opens after a chat or a mail has handled it", () => {
    const mangled = [
      ...[".", ").", ">", "…", "&amp;lang=it", "?utm_source=chat", ", see you on Monday", "%0A", '" width="100%">'].map(
        (end) => link + end,
      ),
      encodeURI(link),
      encodeURIComponent(link),
      encodeURIComponent(encodeURIComponent(link)),
      `#${encodeURIComponent(fragment.slice(1))}`,
      `https://safe.example/?url=${encodeURIComponent(link)}&data=05%7C01`,
      `${fragment.slice(0, 40)} ${fragment.slice(40)}`,
      wrapped(60, "=\r\n").replace(/=(?!\r)/g, "=3D"),
    ];
    for (let width = 20; width < 80; width++) mangled.push(wrapped(width, "\r\n"), wrapped(width, "\n> "));
    for (const text of mangled) expect(fromLink(text), text).toEqual(scene);
  });

  test("says that it is incomplete, wherever it was cut", () => {
    for (let length = fragment.indexOf("=") + 1; length < fragment.length; length++) {
      expect(() => fromLink(fragment.slice(0, length))).toThrow(/^link: .*incomplete/);
    }
  });
});

test("a form's plus signs are spaces", () => {
  const spaced = JSON.stringify(scene).replaceAll('":', '": ');
  expect(fromLink(`#${new URLSearchParams({ scene: spaced })}`)).toEqual(scene);
});

test("a link that unpacks to too much is refused", () => {
  const body = deflateRawSync(Buffer.alloc(40 * 2 ** 20, " "));
  expect(() => fromLink(`#s=AQAA${body.toString("base64url")}`)).toThrow(/^link: it unpacks to more than 32 MB/);
});

describe("a broken link", () => {
  const link = toLink(scene);

  test("never opens as another Scene after one letter changes", () => {
    for (let at = 3; at < link.length - 1; at++) {
      const changed = link.slice(0, at) + (link[at] === "A" ? "B" : "A") + link.slice(at + 1);
      let opened = scene;
      try {
        opened = fromLink(changed); // Deflate has several spellings of one text.
      } catch (error) {
        expect(error).toBeInstanceOf(SceneError);
      }
      expect(opened).toEqual(scene);
    }
  });

  test("names its fault", () => {
    expect(() => fromLink("#top")).toThrow(/^link: it holds no Scene/);
    expect(() => fromLink("#scene={lab}")).toThrow(/^link: this is not valid JSON/);
    expect(() => fromLink(toLink(scene).replace("=A", "=B"))).toThrow(/newer Rasterlab/);
    expect(() => fromLink(`#scene=${JSON.stringify({ ...scene, shapes: 3 })}`)).toThrow(/^shapes: expected a list/);
  });
});

test("a file reads the same however it was saved", () => {
  const text = '{"title":"Cohen–Sutherland è"}';
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const windows1252 = Buffer.from(text.replace("–", "\x96"), "latin1");
  for (const bytes of [
    Buffer.from(text),
    Buffer.from(`\ufeff${text}`),
    utf16,
    Buffer.from(utf16).swap16(),
    windows1252,
  ]) {
    expect(decodeText(bytes)).toBe(text);
  }
});
