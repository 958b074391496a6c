import { __, sprintf } from '../../host';
import { MARKER } from './marker';

export const whyLocked = (): string =>
	/* translators: %s: the marker [no-richedit] */
	sprintf(__('Visual editing is off because this text starts with %s.'), MARKER);

export const lockLabel = (): string => __('Lock: turn visual editing off');

export const unlockLabel = (): string => __('Unlock: allow visual editing');
