import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { once } from "node:events";
import { join } from "node:path";
import { promisify } from "node:util";
import { packages } from "../../scripts/workspace.js";
import { createProject } from "./project";

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

const imports = Object.fromEntries(packages.map(({ name }) => [name, `/node_modules/${name}/dist/index.js`]));

const page = (script: string): string => `<!doctype html>
  <pre id="output"></pre>
  <script nonce="test" type="importmap">${JSON.stringify({ imports })}</script>
  <script nonce="test">
    console.log = (line) => output.append(line + "\\n");
    onerror = (message) => console.log(message);
  </script>
  <script type="module" src="/${script}"></script>`;

/** Loads a module on a localhost page whose Content Security Policy forbids eval. Returns what it logged. */
export async function runInChromium(folder: string, script: string): Promise<string> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, "http://localhost");
    response.setHeader("Content-Security-Policy", "default-src 'self' 'nonce-test'");
    response.setHeader("Content-Type", pathname === "/" ? "text/html" : "text/javascript");
    const body = pathname === "/" ? page(script) : await readFile(join(folder, pathname)).catch(() => null);
    response.writeHead(body ? 200 : 404).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const args = [...FLAGS, `--user-data-dir=${createProject()}`, "--dump-dom", url];
    const { stdout } = await promisify(execFile)(process.env.CHROMIUM ?? "chromium", args, {
      timeout: 120_000,
    });
    return /<pre id="output">([^]*?)<\/pre>/.exec(stdout)?.[1] ?? stdout;
  } finally {
    server.close();
  }
}
