/** Shown without React, which may be what failed to load. The usual cause is a cached script from an older version. */
export function showLoadFailure(error: unknown): void {
  const message = document.createElement("p");
  message.setAttribute("role", "alert");
  message.textContent = `Sheetsift's pane did not load. It may have been updated, or you may be offline. (${String(error)})`;
  const button = document.createElement("button");
  button.textContent = "Load again";
  button.addEventListener("click", () => void reloadPastTheCache());
  const box = document.createElement("main");
  box.style.cssText = "margin: 12px; font-family: 'Segoe UI', sans-serif; overflow-wrap: anywhere";
  box.append(message, button);
  document.body.replaceChildren(box);
}

async function reloadPastTheCache(): Promise<void> {
  const scripts = Array.from(document.scripts, ({ src }) => src).filter((src) => src.startsWith(location.origin));
  await Promise.allSettled([location.href, ...scripts].map((url) => fetch(url, { cache: "reload" })));
  location.reload();
}
