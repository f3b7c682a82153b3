import { readFileSync } from "node:fs";
import vm from "node:vm";

const RUNTIME = require.resolve("@microsoft/office-js/dist/custom-functions-runtime.js");
const MESSAGE = { response: 2, event: 3 };
const EVENT = { invoke: 1000, cancel: 1001 };
const FLAG = { cancelable: 1, richValues: 8 };
const ERROR_NAMES = new Map([
  [1, "#N/A"],
  [7, "#VALUE!"],
]);

/** The production bundle inside Microsoft's custom-functions runtime, with this class in Excel's place. */
export class OfficeRuntime {
  metadata = JSON.parse(readFileSync("dist/functions.json", "utf8"));
  #pending = new Map();
  #lastId = 0;
  #timers = [];
  #bridge = { sendMessageToHost: (json) => this.#receive(JSON.parse(json)) };

  constructor() {
    const nothing = () => {};
    const ownScript = { src: `file://${RUNTIME}`, appendChild: nothing };
    this.window = vm.createContext({
      _richApiNativeBridge: this.#bridge,
      ...{ console, clearTimeout, MessageChannel, TextEncoder },
      setTimeout: (...args) => this.#timers[this.#timers.push(setTimeout(...args)) - 1],
      ...{ addEventListener: nothing, history: {}, navigator: { userAgent: "test" } },
      location: new URL("http://127.0.0.1/"),
      document: {
        readyState: "complete",
        addEventListener: nothing,
        createElement: () => ({ setAttribute: nothing }),
        getElementById: () => null,
        getElementsByTagName: () => [ownScript],
      },
    });
    vm.runInContext("var window = globalThis, self = globalThis;", this.window);
    for (const file of [RUNTIME, "dist/functions.js"]) vm.runInContext(readFileSync(file, "utf8"), this.window);
  }

  /** Resolves to what Excel is sent: a matrix, or `{ error, message }`. The promise has a `cancel` method. */
  call(name, args) {
    const { parameters, options } = this.metadata.functions.find(({ id }) => id === name);
    const encode = (cell) => (cell?.type ? { value: JSON.stringify(cell) } : cell);
    const values = parameters.map((_, at) => args[at]?.map((row) => row.map(encode)) ?? null);
    const id = ++this.#lastId;
    const result = new Promise((resolve) => this.#pending.set(id, resolve));
    this.#send(EVENT.invoke, [id, name, values, null, FLAG.richValues | (options?.cancelable ? FLAG.cancelable : 0)]);
    return Object.assign(result, { cancel: () => this.#send(EVENT.cancel, { invocationId: id }) });
  }

  /** The runtime keeps waiting for the rest of Office.js, and throws when it gives up. */
  close() {
    this.#timers.forEach(clearTimeout);
  }

  #send(event, body) {
    this.#bridge.onMessageFromHost(
      JSON.stringify({ type: MESSAGE.event, message: { entries: [[1, event, "", body]] } }),
    );
  }

  #receive({ id, message }) {
    const results = message.body.Actions.flatMap((action) =>
      action.Name === "SetInvocationArrayResults" ? action.ArgumentInfo.Arguments[0] : [],
    );
    for (const [call, succeeded, value, code] of results) {
      this.#pending.get(call)(succeeded ? value : { error: ERROR_NAMES.get(code), message: value });
    }
    const response = { statusCode: 200, headers: {}, body: JSON.stringify({ Results: [] }) };
    setTimeout(() => this.#bridge.onMessageFromHost(JSON.stringify({ id, type: MESSAGE.response, message: response })));
  }
}
