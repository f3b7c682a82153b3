/** The page that frames the add-in, as Excel on the web does. It answers Office.js's messages through `window.sync`. */
export function hostPage(origin, addIn, requirements) {
  const name = JSON.stringify({ xdmInfo: `conversation|add-in|${origin}/`, serializerVersion: 1 });
  const source = `${addIn}/taskpane.html?_host_Info=Excel$Web$16.00$en-US$$$$19`;
  return `<!doctype html>
    <body style="margin: 0">
      <iframe id="pane" name='${name}' src="${source}" style="width: 100vw; height: 100vh; border: 0; display: block"
        sandbox="allow-scripts allow-forms allow-same-origin allow-popups allow-downloads"></iframe>
      <script>(${answerOfficeJs})(${JSON.stringify({ addIn, requirements })})</script>`;
}

function answerOfficeJs({ addIn, requirements }) {
  const KIND = { answer: 0, event: 1 };
  const MOST_BYTES = 5 * 2 ** 20;
  const SLICE_BYTES = 4 * 2 ** 20;
  const TOO_LARGE = 5103;
  const COMMAND_COMPLETED = 94;
  const FILE = { open: 77, slice: 80, refused: 2000 };
  const commandsHeard = Promise.withResolvers();
  const runningCommands = [];

  function send({ _actionName, _correlationId }, _responseType, _data) {
    const envelope = { _messageType: 1, _conversationId: "conversation", _errorCode: 0 };
    frames[0].postMessage(JSON.stringify({ ...envelope, _actionName, _correlationId, _responseType, _data }), addIn);
  }

  // Office.js numbers the fields: a file's handle and size, and a slice's data and size.
  function openedFile(bytes) {
    return bytes ? { Version: 1, Error: 0, 0: 1, 1: bytes.length } : { Version: 1, Error: FILE.refused };
  }

  function sliceOf(bytes, index) {
    const slice = bytes.slice(index * SLICE_BYTES, (index + 1) * SLICE_BYTES);
    return { Version: 1, Error: 0, 0: slice, 1: slice.length };
  }

  function answerTo({ _actionName, _data }) {
    if (_actionName === "ContextActivationManager_getAppContextAsync") {
      const app = { _id: "add-in", _appName: 16, _appVersion: "16.0", _appUILocale: "en-US", _dataLocale: "en-US" };
      const control = { _docUrl: "", _clientMode: 1, _settings: [], _reason: "inserted", _osfControlType: 1 };
      return { ...app, ...control, _requirementMatrix: JSON.stringify(requirements) };
    }
    if (_actionName === "appCommandInvoked") setTimeout(commandsHeard.resolve);
    if (_data?.DdaMethod?.DispatchId === COMMAND_COMPLETED) runningCommands[_data[0]](_data[1]);
    if (_data?.DdaMethod?.DispatchId === FILE.open) return window.fileBytes().then(openedFile);
    if (_data?.DdaMethod?.DispatchId === FILE.slice)
      return window.fileBytes().then((bytes) => sliceOf(bytes, _data[3]));
    if (_actionName !== "executeMethod" || !_data.ArrayData) return { Version: 1, Error: 0 };
    const { 4: body, 6: flags } = _data.ArrayData;
    if (body.length > MOST_BYTES) return { Version: 1, Error: TOO_LARGE };
    return window.sync(body, flags).then((answer) => ({ Version: 1, Error: 0, Data: [200, [], answer] }));
  }

  window.raise = (entry) => send({ _actionName: "richApiMessage" }, KIND.event, { ArrayData: [entry] });
  /** Chooses a menu item. Resolves to Office.js's status, 0 for success, once the add-in has completed it. */
  window.runCommand = async (functionName) => {
    await commandsHeard.promise;
    return new Promise((resolve) => {
      const id = String(runningCommands.push(resolve) - 1);
      send({ _actionName: "appCommandInvoked" }, KIND.event, [id, functionName, "{}"]);
    });
  };
  addEventListener("message", async ({ data }) => {
    const message = JSON.parse(data);
    send(message, KIND.answer, await answerTo(message));
  });
}
