export * from '@emojilog/server/context';
