/**
 * A byte is one character from "(" to "}", worth 0 to 85, after a "~" that adds 86 or a space that
 * adds 172. Equal bytes are then equal text, which gzip can use, as it cannot in base64.
 *
 * @param {string} text
 */
function decode(text) {
  const bytes = new Uint8Array(text.length);
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 126) bytes[count] = 86;
    else if (code === 32) bytes[count] = 172;
    else bytes[count++] += code - 40;
  }
  return bytes.subarray(0, count);
}

/**
 * Starts one built module. It is synchronous, so that nobody has to await the package.
 *
 * @param {string} text
 * @returns {any} the module's exports
 */
export function load(text) {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(decode(text))).exports;
  } catch (cause) {
    throw new Error("WebAssembly is refused here: import 'luach-wasm/js' instead", { cause });
  }
}
