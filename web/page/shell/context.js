import { createContext } from 'preact';
import { useContext } from 'preact/hooks';

/** @import { Settings } from '../settings/use-settings.js' */
/** @import { Navigate, Route } from './route.js' */
/** @typedef {'en' | 'he'} Lang */

/**
 * @typedef {object} App
 * @property {Lang} lang
 * @property {import('luach-wasm').Locale} locale the language and the spelling together
 * @property {Settings} settings
 * @property {(changes: Partial<Settings>) => void} changeSettings
 * @property {() => void} openSettings
 * @property {Route} route
 * @property {Navigate} navigate
 * @property {import('./today.js').Today} today
 */

export const AppContext = createContext(/** @type {App | null} */ (null));

export const useApp = () => /** @type {App} */ (useContext(AppContext));

/**
 * @template T
 * @param {{ en: T, he: T }} strings
 * @returns {T}
 */
export const useStrings = (strings) => strings[useApp().lang];
