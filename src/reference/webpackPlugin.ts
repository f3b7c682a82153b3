import type { Compiler } from "webpack";
import { extractReference } from "./extract";
import { referencePage } from "./html";

const NAME = "ReferencePlugin";

/** Emits the reference as data for the pane, and as the page that every help link points to. */
export class ReferencePlugin {
  apply(compiler: Compiler): void {
    const { RawSource } = compiler.webpack.sources;
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      compilation.hooks.additionalAssets.tap(NAME, () => {
        const reference = extractReference();
        compilation.emitAsset("reference.json", new RawSource(JSON.stringify(reference)));
        compilation.emitAsset("reference.html", new RawSource(referencePage(reference)));
      });
    });
  }
}
