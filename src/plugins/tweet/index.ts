import type { Feature } from '../../host';

export const tweet: Feature = { setUpEditor() {} };
