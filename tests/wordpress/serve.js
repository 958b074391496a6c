/** Runs WordPress Playground's CLI with two changes to its HTTP server. */
import { createReadStream, existsSync } from 'node:fs';
import { Server } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };
const folder = process.argv[process.argv.indexOf('--mount-dir-before-install') + 1];
const { emit, listen } = Server.prototype;

// By itself it listens on every interface.
Server.prototype.listen = function (port, ...rest) {
	const callback = rest.filter((argument) => typeof argument === 'function');
	return listen.call(this, port, '127.0.0.1', ...callback);
};

// An admin screen asks for some 70 scripts and styles, which would queue behind PHP.
Server.prototype.emit = function (event, request, ...rest) {
	const file =
		event === 'request' && join(folder, new URL(request.url, 'http://127.0.0.1').pathname);
	if (!file || !TYPES[extname(file)] || !existsSync(file)) {
		return emit.call(this, event, request, ...rest);
	}
	const headers = { 'content-type': TYPES[extname(file)], 'cache-control': 'max-age=600' };
	createReadStream(file).pipe(rest[0].writeHead(200, headers));
	return true;
};

const { parseOptionsAndRunCLI } = await import('@wp-playground/cli');
await parseOptionsAndRunCLI(process.argv.slice(2));
