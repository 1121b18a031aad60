// Loads a published file as plain Node does. A runner forgives much that Node does not, such as a missing extension.
import { pathToFileURL } from 'node:url';
import channel = require('./channel.cjs');

/** Anything else may only show that the package needs a browser, or the set-up that its tests have. */
const MODULE_FAULT =
  /^(?:(?:ERR_)?MODULE_NOT_FOUND|ERR_(?:UNSUPPORTED_DIR_IMPORT|IMPORT_|PACKAGE_|REQUIRE_))|^SyntaxError|in ES module scope/;

for (const file of channel.job.files ?? []) {
  try {
    await import(pathToFileURL(file).href);
  } catch (error) {
    const { code, name, message } = Object(error) as NodeJS.ErrnoException;
    if (MODULE_FAULT.test(`${code ?? name} ${message}`)) channel.send({ file, message });
  }
}
process.exit(0);
