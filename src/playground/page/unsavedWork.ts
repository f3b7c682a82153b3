import { IUndoRedoService, type Univer } from "@univerjs/presets";

/** Tells by the undo history whether anything has changed since the last open or save, and asks before the page is left. */
export class UnsavedWork {
  private lastKept: unknown = null;

  constructor(private readonly univer: Univer) {
    addEventListener("beforeunload", (event) => {
      if (this.exists) event.preventDefault();
    });
  }

  get exists(): boolean {
    return this.lastStep !== this.lastKept;
  }

  get lastStep(): unknown {
    return this.univer.__getInjector().get(IUndoRedoService).pitchTopUndoElement() ?? null;
  }

  noteKept(step = this.lastStep): void {
    this.lastKept = step;
  }
}
