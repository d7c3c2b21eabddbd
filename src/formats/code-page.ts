const SAMPLED_BYTES = 200_000;

function decodesAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

/** The Windows code page that text which is not Unicode was most likely saved in. Only labels depend on it. */
export function guessCodePage(file: Uint8Array): string {
  const bytes = file.subarray(0, SAMPLED_BYTES);
  const high = bytes.filter((byte) => byte > 0x7f);
  const share = (count: number): number => count / high.length;
  // Latin scripts accent a letter here and there; the others spell whole words in high bytes.
  const inRuns = bytes.filter(
    (byte, index) => byte > 0x7f && Math.max(bytes[index - 1] ?? 0, bytes[index + 1] ?? 0) > 0x7f,
  );
  const japanese = decodesAs('shift_jis', bytes) ?? '';
  if (/[\u3041-\u30ff]{2}|[\u4e00-\u9fff][\u3041-\u30ff]/.test(japanese)) return 'shift_jis';
  if (share(inRuns.length) < 0.8 || high.length < 4) return 'windows-1252';
  if (share(high.filter((byte) => byte >= 0xe0).length) > 0.6) return 'windows-1251';
  if (/^[\p{ASCII}\uac00-\ud7a3]+$/u.test(decodesAs('euc-kr', bytes) ?? '')) return 'euc-kr';
  return decodesAs('gbk', bytes) === undefined ? 'windows-1251' : 'gbk';
}
