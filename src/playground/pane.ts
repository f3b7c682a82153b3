void import(/* webpackChunkName: "pane" */ "../taskpane/mount").then(({ mountPane }) =>
  mountPane(window.parent.workbook),
);
