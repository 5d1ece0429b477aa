// A Hebrew letter costs a bundle two bytes, or six as esbuild escapes it. So in the tables of words
// each is written as one of "`" to "z", and turned back once, as its module loads.
import { parseAst } from 'rolldown/parseAst';

const SHIFT = 'א'.charCodeAt(0) - '`'.charCodeAt(0);

export const DECODER = `export const inHebrew = (text) =>
  text.replace(/[\`-z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + ${SHIFT}));\n`;

/**
 * The strings that are values, outside any function, where decoding would be paid for at each call.
 *
 * @param {any} node
 * @returns {{ value: string, start: number, end: number }[]}
 */
function stringsIn(node) {
  if (!node || typeof node !== 'object' || /Function|Class/.test(node.type)) return [];
  if (node.type === 'Literal') return typeof node.value === 'string' ? [node] : [];
  return Object.entries(node).flatMap(([role, child]) => (role === 'key' ? [] : stringsIn(child)));
}

/**
 * @param {string} code a module
 * @param {string} decoder the path from it to a module that holds DECODER
 */
export function withHebrewAsAscii(code, decoder) {
  const strings = stringsIn(parseAst(code))
    .filter(({ value }) => /[א-ת]/.test(value) && !/[`-z]/.test(value))
    .sort((a, b) => b.start - a.start);
  if (!strings.length) return code;

  let rewritten = code;
  for (const { value, start, end } of strings) {
    const ascii = value.replace(/[א-ת]/g, (letter) =>
      String.fromCharCode(letter.charCodeAt(0) - SHIFT),
    );
    const call = `/* @__PURE__ */ inHebrew(${JSON.stringify(ascii)})`;
    rewritten = rewritten.slice(0, start) + call + rewritten.slice(end);
  }
  return `import { inHebrew } from '${decoder}';\n${rewritten}`;
}
