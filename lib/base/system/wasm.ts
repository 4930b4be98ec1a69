// The bytes of a WebAssembly module that is embedded as text. It works in a browser too.

export function bytesOfBase64(text: string): Uint8Array<ArrayBuffer> {
  // Node 20 has only the slower way.
  return Uint8Array.fromBase64?.(text) ?? Uint8Array.from(atob(text), (c) => c.charCodeAt(0));
}
