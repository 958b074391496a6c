import type { Feature } from '../../host';

export const tt: Feature = { setUpEditor() {} };
