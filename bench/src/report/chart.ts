/** Horizontal bars, as SVG: how many times as fast as its peer each row is. */
export function chart(title: string, bars: [label: string, times: number][]): string {
  const [left, width, row] = [400, 300, 26];
  const scale = width / Math.max(...bars.map(([, times]) => times));
  const height = bars.length * row + 76;
  const rows = bars.map(([label, times], i) => {
    const y = 46 + i * row;
    return `<text x="${left - 10}" y="${y + 14}" text-anchor="end">${label}</text><rect x="${left}" y="${y}" width="${Math.round(times * scale)}" height="19" rx="2" fill="#2f81f7"/><text x="${Math.round(left + times * scale + 6)}" y="${y + 14}">${times.toFixed(1)}×</text>`;
  });
  const peer = Math.round(left + scale);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="760" height="${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
<title>${title}</title>
<rect width="760" height="${height}" rx="8" fill="#f6f8fa"/>
<text x="16" y="28" font-weight="bold">${title}</text>
${rows.join('\n')}
<path d="M${peer} 42V${height - 28}" stroke="#1f2328" stroke-dasharray="3"/><text x="${peer}" y="${height - 12}" text-anchor="middle">the peer</text>
</svg>
`;
}
