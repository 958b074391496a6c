/** What shows though it has no text. */
const OBJECTS = 'img,hr,table,iframe,video,audio,[contenteditable=false]';

/** Whether there is nothing in it but white space, and the breaks with which an editor pads it. */
export const isVacant = (node: Element | DocumentFragment): boolean =>
	!/[^\s\u200b]/.test(node.textContent ?? '') && !node.querySelector(OBJECTS);
