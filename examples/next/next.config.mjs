// A static export needs no server to try. The pages work the same under `next start`.
export default { output: 'export', trailingSlash: true };
