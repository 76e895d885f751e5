export * from '@emojilog/server/metrics';
