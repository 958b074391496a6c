import DOMPurify from 'dompurify';

/** Returns `html` with nothing in it that could run. */
export const sanitize = (html: string): string => DOMPurify.sanitize(html);
