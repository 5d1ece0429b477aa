/** @param {{ kind?: 'note' | 'error', children: import('preact').ComponentChildren }} props */
export function Notice({ kind = 'note', children }) {
  return (
    <div class={`notice ${kind}`} role={kind === 'error' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}
