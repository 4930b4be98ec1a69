// V8 asks the system's allocator for each new typed array's bytes, and its collector must then keep
// track of them. That is slow for espprc, which makes one for each label. So, like Node's Buffer and
// like the allocators of other languages, this cuts small arrays from a large block.

const ARRAYS_IN_A_BLOCK = 256;

/** An allocator of byte arrays that all have one length. */
export class ByteArrays {
  #block = new ArrayBuffer(0);
  #offset = 0;
  #freed: Uint8Array | undefined;

  constructor(readonly length: number) {}

  /** A new array with the bytes of `source`. */
  copyOf(source: Uint8Array): Uint8Array {
    const copy = this.#freed ?? this.#cut();
    this.#freed = undefined;
    copy.set(source);
    return copy;
  }

  /** Takes back an array that nobody will use again. */
  free(array: Uint8Array): void {
    this.#freed = array;
  }

  #cut(): Uint8Array {
    if (this.#offset === this.#block.byteLength) {
      this.#block = new ArrayBuffer(ARRAYS_IN_A_BLOCK * this.length);
      this.#offset = 0;
    }
    const array = new Uint8Array(this.#block, this.#offset, this.length);
    this.#offset += this.length;
    return array;
  }
}
