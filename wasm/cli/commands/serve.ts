import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { Server } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { PlannerError } from "#shared";
import { type Command, ExitStatus } from "../command.ts";
import { causeOf } from "../terminal.ts";

const LOOPBACK = "127.0.0.1";
const DEFAULT_PORT = 8080;

export const serve: Command = {
  summary: "Serve the planning page to this computer only.",
  operands: "",
  flags: {
    Options: {
      port: { value: "N", help: `by default ${DEFAULT_PORT}, or a free one if that is taken` },
    },
  },
  examples: ["serve", "serve --port 3000"],
  async run(args) {
    const port = args.wholeNumber("port", 0, 65_535);
    const server = await pageServer(readPage());
    try {
      await listen(server, port ?? DEFAULT_PORT);
    } catch (error) {
      const text = `Cannot listen on port ${port}: ${causeOf(error)}. Try another --port.`;
      if (port !== undefined) throw PlannerError.of("cannot-listen", text);
      await listen(server, 0);
    }
    const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
    process.stdout.write(`Firefly Planner is at ${address} (Ctrl-C stops it)\n`);
    return ExitStatus.ok;
  },
};

function readPage(): Buffer {
  try {
    return readFileSync(createRequire(import.meta.url).resolve("#page"));
  } catch {
    throw PlannerError.of("no-page", 'The page is not built yet. Run "npm run build".');
  }
}

/** The page is one file held in memory, so no request can reach the disk. */
async function pageServer(page: Buffer): Promise<Server> {
  // Loaded here, so that the other commands start sooner.
  const { createServer } = await import("node:http");
  return createServer(({ method, url = "" }, response) => {
    if (!/^\/(index\.html)?(\?|$)/.test(url)) {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("The planner is at /\n");
    } else if (method !== "GET" && method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
    } else {
      response.writeHead(200, {
        "Content-Type": "text/html; charset=utf-8",
        "Content-Length": page.length,
        "Cache-Control": "no-cache",
        "X-Content-Type-Options": "nosniff",
      });
      response.end(page);
    }
  });
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, LOOPBACK), "listening");
}
