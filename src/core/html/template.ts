/** Has the browser parse some HTML. Nothing in a template loads or runs. */
export const templateOf = (html: string): HTMLTemplateElement =>
	Object.assign(document.createElement('template'), { innerHTML: html });
