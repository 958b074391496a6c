import type { Feature } from '../../host';

export const source: Feature = { setUpEditor() {} };
