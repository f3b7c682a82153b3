/** Ends the command with a message that says what to do, and no stack trace. */
export class Failure extends Error {}
