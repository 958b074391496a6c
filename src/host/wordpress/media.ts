/** WordPress's media library, through the requests that Add Media makes. */

import { __, sprintf } from '../i18n';
import { inertElement } from '../inert';
import type { Config } from '../types';

export interface Attachment {
	type: string;
	alt: string;
	sizes?: Record<string, { width: number; height: number } | undefined>;
}

type Display = Record<'align' | 'size' | 'link', string>;

interface Uploader {
	limitExceeded: boolean;
	defaults: {
		url: string;
		file_data_name: string;
		multipart_params: Record<string, string>;
		filters: { max_file_size?: string; mime_types?: Array<{ extensions: string }> };
	};
}

declare module './globals' {
	interface WordPressGlobal {
		media?: {
			view?: { settings: { post: { id: number }; defaultProps: Display } };
			editor?: {
				send: { attachment: (display: Display, attachment: Attachment) => PromiseLike<string> };
			};
		};
	}
}

declare global {
	interface Window {
		_wpPluploadSettings?: Uploader;
	}
}

const UNITS = 'bkmg';
const MEGABYTE = 1024 ** 2;

/** A site's filter may give the limit as `8mb`. */
const bytesOf = (size: string): number =>
	parseFloat(size) * 1024 ** UNITS.indexOf(/[kmg]/.exec(size.toLowerCase())?.[0] ?? 'b');

/** WordPress knows a file's type by its name. */
export const nameOf = ({ name, type }: File): string =>
	name.includes('.') ? name : `${name || 'image'}.${/\/(\w*)/.exec(type)?.[1] ?? ''}`;

/** Why the site would not take a file, and what to do about it. */
export function refusalOf(file: File, config: Config): string | undefined {
	const uploader = window._wpPluploadSettings;
	if (!config.image_uploads) {
		return __('Your account may not upload files here. Ask an administrator.');
	}
	if (!uploader || !window.wp?.media?.editor) {
		return __('This screen has no Add Media. Upload it in the Media Library.');
	}
	const { max_file_size: size, mime_types: types } = uploader.defaults.filters;
	const limit = bytesOf(String(size));
	const extension = nameOf(file).toLowerCase().split('.').pop() ?? '';
	if (!file.type.startsWith('image/')) {
		return __('It is not an image. Use Add Media.');
	}
	if (types?.every(({ extensions }) => !extensions.toLowerCase().split(',').includes(extension))) {
		return __('This site does not allow its type. Save it as another, such as PNG or JPEG.');
	}
	if (limit && file.size > limit) {
		/* translators: %s: a number of megabytes */
		const text = __('It is over this site’s limit of %s MB. Crop it, or save it smaller.');
		return sprintf(text, Number((limit / MEGABYTE).toPrecision(3)).toLocaleString());
	}
	return uploader.limitExceeded
		? __('This site has no space left. Delete some files from the Media Library.')
		: undefined;
}

function failureOf({ status, responseURL }: XMLHttpRequest): string {
	if (status === 403 || responseURL.includes('reauth=')) {
		return __('You were logged out, or the site refused it. Save, reload the page and try again.');
	}
	if (status === 413) {
		return __('It is too large for the server. Crop it, or save it smaller.');
	}
	/* translators: %d: an HTTP status, such as 500 */
	const text = __('The server failed (%d). Look for it in the Media Library, or try again.');
	return status ? sprintf(text, status) : __('The connection was lost. Try again.');
}

/** Adds a file to the library and attaches it to the post. An error's message is for the user. */
export function upload(
	file: File,
	signal: AbortSignal,
	onProgress: (fraction: number) => void,
): Promise<Attachment> {
	const { defaults } = window._wpPluploadSettings as Uploader;
	const postId = window.wp?.media?.view?.settings.post.id;
	const form = new FormData();
	const request = new XMLHttpRequest();
	const fields = { ...defaults.multipart_params, ...(postId ? { post_id: postId } : {}) };
	Object.entries(fields).forEach(([name, value]) => form.set(name, String(value)));
	form.set(defaults.file_data_name, file, nameOf(file));
	return new Promise((resolve, reject) => {
		signal.throwIfAborted();
		signal.addEventListener('abort', () => request.abort());
		request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / (total || Infinity));
		request.onloadend = () => {
			const { success, data } = request.response ?? {};
			if (success) {
				resolve(data);
			} else {
				const message = inertElement(data?.message ?? '').textContent;
				/* translators: %s: an error message from WordPress */
				const text = __('%s Try another file, or ask an administrator.');
				reject(new Error(message ? sprintf(text, message) : failureOf(request)));
			}
		};
		request.open('POST', defaults.url);
		request.responseType = 'json';
		request.send(form);
	});
}

/** The HTML that Add Media would insert, with the settings that it would offer. */
export async function htmlFor(attachment: Attachment, maxWidth: number): Promise<string> {
	const { view, editor } = window.wp?.media ?? {};
	const defaults = view?.settings.defaultProps;
	const chosen = (name: string, usual = '') => window.getUserSetting?.(name, usual) ?? usual;
	// Add Media would offer Medium, in which no screenshot can be read.
	const wanted = defaults?.size || 'large';
	const size = attachment.sizes?.[wanted] ? wanted : 'full';
	const align = chosen('align', defaults?.align) || 'none';
	const link = chosen('urlbutton', defaults?.link) || 'none';
	try {
		const html = (await editor?.send.attachment({ align, size, link }, attachment)) ?? '';
		const scale = Math.min(1, maxWidth / Number(/ width="(\d+)"/.exec(html)?.[1] ?? 1));
		// A caption's shortcode has a width too.
		return html.replace(
			/( (?:width|height)=")(\d+)(?=")/g,
			(_, start: string, length: number) => start + Math.round(length * scale),
		);
	} catch {
		throw new Error(__('It is in the Media Library. Insert it with Add Media.'));
	}
}
