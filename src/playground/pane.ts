import { showLoadFailure } from "../taskpane/loadFailure";
import(/* webpackChunkName: "pane" */ "../taskpane/mount")
  .then(({ mountPane }) => mountPane(window.parent.workbook))
  .catch(showLoadFailure);

// The focus is in this frame after an insert, so the sheet would never hear Ctrl+Z.
addEventListener("keydown", (event) => {
  const isTyping = event.target instanceof HTMLInputElement && event.target.type !== "checkbox";
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || isTyping || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  void (key === "y" || event.shiftKey ? window.parent.univerAPI.redo() : window.parent.univerAPI.undo());
});
