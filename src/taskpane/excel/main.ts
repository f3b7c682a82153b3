// This page is also the functions' runtime, so React and the wizards load only after Office is ready.
void Office.onReady(async () => {
  const [{ mountPane }, { ExcelWorkbook }] = await Promise.all([
    import(/* webpackChunkName: "pane" */ "../mount"),
    import(/* webpackChunkName: "excel" */ "./excelWorkbook"),
  ]);
  mountPane(new ExcelWorkbook(), Office.context.officeTheme?.bodyBackgroundColor);
});
