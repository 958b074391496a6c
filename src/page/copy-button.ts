export interface CopyLabels {
	copy: string;
	copied: string;
	failed: string;
}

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
export function copyButton(text: string, labels: CopyLabels): HTMLButtonElement {
	const button = Object.assign(document.createElement('button'), {
		type: 'button',
		ariaLabel: labels.copy,
		ariaLive: 'polite',
	});
	button.addEventListener('click', async () => {
		button.ariaLabel = (await copy(text)) ? labels.copied : labels.failed;
		setTimeout(() => (button.ariaLabel = labels.copy), LABEL_MS);
	});
	return button;
}
