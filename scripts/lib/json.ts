import { readFileSync } from 'node:fs';

/** The caller vouches for the shape. */
export const readJson = <Shape>(path: string) => JSON.parse(readFileSync(path, 'utf8')) as Shape;
