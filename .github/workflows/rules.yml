name: Rules

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    container: debian:bookworm
    env:
      LANG: C.UTF-8
    steps:
      - name: Install git, which the checkout needs to keep the history
        run: apt-get update -qq && apt-get install -y -qq git ca-certificates
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - name: Run the tests
        run: |
          git config --global --add safe.directory "$PWD"
          .ci/run
      # A reviewer needs the diff most when the tests fail.
      - name: Put the change of rules and its witnesses in the summary
        if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
          HEAD: ${{ github.event.pull_request.head.sha }}
        run: ./pykala rules diff "$BASE...$HEAD" --format markdown --witnesses witnesses.yaml >> "$GITHUB_STEP_SUMMARY"
      - name: Keep the witnesses, which can become rule tests
        if: ${{ !cancelled() && github.event_name == 'pull_request' }}
        uses: actions/upload-artifact@v4
        with:
          name: witnesses
          path: witnesses.yaml
