import { JSDOM } from 'jsdom';

const parametersOf = (href) => Object.fromEntries(new URL(href).searchParams);

/** The links of some HTML, as a browser reads them. */
export const linksIn = (html, selector = 'a.tweet-link') =>
	[...JSDOM.fragment(html).querySelectorAll(selector)].map(
		({ id, href, rel, target, innerHTML }) => ({
			id,
			href,
			rel,
			target,
			html: innerHTML,
			...parametersOf(href),
		}),
	);
