export * from '@emojilog/server/http';
