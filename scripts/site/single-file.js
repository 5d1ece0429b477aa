// The whole app as one HTML file, for use from disk.
import { createHash } from 'node:crypto';

/** @param {string} text */
const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/**
 * @param {string} html the site's page
 * @param {Map<string, Buffer>} files the site's files
 */
export function singleFile(html, files) {
  /** @type {(name: string, type: string) => string} */
  const dataUrl = (name, type) => `data:${type};base64,${files.get(name)?.toString('base64')}`;
  const late = [...files.keys()].filter((name) => name.endsWith('.js') && name !== 'app.js');
  // The minifier escapes "</script"; an opening comment would also keep the element from ending.
  const script = [...late, 'app.js']
    .map((name) => files.get(name))
    .join('\n')
    .replaceAll('<!--', '\\x3c!--')
    // The HTML parser would change a NUL, and the script would no longer match its hash.
    .replaceAll('\0', '\\x00');
  const style = String(files.get('app.css')).replace(/\.\/([\w-]+\.woff2)/g, (_, name) =>
    dataUrl(name, 'font/woff2'),
  );
  const licences = String(files.get('licences.txt')).replace(/--+/g, '—');

  // Functions, because a replacement string would give meaning to each "$" in the code.
  return html
    .replace("script-src 'self'", `script-src ${hashOf(script)}`)
    .replace("style-src 'self'", `style-src ${hashOf(style)}`)
    .replace('icon.svg', dataUrl('icon.svg', 'image/svg+xml'))
    .replace(/<link rel="stylesheet".*>/, () => `<style>${style}</style>`)
    .replace(
      '<script src="app.js"></script>',
      () => `<script>${script}</script>\n<!--\n${licences}-->`,
    );
}
