// Finds the Chromium that the tests of the release page drive.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const CHROMIUM =
  process.env.CHROMIUM ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find((path) => existsSync(path));
