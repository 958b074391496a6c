/** Installs a Chromium for the browser tests, unless there is one. */
import { launchOptions } from './lib/chromium';

launchOptions();
