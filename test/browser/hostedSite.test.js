import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:https";
import { tmpdir } from "node:os";
import path from "node:path";
import { createCA, createCert } from "mkcert";
import { serveSite } from "../../src/cli/server";
import { Site } from "../../src/cli/site";
import { useBrowser } from "../support/browser";
import { officeJsFileAt } from "../support/excel/officeJs";
import { PaneDriver } from "../support/pane";

const SUB_PATH = "/my-fork/";
const browser = useBrowser();
const folder = mkdtempSync(path.join(tmpdir(), "sheetsift-"));
const notFound = [];
let server;
let base;

beforeAll(async () => {
  const ca = await createCA({ organization: "Test", countryCode: "GB", state: "Test", locality: "Test", validity: 1 });
  server = createServer(await createCert({ ca, domains: ["127.0.0.1"], validity: 1 })).listen(0, "127.0.0.1");
  await once(server, "listening");
  base = `https://127.0.0.1:${server.address().port}${SUB_PATH}`;
  // The Pages action gives the address without its last slash.
  execFileSync(process.execPath, ["dist/sheetsift.cjs", "export", "--url", base.slice(0, -1), "--out", folder]);
  const serve = serveSite(new Site(folder));
  server.on("request", (request, response) => {
    const { url } = request;
    response.on("finish", () => response.statusCode === 404 && notFound.push(url));
    if (!url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    serve(Object.assign(request, { url: url.slice(SUB_PATH.length - 1) }), response);
  });
});
afterEach(() => expect(notFound.splice(0)).toEqual([]));
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

const hosted = {
  async open(file, contextOptions) {
    const page = await browser.newPage({ ...contextOptions, ignoreHTTPSErrors: true });
    await page.context().route(
      (url) => url.origin !== new URL(base).origin,
      (route) => {
        const officeJs = officeJsFileAt(route.request().url());
        return officeJs && existsSync(officeJs) ? route.fulfill({ path: officeJs }) : route.abort();
      },
    );
    await page.goto(base + file);
    return page;
  },
};

describe("an export under a sub-path", () => {
  let driver;
  beforeAll(async () => {
    driver = await PaneDriver.open(hosted);
  });
  afterEach(() => expect(driver.page.problems).toEqual([]));

  test("offers its manifest in three steps, and every address in that manifest answers", async () => {
    const { page } = driver;
    await page.getByRole("button", { name: "Use it in Excel" }).click();
    const steps = page.getByRole("region", { name: "Use it in Excel" });
    expect(await steps.getByRole("listitem").count()).toBe(3);
    expect(await steps.innerText()).not.toContain("sheetsift serve");
    const [download] = await Promise.all([page.waitForEvent("download"), steps.getByRole("link").click()]);
    await page.keyboard.press("Escape");

    const urls = readFileSync(await download.path(), "utf8").match(/(?<=DefaultValue=")https?:[^"]+/g);
    expect(urls).toContain(`${base}taskpane.html`);
    expect(urls.filter((url) => !url.startsWith(base))).toEqual([]);
    const statuses = await page.evaluate((all) => Promise.all(all.map(async (url) => (await fetch(url)).status)), urls);
    expect(statuses).toEqual(urls.map(() => 200));
  });

  test("runs a job in the playground, opens a file, and links to the reference", async () => {
    const { page, pane } = driver;
    await driver.start([["Fruit"], ["pear"], ["fig"]], "A1", "Sort");
    await driver.expectPreview([["Fruit"], ["fig"], ["pear"]]);
    await driver.chooseHelp("All functions");
    await pane.getByRole("button", { name: /^TALLYIFS/ }).click();
    const [help] = await Promise.all([page.context().waitForEvent("page"), pane.getByRole("link").click()]);
    expect(await help.locator(":target").textContent()).toBe("TALLYIFS");
    await help.close();

    // Files are read by a worker, which finds its own scripts.
    await page
      .getByLabel("File to open")
      .setInputFiles({ name: "shops.csv", mimeType: "text/csv", buffer: Buffer.from("Shop,Sales\nLeeds,3\n") });
    await page.getByRole("region", { name: "How the file was read" }).waitFor();
  });

  test("loads the page that Excel loads", async () => {
    const page = await hosted.open("taskpane.html");
    await page.getByRole("searchbox").waitFor();
    expect(page.problems).toEqual([]);
  });
});
