export * from '@emojilog/server/levels';
