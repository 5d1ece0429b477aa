/**
 * Starts one built module. It is synchronous, so that nobody has to await the package.
 *
 * @param {string} text the wasm, written so that gzip finds its repeats, as it cannot in base64. A
 *   byte is a character from "(" to "}", worth 0 to 85, after a "~" that adds 86 or a space that
 *   adds 172. Between two "!" the characters stand for themselves.
 * @returns {any} the module's exports
 */
export function load(text) {
  const bytes = new Uint8Array(text.length);
  let count = 0;
  for (let index = 0, zero = 40; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 33) zero ^= 40;
    else if (code === 126) bytes[count] = 86;
    else if (code === 32) bytes[count] = 172;
    else bytes[count++] += code - zero;
  }
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes.slice(0, count))).exports;
  } catch (cause) {
    throw new Error("WebAssembly is refused here: import 'luach-wasm/js'", { cause });
  }
}
