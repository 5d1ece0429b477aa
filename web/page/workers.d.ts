/** The build makes this from NAME.worker.js. Each call starts a new worker. */
declare module '*.worker.js?worker' {
  export default function start(): Promise<Worker>;
}
