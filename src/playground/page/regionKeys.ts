/** F6 and Shift+F6 move the keyboard between the header, the grid and the pane, as the grid keeps Tab for itself. */
import { ILayoutService } from "@univerjs/preset-sheets-core";
import type { Univer } from "@univerjs/presets";

const CONTROLS = "button:enabled, input:enabled, select:enabled, a[href]";

export function connectRegionKeys(univer: Univer, pane: HTMLIFrameElement): void {
  const header = document.querySelector("header") as HTMLElement;
  const grid = document.getElementById("sheet") as HTMLElement;
  const regions = [
    { element: header, focus: () => focusFirstControl(header) },
    { element: grid, focus: () => univer.__getInjector().get(ILayoutService).focus() },
    { element: pane, focus: () => focusFirstControl(pane.contentDocument?.body) },
  ];

  function onKey(event: KeyboardEvent): void {
    if (event.key !== "F6") return;
    event.preventDefault();
    event.stopPropagation();
    const current = regions.findIndex(({ element }) => element.contains(document.activeElement));
    // The grid types into an element that may stand outside it.
    const from = current < 0 ? 1 : current;
    regions.at((from + (event.shiftKey ? -1 : 1)) % regions.length)?.focus();
  }

  addEventListener("keydown", onKey, true);
  pane.addEventListener("load", () => pane.contentWindow?.addEventListener("keydown", onKey, true));
}

function focusFirstControl(region: HTMLElement | undefined): void {
  const controls = Array.from(region?.querySelectorAll<HTMLElement>(CONTROLS) ?? []);
  controls.find((control) => control.tabIndex >= 0 && control.offsetParent !== null)?.focus();
}
