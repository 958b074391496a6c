/** Works with the browser's storage, which may be switched off or full. Then it gives nothing. */
export function withStorage<T>(
	kind: 'localStorage' | 'sessionStorage',
	work: (storage: Storage) => T,
): T | undefined {
	try {
		return work(window[kind]);
	} catch {
		return undefined;
	}
}
