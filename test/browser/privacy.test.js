import { readdirSync, readFileSync } from "node:fs";
import { eventually, useBrowser } from "../support/browser";
import { PaneDriver } from "../support/pane";

const site = useBrowser();

test.each(readdirSync("dist").filter((name) => name.endsWith(".html")))(
  "%s allows no origin but its own and Office.js's",
  (name) => {
    const [, policy] = readFileSync(`dist/${name}`, "utf8").match(
      /http-equiv="Content-Security-Policy"\s+content="([^"]+)"/,
    );
    const hosts = policy.split(";").flatMap((directive) => {
      const [kind, ...sources] = directive.trim().split(" ");
      return sources.filter((source) => !/^('.*'|data:|blob:)$/.test(source)).map((source) => `${kind} ${source}`);
    });
    expect(policy).toMatch(/^default-src '(self|none)';/);
    expect(hosts).toEqual(
      name === "taskpane.html"
        ? [
            "script-src https://officeapis.public.onecdn.static.microsoft",
            "script-src https://appsforoffice.microsoft.com",
            "script-src https://ajax.aspnetcdn.com",
            "frame-src https://officeapis.public.onecdn.static.microsoft",
            "frame-src https://appsforoffice.microsoft.com",
          ]
        : [],
    );
  },
);

test("using the playground makes no outside request, and the policy would stop one", async () => {
  const driver = await PaneDriver.open(site);
  const { page, pane } = driver;
  await driver.enter("N1", "=SIFT.TALLY(A2:A15)");
  await driver.select("A1");
  await driver.openWizard("Group and summarise");
  await driver.insert("Plain values", "On a new sheet");
  await driver.chooseHelp("All functions");
  await pane.getByRole("button", { name: /^TALLYIFS/ }).click();
  const [help] = await Promise.all([page.context().waitForEvent("page"), pane.getByRole("link").click()]);
  expect(await help.locator(":target").textContent()).toBe("TALLYIFS");
  expect(page.problems).toEqual([]);

  // Another origin, though the same test server.
  await page.evaluate((origin) => fetch(origin.replace("127.0.0.1", "localhost")).catch(() => {}), site.origin);
  await eventually(() => expect(page.problems[0]).toContain("Content Security Policy"));
});
