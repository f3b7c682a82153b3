import { once } from "node:events";
import type { RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { Failure } from "./failure";
import type { Site } from "./site";

export const LOOPBACK = "127.0.0.1";

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".xml": "application/xml",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** Excel on the web fetches the add-in from its own origin, which is a public site reaching into this machine. */
const CROSS_ORIGIN = { "Access-Control-Allow-Origin": "*", "Access-Control-Allow-Private-Network": "true" };

/** Answers from a fixed list of files, so no path in a request ever reaches the file system. */
export function serveSite(site: Site, { forExcel = false } = {}): RequestListener {
  return ({ method, url = "/", socket }, response) => {
    if (forExcel) response.setHeaders(new Map(Object.entries(CROSS_ORIGIN)));
    if (method === "OPTIONS") return void response.writeHead(204).end();
    if (method !== "GET" && method !== "HEAD")
      return void response.writeHead(405, { Allow: "GET, HEAD, OPTIONS" }).end();

    const name = url.split("?")[0].slice(1) || "index.html";
    const body = readIfThere(site, name, forExcel ? `https://localhost:${socket.localPort}/` : undefined);
    if (!body) return void response.writeHead(404).end("Not found");
    response.writeHead(200, {
      "Content-Type": CONTENT_TYPES[path.extname(name)] ?? "application/octet-stream",
      // Office shows an icon only if it may be cached.
      "Cache-Control": name.startsWith("assets/") ? "public, max-age=86400" : "no-cache",
      "X-Content-Type-Options": "nosniff",
    });
    response.end(body);
  };
}

function readIfThere(site: Site, name: string, base: string | undefined): Buffer | null {
  try {
    return site.names.has(name) ? site.read(name, base) : null;
  } catch {
    return null; // A new build has removed it.
  }
}

/** Listens on loopback alone, and gives the port. */
export async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    const reason =
      code === "EADDRINUSE" ? "is in use by another program" : "needs permissions that this user does not have";
    throw new Failure(
      `Port ${port} ${reason}. Choose another with --port, such as --port ${port < 1024 || port === 65_535 ? 3001 : port + 1}.`,
    );
  }
  return (server.address() as AddressInfo).port;
}
