import type { Feature } from '../../host';

export const code: Feature = { setUpEditor() {} };
