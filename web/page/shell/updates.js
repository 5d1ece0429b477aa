import { useEffect, useState } from 'preact/hooks';

/** Installs the service worker, and says when it has fetched a newer site than the one showing. */
export function useNewVersion() {
  const [ready, setReady] = useState(false);
  useEffect(() => {
    // Only dist/index.html has a manifest, and only a secure origin has service workers.
    const workers = navigator.serviceWorker;
    const installable =
      document.querySelector('link[rel=manifest]') && location.protocol !== 'file:';
    if (!workers || !installable) return;
    let controlled = Boolean(workers.controller);
    workers.addEventListener('controllerchange', () => {
      setReady(controlled);
      controlled = true;
    });
    workers.register('service-worker.js').catch(console.warn);
  }, []);
  return ready;
}
