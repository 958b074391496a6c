/** A text as a textarea or an HTML parser would have it. */
export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');
