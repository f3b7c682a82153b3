/** Plays Excel's part towards the built `functions.js` and `functions.json`. */

export interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly { name: string; description: string; optional?: boolean }[];
}

export interface BuiltFunction extends FunctionMetadata {
  readonly call: (...args: unknown[]) => unknown[][];
}

export class FunctionError extends Error {
  readonly type = "Error";

  constructor(
    readonly basicValue: string,
    message?: string,
  ) {
    super(message);
  }
}

export async function loadBuiltFunctions(): Promise<BuiltFunction[]> {
  const calls = new Map<string, BuiltFunction["call"]>();
  Object.assign(window, {
    CustomFunctions: {
      Error: FunctionError,
      associate: (id: string, call: BuiltFunction["call"]) => calls.set(id, call),
    },
  });
  const [metadata] = await Promise.all([
    fetch("functions.json").then((response) => response.json() as Promise<{ functions: FunctionMetadata[] }>),
    runScript("functions.js"),
  ]);
  return metadata.functions.map((entry) => {
    const call = calls.get(entry.id);
    if (!call) throw new Error(`functions.js does not define ${entry.id}`);
    return { ...entry, call };
  });
}

function runScript(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = () => reject(new Error(`${src} did not load`));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}
