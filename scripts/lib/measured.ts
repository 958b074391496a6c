/** What benchmarks call in a page, as `window.measured`. */
export { default as DOMPurify } from 'dompurify';
export { cleanPaste } from '../../src/core/sanitizer/api';
export { typograf } from '../../src/core/typograf/api';
export { amongBlocks } from './among-blocks';
