export class TronconError extends Error {
  name = "TronconError";

  constructor(kind, message, options) {
    super(message, options);
    this.kind = kind;
  }
}
