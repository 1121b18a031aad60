name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions: {}

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

env:
  # In your own repository: npx --no -- glassbox
  GLASSBOX: node packages/cli/bin/glassbox.js
  TURBO_TELEMETRY_DISABLED: '1'

jobs:
  # This job runs the pull request's code, so its token can only read.
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    outputs:
      comment: ${{ steps.upload.outputs.artifact-id }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      # In your own repository: install, build, test, and `$GLASSBOX check --format github`.
      - run: npx -y pnpm@12.30.1 test
        env:
          EXHAUSTIVE: '1'

      # A pull request is checked out merged, so the first parent is its base. Status 1 is a verdict, and 2 a failure.
      - name: Compare the API with the base
        if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        run: |
          status=0
          $GLASSBOX diff 'git:HEAD^1' --format markdown > "$RUNNER_TEMP/api.md" || status=$?
          if [ "$status" -gt 1 ] || [ ! -s "$RUNNER_TEMP/api.md" ]; then
            printf '<!-- glassbox:diff -->\n### The API could not be compared\n\nThe log says why.\n' > "$RUNNER_TEMP/api.md"
            status=2
          fi
          cat "$RUNNER_TEMP/api.md" >> "$GITHUB_STEP_SUMMARY"
          [ "$status" -le 1 ]
      - id: upload
        if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        uses: actions/upload-artifact@v6
        with:
          name: api-comment
          path: ${{ runner.temp }}/api.md
          overwrite: true
          retention-days: 1

  # This job can write, so it runs none of the pull request's code. A fork's token cannot: its comment is the job summary.
  comment:
    needs: test
    if: ${{ !cancelled() && needs.test.outputs.comment && github.event.pull_request.head.repo.full_name == github.repository }}
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      pull-requests: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: api-comment
          path: comment
      - uses: actions/github-script@v8
        with:
          script: |
            const marker = '<!-- glassbox:diff -->';
            const body = require('node:fs').readFileSync('comment/api.md', 'utf8');
            const pull = { ...context.repo, issue_number: context.issue.number };
            const comments = await github.paginate(github.rest.issues.listComments, pull);
            const own = comments.find((one) => one.user?.login === 'github-actions[bot]' && one.body?.startsWith(marker));
            if (own) await github.rest.issues.updateComment({ ...context.repo, comment_id: own.id, body });
            else await github.rest.issues.createComment({ ...pull, body });
