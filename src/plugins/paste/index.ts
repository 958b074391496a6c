import type { Feature } from '../../host';

export const paste: Feature = { setUpEditor() {} };
