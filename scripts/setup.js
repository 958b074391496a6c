import { ensurePackages, root } from './lib/install.js';

ensurePackages(root, 'rollup');
