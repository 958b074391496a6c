import type { Feature } from '../../host';

export const guard: Feature = { setUpEditor() {} };
