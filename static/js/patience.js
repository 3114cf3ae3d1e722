// A save may have to wait for its turn while a large change is stored.

// Longer than the server itself waits (the database's timeout in settings.py).
export const PATIENCE_MILLISECONDS = 660_000;
// After this long, the page says why a save may be slow.
export const SLOW_MILLISECONDS = 10_000;
