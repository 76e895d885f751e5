export * from '@emojilog/server/nest';
