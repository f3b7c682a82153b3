/** How the start page names and finds the search by example. */
export const BY_EXAMPLE = {
  kind: "byExample",
  title: "Show the result you want",
  summary: "Type its first rows, and get the steps.",
  keywords: "by example suggest guess find steps formula flash fill desired expected output sample",
} as const;
