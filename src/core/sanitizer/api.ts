export { sanitize } from '.';
