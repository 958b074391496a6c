import { select } from '../dom';
import type { Policy } from '../options';

/** The matches of a selector that may be changed. */
export function selectUnspared(root: Element, selector: string, { spare }: Policy): HTMLElement[] {
	const isInsideWhole = ({ parentElement: parent }: Element): boolean =>
		!!parent && parent !== root && (spare?.(parent) === 'whole' || isInsideWhole(parent));
	const all = select(root, selector);
	return spare ? all.filter((element) => !spare(element) && !isInsideWhole(element)) : all;
}
