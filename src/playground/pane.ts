void import(/* webpackChunkName: "pane" */ "../taskpane/mount").then(({ mountPane }) => mountPane());
