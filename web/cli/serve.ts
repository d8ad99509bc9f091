// The built site, for this machine only.
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { refuseUse } from "./arguments.ts";
import { SITE } from "./files.ts";

const HOST = "127.0.0.1";
const DEFAULT_PORT = 4173;
const PORTS_TRIED = 100;
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".woff2": "font/woff2",
};

/** Only a name that the site's folder lists is answered, so no address can reach outside it. */
const answer: RequestListener = async ({ url = "/" }, response) => {
  const folder = fileURLToPath(SITE);
  const name = url.split("?")[0]?.slice(1).replaceAll("/", sep) || "index.html";
  try {
    if (!readdirSync(folder, { recursive: true, encoding: "utf8" }).includes(name)) throw new RangeError(name);
    const body = await readFile(join(folder, name));
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    // A page that is being written elsewhere on this machine may load the element from here.
    response.writeHead(200, { "content-type": type, "cache-control": "no-cache", "access-control-allow-origin": "*" });
    response.end(body);
  } catch {
    response.writeHead(404).end();
  }
};

/** Starts the server, and returns its address. Without a port, it takes the first free one from the default. */
export async function serve(asked: string | undefined, askedBy: string): Promise<string> {
  const first = Number(asked ?? DEFAULT_PORT);
  if (!Number.isInteger(first) || first < 0 || first > 65535) refuseUse(askedBy, (say) => say.notPort(asked ?? ""));
  for (let port = first; ; port++) {
    const server = createServer(answer).listen(port, HOST);
    try {
      await once(server, "listening");
      return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (asked !== undefined || port - first === PORTS_TRIED)
        refuseUse(askedBy, (say) => say.cannotListen(port, code));
    }
  }
}
