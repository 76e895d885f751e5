export * from '@emojilog/server/fetch';
