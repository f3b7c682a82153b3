import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { serveSite } from "../../src/cli/server";
import { Site } from "../../src/cli/site";

/** Serves `dist` on loopback and starts a browser, for the tests of one file. */
export function useBrowser() {
  const site = builtSite();
  beforeAll(() => site.start());
  afterAll(() => site.stop());
  return site;
}

export function builtSite() {
  let server;
  let browser;
  const site = {
    /** A page that notes its own errors, and what its security policy stops, in `problems`. */
    async newPage(contextOptions) {
      const context = await browser.newContext({ viewport: { width: 1440, height: 800 }, ...contextOptions });
      const page = await context.newPage();
      page.setDefaultTimeout(30_000);
      page.problems = [];
      page.on("pageerror", (error) => page.problems.push(String(error)));
      page.on(
        "console",
        (message) => /Content Security Policy/.test(message.text()) && page.problems.push(message.text()),
      );
      return page;
    },

    /** A built page, whose requests to any other origin are recorded and stopped. */
    async open(file, contextOptions) {
      const page = await site.newPage(contextOptions);
      await page.context().route(
        (url) => url.origin !== site.origin,
        (route) => {
          page.problems.push(`outside request: ${route.request().url()}`);
          return route.abort();
        },
      );
      await page.goto(`${site.origin}/${file}`);
      return page;
    },
  };

  site.start = async () => {
    server = createServer(serveSite(new Site("dist"))).listen(0, "127.0.0.1");
    await once(server, "listening");
    site.origin = `http://127.0.0.1:${server.address().port}`;
    browser = await chromium.launch({
      executablePath: process.env.BROWSER_PATH,
      args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
  };
  site.stop = async () => {
    await browser?.close();
    server.close();
  };
  return site;
}

/** Repeats an assertion until it holds, for results that the page works out in its own time. */
export async function eventually(assertion, seconds = 20) {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
