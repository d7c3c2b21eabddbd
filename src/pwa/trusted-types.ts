// Imported for its effect, before any worker starts. The policy admits script addresses of this
// origin and nothing else: no text ever becomes markup or code.

interface PolicyFactory {
  createPolicy(name: string, rules: { createScriptURL(address: string): string | null }): unknown;
}

(globalThis as { trustedTypes?: PolicyFactory }).trustedTypes?.createPolicy('default', {
  createScriptURL(address: string): string | null {
    const { protocol, host } = new URL(address, document.baseURI);
    // Comparing origins would admit blob: addresses too.
    return protocol === location.protocol && host === location.host ? address : null;
  },
});

export {};
