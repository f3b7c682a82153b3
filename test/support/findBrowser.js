import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const COMMANDS = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_APPS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

function installedBrowsers() {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const within = (folders, names) =>
    folders.filter(Boolean).flatMap((folder) => names.map((name) => path.join(folder, name)));
  return [
    ...within(PATH.split(path.delimiter), COMMANDS),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...within([PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA], WINDOWS_APPS),
    chromium.executablePath(),
  ].filter((file) => existsSync(file));
}

/** The Chromium that came with `npm ci`. */
async function packagedBrowser() {
  // Only under this setting does the package also unpack the system libraries that a bare Linux lacks.
  process.env.AWS_LAMBDA_JS_RUNTIME = "nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  return packaged.executablePath();
}

function downloadedBrowser() {
  execFileSync(process.execPath, ["node_modules/playwright-core/cli.js", "install", "chromium"], { stdio: "inherit" });
  return chromium.executablePath();
}

/** Jest's global set-up: finds or fetches a browser, or fails the run. */
export default async function findBrowser() {
  const isPackaged = process.platform === "linux" && process.arch === "x64";
  process.env.BROWSER_PATH ||= installedBrowsers()[0] ?? (isPackaged ? await packagedBrowser() : downloadedBrowser());
}
