// Stands for notices/sharing.ts in a bundle for browsers, which serve no requests.

export function noticeSharing(): void {}
