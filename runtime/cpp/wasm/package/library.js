// One instance of libtroncon, with the means to pass it text and read its results.
import createEngine from "./engine.js";
import { TronconError } from "./errors.js";
import { ENGINE, download } from "./loading.js";

const ERROR_KINDS = { 1: "archive", 2: "input", 3: "argument", 4: "resources" };
const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
let compiled;

export class Library {
  #engine;
  #borrowed = [];

  static async start() {
    compiled ??= download(ENGINE).then(WebAssembly.compile);
    const module = await compiled.catch((error) => {
      compiled = undefined; // The next call tries again.
      throw error;
    });
    const library = new Library();
    library.#engine = await new Promise((resolve, reject) => {
      const instantiateWasm = (imports, receive) => {
        WebAssembly.instantiate(module, imports).then(receive, reject);
        return {};
      };
      createEngine({ instantiateWasm }).then(resolve, reject);
    });
    return library;
  }

  /** Calls `troncon_NAME`. */
  call(name, ...values) {
    return this.#engine[`_troncon_${name}`](...values);
  }

  /** Calls a function that can fail, and gives its `count` results. `prepare` gives its arguments. */
  attempt(name, count, prepare) {
    try {
      const values = prepare();
      const results = this.struct(Array(count).fill(0));
      const places = Array.from({ length: count }, (_, index) => results + 4 * index);
      const error = this.call(name, ...values, ...places);
      if (!error) return this.fields(results, count);
      const kind = ERROR_KINDS[this.call("error_kind_of", error)];
      const message = this.text(this.call("error_message", error));
      this.call("error_free", error);
      throw new TronconError(kind, message);
    } finally {
      for (const address of this.#borrowed.splice(0)) this.#engine._free(address);
    }
  }

  /** Memory that lasts as long as the instance. */
  allocate(size, write) {
    const address = this.#engine._malloc(size || 1);
    if (!address) throw new TronconError("resources", "out of memory");
    write(this.#engine.HEAPU8.subarray(address, address + size));
    return address;
  }

  // These three last until the end of the `attempt`.

  /** The address and the size of a string or of bytes, which a zero byte follows. */
  span(value) {
    const bytes = typeof value === "string" ? encoder.encode(value) : value;
    const address = this.allocate(bytes.length + 1, (target) => {
      target.set(bytes);
      target[bytes.length] = 0;
    });
    this.#borrowed.push(address);
    return [address, bytes.length];
  }

  string(value) {
    return value === undefined || value === null ? 0 : this.span(String(value))[0];
  }

  struct(fields) {
    return this.span(new Uint8Array(Uint32Array.from(fields).buffer))[0];
  }

  fields(address, count) {
    return Array.from(this.#engine.HEAPU32.subarray(address / 4, address / 4 + count));
  }

  text(address, size = this.#engine.HEAPU8.indexOf(0, address) - address) {
    return decoder.decode(this.#engine.HEAPU8.subarray(address, address + size));
  }
}

const forgotten = new FinalizationRegistry((free) => free());

/** An object of the C API. It is freed by `close`, or else when it is collected. */
export class Handle {
  #address;
  #free;

  constructor(library, kind, address) {
    this.library = library;
    this.#address = address;
    this.#free = library.call.bind(library, `${kind}_free`, address);
    forgotten.register(this, this.#free, this);
  }

  get address() {
    if (!this.#address) throw new TronconError("argument", "it has been closed");
    return this.#address;
  }

  close() {
    if (forgotten.unregister(this)) this.#free();
    this.#address = 0;
  }
}
