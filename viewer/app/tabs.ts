/** Which keys of the browser's store belong to open tabs. A tab holds a lock for its key, which ends with the tab. */

const OWN_KEY = 'tautline';
/** How many milliseconds the page before a reload may take to let go. */
const HANDOVER = 1000;

/** Browsers have no locks on a page that is neither https nor local. */
const locks: LockManager | undefined = navigator.locks;

export const navigationType = (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming)?.type;

/** The key that this tab had before it was reloaded, or that of the tab of which it is a copy. */
export function inheritedKey(): string | undefined {
  try {
    return sessionStorage.getItem(OWN_KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Makes a key this tab's, and gives the way to let go of it. */
export function hold(key: string): Promise<() => void> {
  try {
    sessionStorage.setItem(OWN_KEY, key);
  } catch {
    // A reload then goes back to what any tab opened last.
  }
  return new Promise((held) => {
    const without = (): void => held(() => undefined);
    if (locks) locks.request(key, () => new Promise<void>((release) => held(release))).catch(without);
    else without();
  });
}

/** Nothing, where that cannot be told. */
export async function heldKeys(): Promise<Set<string | undefined> | undefined> {
  const snapshot = await locks?.query().catch(() => undefined);
  return snapshot && new Set(snapshot.held?.map(({ name }) => name));
}

/** Whether the page that had a key is gone, as it is after a reload and is not when a tab is copied. */
export async function isLetGo(key: string): Promise<boolean> {
  if (!locks) return navigationType === 'reload' && key === inheritedKey();
  return locks.request(key, { signal: AbortSignal.timeout(HANDOVER) }, async () => true).catch(() => false);
}
