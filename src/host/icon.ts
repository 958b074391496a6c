export const iconSvg = (path: string, size: number): string =>
	`<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 24 24"><path fill-rule="evenodd" d="${path}"/></svg>`;
