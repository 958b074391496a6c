import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

/**
 * `POST /v4/shorten` on loopback, as dev.bitly.com describes it. Each entry of `faults` answers one
 * request instead: `[status, body, headers]`, or `'silence'`.
 */
export async function startBitly(token) {
	const requests = [];
	const faults = [];

	function answer({ method, url, headers }, body) {
		if (method !== 'POST' || url !== '/v4/shorten') {
			return [404, { message: 'NOT_FOUND' }];
		}
		if (headers.authorization !== `Bearer ${token}`) {
			return [403, { message: 'FORBIDDEN', resource: 'bitlinks', description: 'No access.' }];
		}
		if (headers['content-type'] !== 'application/json' || !URL.canParse(body?.long_url)) {
			return [400, { message: 'INVALID_ARG_LONG_URL', resource: 'bitlinks' }];
		}
		const first = requests.indexOf(body.long_url) + 1;
		const id = `bit.ly/${first}`;
		return [
			first === requests.length ? 201 : 200,
			{ id, link: `https://${id}`, long_url: body.long_url },
		];
	}

	const server = createServer(async (request, response) => {
		const body = await json(request).catch(() => null);
		requests.push(body?.long_url);
		const reply = faults.shift() ?? answer(request, body);
		if (reply !== 'silence') {
			const [status, content, headers] = reply;
			response.writeHead(status, { 'content-type': 'application/json', ...headers });
			response.end(typeof content === 'string' ? content : JSON.stringify(content));
		}
	}).listen(0, '127.0.0.1');
	await once(server, 'listening');

	return {
		endpoint: `http://127.0.0.1:${server.address().port}/v4/shorten`,
		requests,
		faults,
		stop: () => server.close().closeAllConnections(),
	};
}
