import './styles/fonts.css';
import './styles/theme.css';
import './styles/layout.css';
import './styles/controls.css';
import { render } from 'preact';
import { App } from './app.jsx';
import { withStorage } from './shell/storage.js';
import { fetchLinkedView } from './views.js';

/** A linked view that comes within this is painted with the page, and not after it. */
const PATIENCE_MS = 150;

const linkedView = fetchLinkedView();
// The first touch of a full storage is slow, so it is made while that is on its way.
withStorage(({ length }) => length);

const root = /** @type {HTMLElement} */ (document.getElementById('app'));
root.replaceChildren();
Promise.race([linkedView, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]).then(() =>
  render(<App />, root),
);
