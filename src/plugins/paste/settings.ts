import { fits, placesOfClasses, readHouse } from '../../core/house/declaration';
import type { Rules } from '../../core/sanitizer';
import type { PasteOptions } from '../../core/sanitizer/paste/options';
import { presets } from '../../core/sanitizer/presets';
import { compile } from '../../core/sanitizer/rules';
import type { Host } from '../../host';
import { languageAt } from '../../host/language';
import { reportBadRules } from './notices';

/** The site's own rules if they are well formed, else those of its strictness. */
export function rulesOf(host: Host): Rules {
	const { paste_rules: own, paste_strictness: strictness } = host.config;
	if (own) {
		try {
			compile(own as Rules);
			return own as Rules;
		} catch (error) {
			reportBadRules(host, error);
		}
	}
	return presets[strictness === 'strict' || strictness === 'loose' ? strictness : 'default'];
}

/** The options for content that goes into `parent`. */
export function optionsOf({ config }: Host, parent: Element): PasteOptions {
	const direction = parent.ownerDocument.defaultView?.getComputedStyle(parent).direction;
	const places = placesOfClasses(readHouse(config));
	const keepsClass = (element: Element, name: string) =>
		Boolean(places.get(name)?.some((selector) => fits(element, selector)));
	return {
		keepsClass: places.size ? keepsClass : undefined,
		keepIds: Boolean(config.paste_keep_ids),
		keepNbsp: Boolean(config.paste_keep_nbsp ?? true),
		lang: languageAt(config, parent),
		direction: direction === 'rtl' ? 'rtl' : 'ltr',
	};
}
