import { watchCaretMarkers } from './host/wordpress/caret-markers';
import { reachEditors } from './host/wordpress/reach-editors';
import { features, registerPlugins, startAlone } from './register';

function register(): void {
	const { tinymce } = window;
	if (tinymce && !tinymce.PluginManager.get('verbatim_source')) {
		registerPlugins(tinymce);
		startAlone(() => reachEditors(tinymce, features));
	}
	if (window.switchEditors) {
		startAlone(watchCaretMarkers);
	}
}

// WordPress prints TinyMCE after every enqueued script, and starts its editors on these events.
register();
document.addEventListener('readystatechange', register);
window.jQuery?.(document).on('wp-before-tinymce-init', register);

const SET_UP = 'data-verbatim-editor';
if (window.verbatimEditorConfig && !document.documentElement.hasAttribute(SET_UP)) {
	document.documentElement.setAttribute(SET_UP, '');
	for (const feature of Object.values(features)) {
		startAlone(feature.setUpPage);
	}
}
