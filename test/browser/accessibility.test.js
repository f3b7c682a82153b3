import { WIZARDS } from "../../src/steps/kinds";
import { CUSTOMER_LIST, orderExport, orderFacts } from "../support/analystTables";
import { useBrowser } from "../support/browser";
import { PaneDriver } from "../support/pane";
import { times } from "../support/ranges";

const site = useBrowser();
const kept = orderFacts().filter(({ region }) => region !== "South").length;
let driver;

beforeAll(async () => {
  driver = await PaneDriver.open(site, { viewport: { width: 1300, height: 650 } });
  await driver.page.evaluate(() => (document.getElementById("pane").style.width = "321px"));
  await driver.newSheet(CUSTOMER_LIST);
  await driver.newSheet(orderExport(), "Orders");
});

async function expectAccessible() {
  expect(await driver.axeViolations()).toEqual([]);
  expect(
    await driver.pane
      .locator("html")
      .evaluate((page) => [page.ownerDocument.defaultView.innerWidth, page.scrollWidth <= page.clientWidth]),
  ).toEqual([320, true]);
}

test.each([
  ["light", { colorScheme: "light", forcedColors: "none" }],
  ["dark", { colorScheme: "dark", forcedColors: "none" }],
  ["high-contrast", { colorScheme: "dark", forcedColors: "active" }],
])("every screen fits 320 px and has no axe violations in the %s theme", async (_, media) => {
  await driver.page.emulateMedia(media);
  await driver.select("D5");
  for (const { title } of WIZARDS) {
    await driver.openWizard(title);
    await driver.notices();
    const { y } = await driver.pane.getByRole("region", { name: "The result" }).boundingBox();
    expect(y).toBeLessThan(450);
    await expectAccessible();
  }
  await driver.openWizard("Filter");
  await driver.answer({ Column: "Region", "Values of Region": ["East", "North"] });
  await driver.notices();
  await expectAccessible();
  await driver.button("Then…").click();
  await driver.pane.getByRole("menu").waitFor();
  await expectAccessible();
  await driver.page.keyboard.press("Escape");
  await driver.addStep("Tally");
  await driver.answer({ Count: "Region" });
  await driver.notices();
  expect(await driver.steps()).toEqual([
    `Keep rows where Region is East or North 90 → ${kept}`,
    expect.stringMatching(new RegExp(`Region ${kept} → 2$`)),
  ]);
  await expectAccessible();

  await driver.showSheet("By example");
  await driver.select("F4");
  await driver.openWizard("Show the result you want");
  for (const [typed, choice] of [
    [751, "Choose the nearest steps"],
    [715, "Choose suggestion 1"],
  ]) {
    await driver.setValue("G4", typed);
    await driver.button("Find the steps").click();
    await driver.button(choice).waitFor();
    await expectAccessible();
  }
  await driver.showSheet("Orders");
  await driver.select("D5");

  await driver.openWizard("Look up");
  await driver.answer({ Match: "Similar spellings" });
  await driver.pane.getByRole("region", { name: "Review" }).waitFor();
  await driver.pane.getByText("More options").click();
  await driver.field("Bring").click();
  await expectAccessible();
  await driver.page.keyboard.press("Escape");
  await driver.button("Back").click();
  await expectAccessible();

  await driver.button("Help").click();
  await expectAccessible();
  await driver.page.keyboard.press("Escape");
  await driver.pane.getByRole("searchbox").fill("vlookup");
  await driver.pane.getByRole("button", { name: /^LOOKUPBY/ }).waitFor();
  await expectAccessible();
  await driver.pane.getByRole("searchbox").fill("zebra");
  await expectAccessible();
  await driver.goToStart();
  await driver.button("This workbook").click();
  await driver.pane
    .getByRole("button", { name: /^Turn into values/ })
    .first()
    .click();
  await expectAccessible();
  await driver.chooseHelp("Self-test");
  await expectAccessible();

  await driver.chooseHelp("All functions");
  await driver.pane.getByRole("button", { name: /^SORTMIXED/ }).click();
  await driver.button("Insert example").click();
  await driver.pane.getByRole("alertdialog").waitFor();
  await expectAccessible();
});

test("a wizard can be used by keyboard alone", async () => {
  const { keyboard } = driver.page;
  const focused = () =>
    driver.pane.locator(":focus").evaluate((element) => element.labels?.[0]?.textContent ?? element.textContent);
  async function tabTo(text) {
    for (let presses = 0; !(await focused()).startsWith(text); presses++) {
      expect(presses).toBeLessThan(30);
      await keyboard.press("Tab");
    }
  }
  await driver.newSheet([[1, null, "mine"], [2]]);
  await driver.select("A1");
  await driver.goToStart();
  await driver.button("Help").focus();
  await tabTo("Sort");
  await keyboard.press("Enter");
  await driver.preview();
  await tabTo("Order");
  await keyboard.press("ArrowDown");
  await tabTo("Insert");
  await keyboard.press("Enter");
  await driver.pane.getByRole("alertdialog").waitFor();
  await keyboard.press("Enter");
  expect(await driver.values(await driver.inserted())).toEqual([[2], [1]]);
});

test("one of 100 columns is found by typing, and chosen by keyboard", async () => {
  const headings = times(100, (at) => `Measure ${at + 1}`);
  await driver.start(
    [
      ["Site", ...headings],
      ["a", ...times(100, (at) => 11 + at)],
    ],
    "A2",
    "Group",
  );
  await driver.field("Values").pressSequentially("sure 77");
  await driver.field("Values").press("Enter");
  await driver.expectPreview([
    ["Site", "Measure 100", "Measure 77"],
    ["a", "110", "87"],
  ]);
  await driver.button("Remove Measure 77 from Values").waitFor();
});
