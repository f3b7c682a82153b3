import { readFileSync } from "node:fs";
import { eventually } from "./browser";
import { ExcelSheet } from "./excel/excelSheet";
import { Playground } from "./playground";

/** Adds the steps that a person takes in the pane to a host, which has a `page` and its `pane`. */
const withPaneSteps = (Host) =>
  class extends Host {
    button(name) {
      return this.pane.getByRole("button", { name, exact: true });
    }

    /** Puts rows on a new sheet, selects a cell and opens a wizard. */
    async start(rows, cell, title, name) {
      if (await this.button("Back").isVisible()) await this.button("Back").click();
      await this.newSheet(rows, name);
      await this.select(cell);
      await this.openWizard(title);
    }

    expectPreview(rows) {
      const trimmed = async () => (await this.preview()).map((row) => row.map((text) => text.trim()));
      return eventually(async () => expect(await trimmed()).toEqual(rows), 8);
    }

    /** Goes to the start page, with nothing in its search box. */
    async goToStart() {
      if (await this.button("Back").isVisible()) await this.button("Back").click();
      const searchBox = this.pane.getByRole("searchbox", { name: "Search jobs and functions" });
      if (await searchBox.inputValue()) await searchBox.clear();
    }

    async chooseHelp(name) {
      await this.goToStart();
      await this.button("Help").click();
      await this.pane.getByRole("menuitem", { name }).click();
    }

    async openWizard(title) {
      await this.goToStart();
      await this.pane.getByRole("button", { name: new RegExp(`^${title}`) }).click();
    }

    /** Sets fields by their labels: true or false ticks a box, a text is chosen or typed, and a list is all that is picked or ticked. */
    async answer(answers) {
      for (const [label, value] of Object.entries(answers)) {
        await this.pane.getByText("More options").waitFor();
        if (Array.isArray(value) && /^Values( \d)? of /.test(label)) {
          await this.#tickOnly(label, value);
          continue;
        }
        const field = this.field(label);
        if (!(await field.isVisible())) await this.pane.getByText("More options").click();
        const kind = await field.evaluate((element) => element.role ?? element.tagName);
        if (typeof value === "boolean") await field.setChecked(value);
        else if (Array.isArray(value)) await this.#pickOnly(label, value);
        else if (kind === "combobox") await this.pick(label, value);
        else if (kind === "SELECT") await field.selectOption({ label: value });
        else await field.fill(value);
      }
    }

    /** Where a notice offers a field too, that one. */
    field(label) {
      return this.pane.getByLabel(label, { exact: true }).and(this.pane.locator("input, select")).last();
    }

    async pick(label, name) {
      await this.field(label).click();
      await this.pane.getByRole("option", { name, exact: true }).and(this.pane.locator("div")).click();
    }

    async #pickOnly(label, names) {
      const chips = this.pane.getByRole("button", { name: new RegExp(`^Remove .* from ${label}$`) });
      while ((await chips.count()) > 0) await chips.first().click();
      for (const name of names) await this.pick(label, name);
    }

    async #tickOnly(label, names) {
      const group = this.pane.getByRole("group", { name: label, exact: true });
      const box = (name) => group.getByRole("checkbox", { name, exact: true });
      const search = group.getByLabel("Find a value");
      await group.waitFor();
      const isLong = await search.isVisible();
      for (const name of names) {
        // A long list shows only its first values and those that are ticked.
        if (isLong) await search.fill(name === "(blank)" ? "" : name);
        await box(name).check();
      }
      if (isLong) await search.clear();
      const ticked = await group
        .getByRole("checkbox", { checked: true })
        .evaluateAll((boxes) => boxes.map(({ labels }) => labels[0].textContent));
      for (const name of ticked) if (!names.includes(name)) await box(name).click();
    }

    /** Adds a step after the chosen one. */
    async addStep(title) {
      const count = Math.max(1, (await this.steps()).length);
      await this.button("Then…").click();
      await this.pane.getByRole("menuitem", { name: title }).click();
      await this.#stepItems().nth(count).waitFor();
    }

    /** Each step's words and then its counts, as "Sum of Sales by Shop 3 → 2". A lone step is not listed. */
    async steps() {
      return (await this.#stepItems().allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
    }

    #stepItems() {
      return this.pane.getByRole("list", { name: "Steps" }).getByRole("listitem");
    }

    /** Without the source's cells that are shown beside it. */
    async preview() {
      const grid = this.pane.getByRole("group", { name: "Preview" });
      return grid.evaluate((element) =>
        Array.from(element.querySelectorAll("tr"), (row) =>
          Array.from(row.querySelectorAll(":scope > :not([data-context])"), (cell) => cell.textContent),
        ),
      );
    }

    counts() {
      return this.pane.getByText(/ in, .* out\.$/).textContent();
    }

    formula() {
      return this.pane.getByRole("group", { name: "Formula" }).locator("code").textContent();
    }

    async notices() {
      await this.pane.locator("section[aria-busy=false]").waitFor();
      return this.pane.getByRole("list", { name: "Noticed in the data" }).locator("li > span").allTextContents();
    }

    async reopen(address) {
      if (await this.button("Back").isVisible()) await this.button("Back").click();
      await this.select(address);
      await this.button("Edit the selected result").click();
    }

    /** Waits for an insert to end, and gives the address that the pane reports. */
    async inserted() {
      return (await this.pane.getByText(/^Inserted at/).textContent()).match(/at (\S+?)[ .]/)[1];
    }

    async insert(form, place) {
      await this.preview();
      await this.answer({ ...(form && { "Insert as": form }), ...(place && { Where: place }) });
      await this.button("Insert").click();
      return this.inserted();
    }

    /** Runs the self-test, and gives its report. */
    async selfTest() {
      await this.chooseHelp("Self-test");
      await this.button("Run the self-test").click();
      await this.button("Add the sheet and run").click();
      return this.pane.getByRole("group", { name: "Report" }).locator("code").textContent({ timeout: 80_000 });
    }

    async axeViolations() {
      const frame = this.page.frame({ url: /pane\.html/ });
      await frame.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
      await frame.evaluate(() =>
        Promise.all(
          document
            .getAnimations()
            .filter((running) => running.effect.getTiming().iterations !== Infinity)
            .map(({ finished }) => finished.catch(() => {})),
        ),
      );
      const { violations } = await frame.evaluate(() => window.axe.run());
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    }
  };

export const PaneDriver = withPaneSteps(Playground);
export const ExcelDriver = withPaneSteps(ExcelSheet);

const HOSTS = {
  playground: (site) => PaneDriver.open(site),
  "stand-in for a new Excel": (site) => ExcelDriver.open(site),
  "stand-in for an old Excel": (site) => ExcelDriver.open(site, { edition: "old" }),
};

/** Declares the same tests for each host. `declare` gets a function that gives the host's driver. */
export function inEachHost(site, declare, { withOldExcel = true } = {}) {
  describe.each(Object.keys(HOSTS).slice(0, withOldExcel ? 3 : 2))("in the %s", (host) => {
    let driver;
    beforeAll(async () => {
      driver = await HOSTS[host](site);
    });
    afterEach(() => expect(driver.page.problems.splice(0)).toEqual([]));
    afterAll(() => driver.page.close());
    declare(() => driver);
  });
}
