import { showLoadFailure } from "../taskpane/loadFailure";
import(/* webpackChunkName: "pane" */ "../taskpane/mount")
  .then(({ mountPane }) => mountPane(window.parent.workbook))
  .catch(showLoadFailure);
