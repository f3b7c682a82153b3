// This page is also the functions' runtime, so React and the wizards load only after Office is ready.
void Office.onReady(async () => {
  const { mountPane } = await import(/* webpackChunkName: "pane" */ "../mount");
  mountPane();
});
