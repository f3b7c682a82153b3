import { FluentProvider, webLightTheme } from "@fluentui/react-components";
import { createRoot } from "react-dom/client";
import { FunctionReference } from "./reference/FunctionReference";

export function mountPane(): void {
  createRoot(document.getElementById("root") as HTMLElement).render(
    <FluentProvider theme={webLightTheme}>
      <FunctionReference />
    </FluentProvider>,
  );
}
