import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { tmpdir } from "node:os";
import path from "node:path";
import { createCA, createCert } from "mkcert";

const home = mkdtempSync(path.join(tmpdir(), "sheetsift-"));
const inHome = (...parts) => path.join(home, ...parts);
const COMMAND = inHome("node_modules/sheetsift/dist/sheetsift.cjs");
const OPTIONS = { cwd: home, encoding: "utf8", env: { ...process.env, HOME: home, USERPROFILE: home } };
const servers = [];

beforeAll(() => {
  execSync(`npm pack --ignore-scripts --pack-destination "${home}"`, { stdio: "pipe" });
  writeFileSync(inHome("package.json"), "{}");
  execSync(`npm install --offline --no-audit ./${readdirSync(home).find((name) => name.endsWith(".tgz"))}`, {
    cwd: home,
    stdio: "pipe",
  });
});
afterAll(async () => {
  await Promise.all(servers.map((server) => server.kill() && once(server, "exit")));
  rmSync(home, { recursive: true });
});

const run = (...args) => spawnSync(process.execPath, [COMMAND, ...args], { ...OPTIONS, timeout: 20_000 });

async function start(...args) {
  const server = spawn(process.execPath, [COMMAND, ...args, "--port", "0"], OPTIONS);
  servers.push(server);
  const printed = String((await once(server.stdout, "data"))[0]);
  return { printed, port: Number(printed.match(/:(\d+)\//)[1]) };
}

async function get(client, options) {
  const [response] = await once(client.request({ host: "127.0.0.1", agent: false, ...options }).end(), "response");
  return { status: response.statusCode, headers: response.headers, body: (await response.toArray()).join("") };
}

async function installCertificate(validity) {
  const ca = await createCA({ organization: "Test", countryCode: "GB", state: "Test", locality: "Test", validity: 1 });
  const { cert, key } = await createCert({ ca, domains: ["127.0.0.1", "localhost"], validity });
  mkdirSync(inHome(".office-addin-dev-certs"), { recursive: true });
  writeFileSync(inHome(".office-addin-dev-certs/localhost.crt"), cert);
  writeFileSync(inHome(".office-addin-dev-certs/localhost.key"), key);
  return ca.cert;
}

test("the package installs alone and links its command", () => {
  expect(readdirSync(inHome("node_modules")).filter((name) => !name.startsWith("."))).toEqual(["sheetsift"]);
  expect(execSync("npm exec --offline -- sheetsift --version", OPTIONS).trim()).toBe(
    require("../../package.json").version,
  );
});

test("sheetsift serves the playground on loopback, and nothing outside the site", async () => {
  const { printed, port } = await start();
  expect(printed).toContain(`http://127.0.0.1:${port}/`);
  expect((await get(http, { port, path: "/" })).body).toContain("Sheetsift playground");
  expect((await get(http, { port, path: "/functions.js?v=1" })).headers["content-type"]).toContain("javascript");
  for (const outside of [
    "/../package.json",
    "/%2e%2e/package.json",
    "/..\\package.json",
    "/sheetsift.cjs",
    "/assets",
    "/%",
  ]) {
    expect((await get(http, { port, path: outside })).status).toBe(404);
  }
  expect((await get(http, { port, path: "/", method: "POST" })).status).toBe(405);
  // A server on every interface would answer at this other loopback address too.
  await expect(get(http, { host: "127.0.0.2", port, signal: AbortSignal.timeout(2000) })).rejects.toThrow();
  expect(run("--port", String(port))).toMatchObject({ status: 1, stderr: expect.stringMatching(/in use.*--port/) });
});

test("sheetsift serve explains a missing or expired certificate, and then serves over HTTPS with CORS", async () => {
  expect(run("serve")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/missing.*office-addin-dev-certs install/s),
  });
  await installCertificate(-1);
  expect(run("serve").stderr).toContain("expired");

  const ca = await installCertificate(1);
  const { printed, port } = await start("serve");
  const manifest = await get(https, { port, ca, path: "/manifest.xml" });
  expect(printed).toContain("Upload My Add-in");
  expect(manifest.headers["access-control-allow-origin"]).toBe("*");
  expect(manifest.body).toContain(`https://localhost:${port}/functions.js`);
  expect(manifest.body).not.toContain("localhost:3000/");
  expect((await get(https, { port, ca, path: "/assets/icon-32.png" })).headers["cache-control"]).toContain("max-age");
});

describe("sheetsift export", () => {
  const urlsIn = (file) => readFileSync(inHome(file), "utf8").match(/(?<=(DefaultValue=|"helpUrl": )")https?:[^"#]+/g);

  test("points every URL at the host, sub-path included, and each is a file", () => {
    const base = "https://example.test/r&d/$&/";
    expect(run("export", "--url", base.slice(0, -1), "--out", "site").status).toBe(0);
    const urls = [
      ...urlsIn("site/manifest.xml").map((url) => url.replaceAll("&amp;", "&")),
      ...urlsIn("site/functions.json"),
    ];
    expect(urls.length).toBeGreaterThan(50);
    expect(urls.filter((url) => !url.startsWith(base) || !existsSync(inHome("site", url.slice(base.length))))).toEqual(
      [],
    );
    expect(readFileSync(inHome("site/manifest.xml"), "utf8")).not.toMatch(/&(?!amp;)/);
    expect(existsSync(inHome("site/sheetsift.cjs"))).toBe(false);
  });

  test("replaces an earlier export, and keeps what others put beside it", () => {
    mkdirSync(inHome("earlier/chunks"), { recursive: true });
    const files = {
      ".sheetsift-export": "manifest.xml\nchunks/old.js\n../package.json\n",
      "manifest.xml": "",
      "chunks/old.js": "",
      CNAME: "",
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(inHome("earlier", name), content);
    expect(run("export", "--url", "https://example.test", "--out", "earlier").status).toBe(0);
    expect(urlsIn("earlier/manifest.xml")).toContain("https://example.test/functions.js");
    expect(["chunks/old.js", "CNAME", "../package.json"].map((name) => existsSync(inHome("earlier", name)))).toEqual([
      false,
      true,
      true,
    ]);
  });

  test("does not touch a folder that it did not write", () => {
    mkdirSync(inHome("mine"));
    writeFileSync(inHome("mine/notes.txt"), "keep");
    expect(run("export", "--url", "https://example.test/", "--out", "mine")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("not empty"),
    });
    expect(readdirSync(inHome("mine"))).toEqual(["notes.txt"]);
  });
});

test.each([
  [["export", "--url", "http://example.test/", "--out", "never"], "HTTPS"],
  [["export", "--url", "https://example.test/?a=1", "--out", "never"], "query"],
  [["export", "--out", "never"], "needs both"],
  [["export", "--url", "https://example.test/", "--out", "package.json"], "is a file"],
  [["--port", "eighty"], "--port must be a number"],
  [["--host", "x"], "Unknown option"],
  [["serve", "--cert", "x"], "go together"],
  [["sever"], 'no command "sever"'],
])("%j is refused in plain words", (args, message) => {
  const { status, stderr } = run(...args);
  expect([status, existsSync(inHome("never"))]).toEqual([1, false]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
