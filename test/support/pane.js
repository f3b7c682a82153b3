import { readFileSync } from "node:fs";
import { ExcelSheet } from "./excel/excelSheet";
import { Playground } from "./playground";

/** Adds the steps that a person takes in the pane to a host, which has a `page` and its `pane`. */
const withPaneSteps = (Host) =>
  class extends Host {
    button(name) {
      return this.pane.getByRole("button", { name, exact: true });
    }

    async openWizard(title) {
      await this.pane.getByRole("tab", { name: "Wizards" }).click();
      if (await this.button("Back").isVisible()) await this.button("Back").click();
      await this.pane.getByRole("button", { name: new RegExp(`^${title}`) }).click();
    }

    /** Sets fields by their labels: true or false ticks a box, and a text picks a choice or is typed. */
    async answer(answers) {
      for (const [label, value] of Object.entries(answers)) {
        const field = this.pane.getByLabel(label, { exact: true });
        if (typeof value === "boolean") await field.setChecked(value);
        else if ((await field.evaluate((element) => element.tagName)) === "SELECT")
          await field.selectOption({ label: value });
        else await field.fill(value);
      }
    }

    async preview() {
      const grid = this.pane.getByRole("group", { name: "Preview" });
      return grid.evaluate((element) =>
        Array.from(element.querySelectorAll("tr"), (row) => Array.from(row.cells, (cell) => cell.textContent)),
      );
    }

    formula() {
      return this.pane.getByRole("group", { name: "Formula" }).locator("code").textContent();
    }

    notices() {
      return this.pane.getByRole("list", { name: "Noticed in the data" }).getByRole("listitem").allTextContents();
    }

    /** Waits for an insert to end, and gives the address that the pane reports. */
    async inserted() {
      return (await this.pane.getByText(/^Inserted at/).textContent()).match(/at (\S+?)[ .]/)[1];
    }

    async insert(form, place = "Beside the data") {
      await this.answer({ "Insert as": form, Where: place });
      await this.button("Insert").click();
      return this.inserted();
    }

    /** Runs the self-test, and gives its report. */
    async selfTest() {
      await this.pane.getByRole("tab", { name: "Self-test" }).click();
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
