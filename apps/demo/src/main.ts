import { Logger } from '@nestjs/common';
import { createApp } from './app.js';
import { environmentValidator } from './environment.js';

const environment = environmentValidator.validate({ ...process.env }, { coerce: true });
if (!environment.isValid) {
  for (const { message } of environment.errors) console.error(message);
  process.exit(1);
}

const { PORT, DATABASE_FILE } = environment.value;
const logger = new Logger('Val');
const app = await createApp({ databaseFile: DATABASE_FILE, debug: (line) => logger.debug(line) });
try {
  await app.listen(PORT, '127.0.0.1');
} catch (error) {
  if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
  console.error(`Port ${PORT} is in use. Choose another: PORT=3001 npm start`);
  process.exit(1);
}

const address = await app.getUrl();
console.log(`
The Val demo is at ${address}, and its API documents are at ${address}/docs. Try:

  curl ${address}/api/users -H 'content-type: application/json' -d '{"email":"ada@example.com","password":"Secret123","confirmPassword":"Secret123"}'
`);
