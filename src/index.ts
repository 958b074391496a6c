export { checkHouseStyle, type Breach } from './core/house/check';
export type { HouseStyle } from './core/house/declaration';
export * from './core/sanitizer/api';
export * from './core/typograf/api';
export type { VerbatimOptions } from './options';
export { registerPlugins } from './register';
