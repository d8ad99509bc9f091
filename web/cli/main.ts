// The `rasterlab` command. A refusal goes to stderr, and the exit status is then 1.
import { version } from "../../package.json";
import { type Language, loadMessages } from "../locales/catalogue.ts";
import { type CliMessages, cliMessages } from "../locales/cli.ts";
import { SceneError } from "../scene/error.ts";
import { helpFor, type Request, readArguments } from "./arguments.ts";
import { commands } from "./commands.ts";
import { serve } from "./serve.ts";

async function perform(request: Request, say: CliMessages): Promise<string | undefined> {
  const { command, options } = request;
  if ("help" in options) return helpFor(command, say);
  if ("version" in options) return version;
  if (command !== "serve") return commands[command](request);
  return say.running(await serve(options.port ?? (process.env.PORT || undefined), options.port ? "--port" : "PORT"));
}

async function main(args: string[]): Promise<void> {
  let language: Language = "en";
  try {
    const request = readArguments(args);
    language = request.language ?? language;
    await loadMessages(language);
    const output = await perform(request, cliMessages[language]);
    if (output !== undefined) console.log(output);
  } catch (error) {
    await loadMessages(language); // A refusal may be worded by a catalogue that was loaded on the way.
    console.error(error instanceof SceneError ? `rasterlab: ${error.describe(language)}` : error);
    process.exitCode = 1;
  }
}

// Not awaited here: the chunks that are loaded on demand import this module, and would wait for it in turn.
void main(process.argv.slice(2));
