import { openDocument } from './documents.js';
import { byId } from './dom.js';
import { messageOf } from './format.js';
import { Playground } from './playground.js';
import { setUpThemeMenu } from './theme.js';

setUpThemeMenu();
try {
  await new Playground(await openDocument(), await openDocument()).start();
  document.body.classList.remove('loading');
} catch (error) {
  byId('loading').textContent = `The playground cannot start: ${messageOf(error)}`;
}
