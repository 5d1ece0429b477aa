interface Window {
  /** Starts each module in its plain JavaScript form. Present only where WebAssembly is refused. */
  luachPlain?: Record<string, () => unknown>;
}
