import { builtSite } from "../support/browser";
import findBrowser from "../support/findBrowser";
import { PaneDriver } from "../support/pane";

/** Runs `measure` with the built playground open in a browser. */
export async function inPlayground(measure) {
  await findBrowser();
  const site = builtSite();
  await site.start();
  const { newPage } = site;
  site.newPage = async (options) => {
    const page = await newPage(options);
    // The functions that are sent to the page call this helper of tsx's.
    await page.addInitScript("window.__name = (named) => named");
    return page;
  };
  try {
    await measure(await PaneDriver.open(site));
  } finally {
    await site.stop();
  }
}
