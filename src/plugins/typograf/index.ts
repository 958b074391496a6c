import type { Feature } from '../../host';

export const typograf: Feature = { setUpEditor() {} };
