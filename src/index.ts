export * from './core/sanitizer/api';
export * from './core/typograf/api';
export { registerPlugins } from './register';
