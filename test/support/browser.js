import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { serveSite } from "../../src/cli/server";
import { Site } from "../../src/cli/site";

/** Serves `dist` on loopback and starts a browser, for the tests of one file. */
export function useBrowser() {
  let server;
  let browser;
  const site = {
    /** A page whose requests to any other origin are answered from `outside`, or recorded and stopped. */
    async open(file, { outside = {}, ...contextOptions } = {}) {
      const context = await browser.newContext({ viewport: { width: 1440, height: 800 }, ...contextOptions });
      const page = await context.newPage();
      page.setDefaultTimeout(30_000);
      page.problems = [];
      page.on("pageerror", (error) => page.problems.push(String(error)));
      page.on(
        "console",
        (message) => /Content Security Policy/.test(message.text()) && page.problems.push(message.text()),
      );
      await context.route(
        (url) => url.origin !== site.origin,
        (route) => {
          const url = route.request().url();
          if (url in outside)
            return route.fulfill({
              contentType: "text/javascript",
              headers: { "Access-Control-Allow-Origin": "*" },
              body: outside[url],
            });
          page.problems.push(`outside request: ${url}`);
          return route.abort();
        },
      );
      await page.goto(`${site.origin}/${file}`);
      return page;
    },
  };

  beforeAll(async () => {
    server = createServer(serveSite(new Site("dist"))).listen(0, "127.0.0.1");
    await once(server, "listening");
    site.origin = `http://127.0.0.1:${server.address().port}`;
    browser = await chromium.launch({
      executablePath: process.env.BROWSER_PATH,
      args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });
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
