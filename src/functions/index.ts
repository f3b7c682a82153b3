// Every function of the add-in. The build reads this list for the files that declare them.
export * from "./clean";
export * from "./lookup";
export * from "./columns";
export * from "./sort";
export * from "./group";
export * from "./tally";
export * from "./compare";
export * from "./reconcile";
export * from "./reshape";
export * from "./text";
export * from "./json";
