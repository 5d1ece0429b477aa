import './styles/fonts.css';
import './styles/theme.css';
import './styles/layout.css';
import './styles/controls.css';
import { render } from 'preact';
import { App } from './app.jsx';
import { fetchLinkedView } from './views.js';

fetchLinkedView();

const root = /** @type {HTMLElement} */ (document.getElementById('app'));
root.replaceChildren();
render(<App />, root);
