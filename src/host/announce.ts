let liveRegion: HTMLElement | undefined;

/** Reads a message to screen readers without moving the focus. */
export function announce(text: string): void {
	if (!liveRegion?.isConnected) {
		liveRegion = document.body.appendChild(document.createElement('div'));
		liveRegion.className = 'verbatim-announcer';
		liveRegion.setAttribute('role', 'status');
		liveRegion.style.cssText =
			'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
	}
	const region = liveRegion;
	region.textContent = '';
	// A live region speaks only when it changes after it was seen empty.
	setTimeout(() => (region.textContent = text), 50);
}
