// What actions/github-script does with its script, on GitHub's own client.
import { createRequire } from 'node:module';
import { context, getOctokit } from '@actions/github';

const AsyncFunction = (async () => {}).constructor;
const { script, 'github-token': token } = JSON.parse(process.env.WITH);
try {
  await new AsyncFunction('github', 'context', 'require', script)(
    getOctokit(token),
    context,
    createRequire(import.meta.url),
  );
} catch (error) {
  console.log(`::error::Unhandled error: ${error}`);
  process.exitCode = 1;
}
