name: Glassbox
description: Checks the packed package, compares its API with the base, and keeps one comment and a page to review.
branding:
  icon: box
  color: blue

inputs:
  working-directory:
    description: The package, or the root of a workspace. It must be installed and built.
    default: '.'
  filter:
    description: In a workspace, only these packages. One pattern of --filter on each line.
    default: ''
  base:
    description: What to compare with, as a target of `glassbox diff` or as `published`. By default the base of the pull request.
    default: ''
  check:
    description: Whether to run `glassbox check`.
    default: 'true'
  fail-on-diff:
    description: Whether to fail where the version or the changesets declare too small a step.
    default: 'false'
  diff-arguments:
    description: More arguments for `glassbox diff`, such as --strict or --tests. One on each line.
    default: ''
  comment:
    description: >-
      `true` or `false`. To keep the pull request's code out of the job that can write, use `later` in the job that
      builds, and `only` in a second one.
    default: 'true'
  sarif:
    description: Whether to upload the findings of `check` to code scanning. The job needs `security-events` to write.
    default: 'false'
  name:
    description: Tells apart the comments, artifacts and code scanning categories of several uses, as in a matrix.
    default: ''
  command:
    description: How to start Glassbox, as words that no shell reads. By default the one that the project has installed.
    default: ''
  token:
    description: For the comment, and for the history that a shallow checkout lacks. Glassbox is never given it.
    default: ${{ github.token }}

outputs:
  check:
    description: '`passed`, `failed`, `error` or `skipped`.'
    value: ${{ steps.check.outputs.result || 'skipped' }}
  diff:
    description: '`passed`, `failed`, `error` or `skipped`.'
    value: ${{ steps.diff.outputs.result || 'skipped' }}
  page:
    description: The path of the page.
    value: ${{ steps.diff.outputs.page }}
  page-url:
    description: The address of the page's artifact.
    value: ${{ steps.page.outputs.artifact-url }}

# Values reach the scripts through the environment, and never through the text of a command.
runs:
  using: composite
  steps:
    - name: Plan, and find the base
      id: plan
      shell: bash
      run: node "$GITHUB_ACTION_PATH/action/plan.js"
      env:
        INPUT_WORKING_DIRECTORY: ${{ inputs.working-directory }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_CHECK: ${{ inputs.check }}
        INPUT_FAIL_ON_DIFF: ${{ inputs.fail-on-diff }}
        INPUT_COMMENT: ${{ inputs.comment }}
        INPUT_SARIF: ${{ inputs.sarif }}
        INPUT_NAME: ${{ inputs.name }}
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_TOKEN: ${{ inputs.token }}

    # These two run the pull request's code, and have no token. GitHub shows ten annotations of a level for each step.
    - name: Check the package
      id: check
      if: ${{ steps.plan.outputs.check }}
      shell: bash
      run: node "$GITHUB_ACTION_PATH/action/run.js" check
      env:
        PLAN: ${{ steps.plan.outputs.plan }}
        INPUT_FILTER: ${{ inputs.filter }}
    - name: Compare the API with the base
      id: diff
      if: ${{ !cancelled() && steps.plan.outputs.diff }}
      shell: bash
      run: node "$GITHUB_ACTION_PATH/action/run.js" diff
      env:
        PLAN: ${{ steps.plan.outputs.plan }}
        INPUT_FILTER: ${{ inputs.filter }}
        INPUT_DIFF_ARGUMENTS: ${{ inputs.diff-arguments }}

    # Not zipped, so that a browser shows it. It is then named after its file, but `overwrite` goes by `name`.
    - name: Upload the page
      id: page
      if: ${{ !cancelled() && steps.diff.outputs.page }}
      uses: actions/upload-artifact@v7
      with:
        name: ${{ steps.plan.outputs.label }}.html
        path: ${{ steps.diff.outputs.page }}
        archive: false
        overwrite: true
    - name: Write the summary
      if: ${{ !cancelled() && (steps.plan.outputs.check || steps.plan.outputs.diff) }}
      shell: bash
      run: node "$GITHUB_ACTION_PATH/action/summary.js"
      env:
        PLAN: ${{ steps.plan.outputs.plan }}
        CHECK_RESULT: ${{ steps.check.outputs.result }}
        DIFF_RESULT: ${{ steps.diff.outputs.result }}
        PAGE_URL: ${{ steps.page.outputs.artifact-url }}

    - name: Hand the comment to another job
      if: ${{ !cancelled() && steps.plan.outputs.comment == 'later' }}
      uses: actions/upload-artifact@v7
      with:
        name: ${{ steps.plan.outputs.label }}-comment
        path: ${{ steps.plan.outputs.folder }}/comment.json
        overwrite: true
        retention-days: 1
    # Where the other job left none, the comment says so, and no earlier verdict stands.
    - name: Take the comment from another job
      if: ${{ steps.plan.outputs.comment == 'only' }}
      continue-on-error: true
      uses: actions/download-artifact@v7
      with:
        name: ${{ steps.plan.outputs.label }}-comment
        path: ${{ steps.plan.outputs.folder }}
    - name: Comment
      if: ${{ !cancelled() && (steps.plan.outputs.comment == 'true' || steps.plan.outputs.comment == 'only') }}
      uses: actions/github-script@v8
      env:
        PLAN: ${{ steps.plan.outputs.plan }}
        SCRIPT: ${{ github.action_path }}/action/comment.js
        IS_WORKFLOW_TOKEN: ${{ inputs.token == github.token }}
      with:
        github-token: ${{ inputs.token }}
        script: |
          const { comment } = await import(require('node:url').pathToFileURL(process.env.SCRIPT).href);
          await comment(github, context.issue);

    # A command that could not run writes no log, so nothing is uploaded and no alert is closed.
    - name: Upload to code scanning
      if: ${{ !cancelled() && steps.check.outputs.sarif }}
      uses: github/codeql-action/upload-sarif@v4
      with:
        sarif_file: ${{ steps.check.outputs.sarif }}
        category: ${{ steps.plan.outputs.category }}
