import type { FunctionEntry, Reference } from "./model";
import { search } from "./search";

/** The search box of the reference page. While it holds a query, the sidebar lists what that finds. */

const input = document.querySelector("input") as HTMLInputElement;
const [count, found, contents] = ["count", "found", "contents"].map((id) => document.getElementById(id) as HTMLElement);

function itemFor({ name, task }: FunctionEntry): HTMLElement {
  const item = document.createElement("li");
  item.append(Object.assign(document.createElement("a"), { href: `#${name.toLowerCase()}`, textContent: name }), task);
  return item;
}

function show({ functions }: Reference): void {
  const isSearching = input.value.trim() !== "";
  const entries = search(functions, input.value);
  found.replaceChildren(...entries.map(itemFor));
  found.hidden = !isSearching;
  contents.hidden = isSearching;
  count.textContent = isSearching ? `${entries.length} of ${functions.length} functions` : "";
}

fetch("reference.json")
  .then((response) => response.json() as Promise<Reference>)
  .then((reference) => {
    input.addEventListener("input", () => show(reference));
    input.addEventListener("keydown", ({ key }) => key === "Enter" && found.querySelector("a")?.click());
    show(reference);
  })
  .catch(() => {
    count.textContent = "The search did not load. Use the list below.";
  });
