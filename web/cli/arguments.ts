// What each command takes, the reading of a command line, and the help made from the same table.
import { parseArgs } from "node:util";
import * as v from "valibot";
import { LANGUAGES, type Language } from "../locales/catalogue.ts";
import { type CliMessages, cliMessages } from "../locales/cli.ts";
import { SceneError } from "../scene/error.ts";
import { parse } from "../scene/parse.ts";

export function refuseUse(field: string, reason: (say: CliMessages) => string): never {
  throw new SceneError(field, (language) => reason(cliMessages[language]));
}

/** Each option's value as the help shows it. A switch has none. */
const VALUES = {
  port: "N",
  window: "xmin,ymin,xmax,ymax",
  rect: "x,y,width,height",
  algorithm: "NAME",
  as: "segments|line|polygon|points",
  decimal: "point|comma",
  output: "OUT",
  figure: "",
  solution: "",
  step: "N",
  theme: "light|dark",
  width: "N",
  scale: "N",
  lang: LANGUAGES.join("|"),
  site: "URL",
  help: "",
  version: "",
} satisfies Record<keyof CliMessages["optionHelp"], string>;
const SHORT: Partial<Record<OptionName, string>> = { output: "o", help: "h", version: "v" };

type OptionName = keyof typeof VALUES;
export type Options = Partial<Record<OptionName, string>>;

const READING = ["window", "rect", "algorithm", "as", "decimal"] as const;
const COMMANDS = {
  serve: { usage: "rasterlab [serve]", options: ["port", "version"] },
  run: { usage: "rasterlab run FILE [--window xmin,ymin,xmax,ymax]", options: READING },
  render: {
    usage: "rasterlab render FILE -o OUT.{png,svg,tex,md}",
    options: ["output", "figure", "solution", "step", "theme", "width", "scale", ...READING],
  },
  link: { usage: "rasterlab link FILE", options: ["site", ...READING] },
  pack: { usage: "rasterlab pack FILE -o OUT.html", options: ["output", ...READING] },
  scene: { usage: "rasterlab scene FILE", options: READING },
} satisfies Record<keyof CliMessages["commands"], { usage: string; options: readonly OptionName[] }>;

export type CommandName = keyof typeof COMMANDS;

export interface Request {
  readonly command: CommandName;
  readonly file: string;
  /** A switch that is on has the empty text. */
  readonly options: Options;
  /** Of what the command says and writes. Without it that is English, and a link leaves it to the reader. */
  readonly language: Language | undefined;
}

const NAMES = Object.keys(COMMANDS) as CommandName[];
const optionsOf = (command: CommandName): OptionName[] => [...COMMANDS[command].options, "lang", "help"];

export function readArguments(args: string[]): Request {
  // Not strict, which would take the window -5,-5,5,5 for an option.
  const { tokens, positionals, values } = parseArgs({
    args,
    strict: false,
    tokens: true,
    options: Object.fromEntries(
      Object.entries(VALUES).map(([name, value]) => {
        const short = SHORT[name as OptionName];
        return [name, { type: value ? "string" : "boolean", ...(short && { short }) } as const];
      }),
    ),
  });
  const language = typeof values.lang === "string" ? parse(v.picklist(LANGUAGES), values.lang, "--lang") : undefined;
  const asksHelp = positionals[0] === "help";
  const [name = "serve", ...files] = positionals.slice(asksHelp ? 1 : 0);
  const command =
    NAMES.find((known) => known === name) ?? refuseUse("command", (say) => say.unknownCommand(name, NAMES.join(", ")));
  if (asksHelp || tokens.some((token) => token.kind === "option" && token.name === "help")) {
    return { command, file: "", options: { help: "" }, language };
  }

  const options: Options = {};
  const known = optionsOf(command);
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value } = token;
    const option = known.find((candidate) => candidate === token.name);
    if (!option) refuseUse(rawName, (say) => say.unknownOption(known.map((each) => `--${each}`).join(", ")));
    if (option in options) refuseUse(rawName, (say) => say.repeated);
    if (VALUES[option] && (!value || value.startsWith("--")))
      refuseUse(rawName, (say) => say.needsValue(VALUES[option]));
    if (!VALUES[option] && value !== undefined) refuseUse(rawName, (say) => say.takesNoValue);
    options[option] = value ?? "";
  }
  const wanted = command === "serve" ? 0 : 1;
  if (files.length < wanted) refuseUse(command, (say) => say.needsFile(COMMANDS[command].usage));
  if (files.length > wanted) refuseUse(command, (say) => say.extraArgument(files[wanted] ?? ""));
  return { command, file: files[0] ?? "", options, language };
}

/** The help of `serve`, the command that needs no name, lists all the others too. */
export function helpFor(command: CommandName, say: CliMessages): string {
  const entry = (term: string, meaning: string) => `  ${term}\n      ${meaning}`;
  const usages = (command === "serve" ? NAMES : [command]).map((name) =>
    entry(COMMANDS[name].usage, say.commands[name]),
  );
  const options = optionsOf(command).map((name) =>
    entry(`${SHORT[name] ? `-${SHORT[name]}, ` : ""}--${name} ${VALUES[name]}`.trimEnd(), say.optionHelp[name]),
  );
  const sections = [[say.usage, ...usages].join("\n"), say.file, [say.options, ...options].join("\n")];
  return (command === "serve" ? [say.about, ...sections, say.more] : sections).join("\n\n");
}
