import { iconSvg } from '../icon';
import { addPageStyle } from '../page-style';

export function addIcon(name: string, path: string): void {
	// A mask takes the toolbar's text colour in every state, which an image would not.
	const mask = `url("data:image/svg+xml,${encodeURIComponent(iconSvg(path, 20))}") center/contain no-repeat`;
	addPageStyle(
		`i.mce-ico.mce-i-${name}{background:currentColor;-webkit-mask:${mask};mask:${mask}}`,
	);
}
