import fs from 'node:fs';
import path from 'node:path';

export const ADDON = path.resolve(import.meta.dirname, '../..');

export const read = (root, file) =>
  fs.readFileSync(path.join(root, file), 'utf8');

export function write(root, file, text) {
  const target = path.join(root, file);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, text);
}

export const asJson = (value) => `${JSON.stringify(value, null, 2)}\n`;

export const manifestOf = (root) => JSON.parse(read(root, 'package.json'));
