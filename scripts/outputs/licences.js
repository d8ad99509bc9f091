// dist/site/licences.txt: the notices of everything that is bundled, found from what web/ imports.
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../lib/commands.js";
import { filesIn } from "../lib/stamps.js";

const IMPORT = /(?:from |import\(|url\()"((?:@[\w-]+\/)?[\w-]+)(?:\/[^"]*)?"/g;

/** @param {string[]} path */
const read = (...path) => readFileSync(join(root, ...path), "utf8");
/** @param {string} name */
const manifestOf = (name) => JSON.parse(read("node_modules", name, "package.json"));

function bundledPackages() {
  const { devDependencies } = JSON.parse(read("package.json"));
  const imported = filesIn(["web"]).flatMap((file) => [...read(file).matchAll(IMPORT)].map(([, name = ""]) => name));
  // Of the run-time dependencies only valibot is bundled too. The others are installed with their own notices.
  const names = new Set(imported.filter((name) => name === "valibot" || name in devDependencies));
  for (const name of names) {
    for (const needed of Object.keys(manifestOf(name).dependencies ?? {}))
      if (!needed.startsWith("@types/")) names.add(needed);
  }
  return [...names].sort();
}

/** @param {string} name */
function noticeOf(name) {
  const file = readdirSync(join(root, "node_modules", name)).find((entry) => /^licen[cs]e/i.test(entry));
  const { version, license, author } = manifestOf(name);
  const text = file ? read("node_modules", name, file) : `Licence: ${license}. Author: ${author?.name ?? author}.`;
  return `${name} ${version}\n\n${text}`;
}

export default function writeLicences() {
  const notices = [
    `Rasterlab\n\n${read("LICENSE")}`,
    read("scripts/lib/core-notices.txt"),
    ...bundledPackages().map(noticeOf),
  ];
  const text = `${notices.map((notice) => notice.trim()).join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
  writeFileSync(join(root, "dist/site/licences.txt"), text);
  // This page travels alone.
  appendFileSync(join(root, "dist/site/standalone.html"), `<!--\n${text.replace(/-{2,}/g, "-")}-->\n`);
}
