export function sourceDigest(): string;
export function isBuilt(): boolean;
export function forgetBuild(): void;
export function recordBuild(digest: string): void;
export function isInstalled(): boolean;
