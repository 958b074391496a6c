import type { Editor } from 'tinymce';
import { createHost, type Feature } from './host';
import { code } from './plugins/code';
import { guard } from './plugins/guard';
import { image } from './plugins/image';
import { paste } from './plugins/paste';
import { source } from './plugins/source';
import { styles } from './plugins/styles';
import { table } from './plugins/table';
import { tt } from './plugins/tt';
import { tweet } from './plugins/tweet';
import { typograf } from './plugins/typograf';

export const features: Record<string, Feature> = {
	verbatim_source: source,
	verbatim_guard: guard,
	verbatim_tt: tt,
	verbatim_code: code,
	verbatim_paste: paste,
	verbatim_typograf: typograf,
	verbatim_tweet: tweet,
	verbatim_styles: styles,
	verbatim_table: table,
	verbatim_image: image,
};

/** Reports a failure to start as an uncaught error, and lets all else go on. */
export function startAlone(start?: () => void): void {
	try {
		start?.();
	} catch (error) {
		window.reportError(error);
	}
}

/** Any TinyMCE from 4.9 on. Naming its own types would make every user of ours install it. */
interface PluginHost {
	PluginManager: { add: (name: string, setUp: (editor: unknown) => void) => unknown };
}

/** Makes the `verbatim_*` plugins available to the `plugins` option of a TinyMCE. */
export function registerPlugins(tinymce: PluginHost): void {
	for (const [name, feature] of Object.entries(features)) {
		// TinyMCE 4.9 calls this with `new`, which an arrow function refuses.
		tinymce.PluginManager.add(name, function (editor) {
			startAlone(() => feature.setUpEditor(createHost(editor as Editor)));
		});
	}
}
