import { createServer } from "node:http";
import { serveSite } from "./server";

createServer(serveSite(__dirname)).listen(3100, "127.0.0.1", () => {
  console.log("The Sheetsift playground is at http://127.0.0.1:3100/");
});
