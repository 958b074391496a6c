export { takeBaseline, type Baseline } from './baseline';
export type { Dialect, Grammar } from './dialect';
export type { Block } from './load/pieces';
export { isPhrase, shield, shieldPart, type Shielded } from './load/shield';
export type { SaveOptions } from './save/passage';
export { snapshot } from './save/snapshot';
export { unshield } from './stand-ins/unshield';
