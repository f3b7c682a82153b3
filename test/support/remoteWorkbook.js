/** Stands in for the `workbook` of a page or frame, and forwards each call to it. */
export function remoteWorkbook(frame) {
  async function call(name, method, args) {
    const { value, failure } = await frame.evaluate(
      ([name, method, args]) =>
        window[name][method](...args).then(
          (value) => ({ value }),
          ({ message, kind, code }) => ({ failure: { message, kind, code } }),
        ),
      [name, method, args],
    );
    if (failure) throw Object.assign(new Error(), failure);
    return value;
  }

  /** Holds an edit open in the page while `change` runs here, as often as the page asks for it. */
  async function edit(change) {
    await frame.evaluate(() => {
      const next = () => new Promise((resolve) => (window.step = resolve));
      window.nextStep = next();
      const hold = (editor) =>
        new Promise((commit, fail) => {
          Object.assign(window, { editor });
          window.finish = (failure) => {
            window.nextStep = next();
            return failure ? fail(Object.assign(new Error(), failure)) : commit();
          };
          window.step({ wantsChange: true });
        });
      window.workbook.edit(hold).then(
        () => window.step({}),
        ({ message, kind }) => window.step({ failure: { message, kind } }),
      );
    });
    for (;;) {
      const { wantsChange, failure } = await frame.evaluate(() => window.nextStep);
      if (failure) throw Object.assign(new Error(), failure);
      if (!wantsChange) return;
      const failed = await change(remote("editor")).then(
        () => null,
        ({ message, kind, code }) => ({ message, kind, code }),
      );
      await frame.evaluate((failed) => window.finish(failed), failed);
    }
  }

  function remote(name) {
    return new Proxy({}, { get: (_, method) => (method === "edit" ? edit : (...args) => call(name, method, args)) });
  }
  return remote("workbook");
}
