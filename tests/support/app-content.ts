export const ICON = "<i class='icon'></i>";
export const FRAME = '<iframe src="/frame" width=400 height="200"></iframe>';

/** It needs each kind of stand-in, and plain TinyMCE would change every line of it. */
export const SOURCE = `<P>One ${ICON} caf&eacute; &#169;</P>\n\n<!-- note -->\n<p>Two ${FRAME}</p>\n\n\`\`\`\n  a < b\n\`\`\`\n`;

/** Each part counts in the top window if it runs. */
export const RUNNING =
	'<p>Words <img src="/none.png" onerror="top.ran = true"></p>\n<script>top.ran = true</script>';

/** Stand-ins, boundaries and sentinels. */
export const OURS = /verbatim|[\ufdd0-\ufdef]/;
