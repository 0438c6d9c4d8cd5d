import { control } from '../control.js';

/** An empty topic is the first page. */
export const helpControl = control('help', { topic: 'text' });
export const helpMenuControl = control('help-menu', {});
