/** Runs WordPress Playground's CLI on loopback: by itself it listens on every interface. */
import { Server } from 'node:net';

const { listen } = Server.prototype;
Server.prototype.listen = function (port, ...rest) {
	const callback = rest.filter((argument) => typeof argument === 'function');
	return listen.call(this, port, '127.0.0.1', ...callback);
};

const { parseOptionsAndRunCLI } = await import('@wp-playground/cli');
await parseOptionsAndRunCLI(process.argv.slice(2));
