const LABEL_MS = 2000;

/** `navigator.clipboard` is missing on a site without HTTPS. */
function copyByCommand(text: string): boolean {
	const fill = (event: ClipboardEvent) => {
		event.clipboardData?.setData('text/plain', text);
		event.preventDefault();
	};
	document.addEventListener('copy', fill);
	const hasCopied = document.execCommand('copy');
	document.removeEventListener('copy', fill);
	return hasCopied;
}

async function copy(text: string): Promise<boolean> {
	try {
		await window.navigator.clipboard.writeText(text);
		return true;
	} catch {
		return copyByCommand(text);
	}
}

/** Its label is an attribute that a style shows, so that it is no part of the code's text. */
export function enableCopy(button: HTMLButtonElement, code: string): void {
	const { ariaLabel: label, dataset } = button;
	// Visual stored indentation as no-break spaces, which no compiler takes.
	const text = code.replace(/^[ \u00a0]+/gm, (indentation) => ' '.repeat(indentation.length));
	Object.assign(button, { disabled: false, ariaLive: 'polite' });
	button.addEventListener('click', async () => {
		button.ariaLabel = ((await copy(text)) ? dataset.copied : dataset.failed) ?? label;
		setTimeout(() => (button.ariaLabel = label), LABEL_MS);
	});
}
