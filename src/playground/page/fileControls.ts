import type { FileActions } from "./fileActions";

export function connectFileControls(actions: FileActions, pane: HTMLIFrameElement): void {
  const input = document.getElementById("file") as HTMLInputElement;
  const [open, save] = ["open", "save"].map((id) => document.getElementById(id) as HTMLButtonElement);
  const openAll = (files: FileList | null | undefined) => Array.from(files ?? []).forEach((file) => actions.open(file));
  open.addEventListener("click", () => input.click());
  save.addEventListener("click", () => actions.save());
  input.addEventListener("change", () => {
    openAll(input.files);
    // Lets the same file be chosen again.
    input.value = "";
  });
  for (const control of [input, open, save]) control.disabled = false;

  function takeDrops(target: Window | null): void {
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle("dropping", event.type === "dragover");
      if (event.type === "drop") openAll(event.dataTransfer.files);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const)
      target?.addEventListener(type, onDrag, { capture: true });
  }
  takeDrops(window);
  pane.addEventListener("load", () => takeDrops(pane.contentWindow));
}
