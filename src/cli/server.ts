import { readFile } from "node:fs/promises";
import type { RequestListener } from "node:http";
import path from "node:path";
import { siteFiles } from "./site";

const CONTENT_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".xml": "application/xml",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** Answers from a fixed list of files, so no path in a request ever reaches the file system. */
export function serveSite(folder: string): RequestListener {
  const files = siteFiles(folder);
  return (request, response) => {
    const name = (request.url ?? "/").split("?")[0].slice(1) || "index.html";
    const file = files.get(name);
    if (!file) return void response.writeHead(404).end("Not found");
    readFile(file).then(
      (body) => response.writeHead(200, { "Content-Type": CONTENT_TYPES[path.extname(name)] }).end(body),
      () => response.writeHead(404).end("Not found"),
    );
  };
}
