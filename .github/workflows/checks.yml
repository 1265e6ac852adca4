name: Checks

on:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: checks-${{ github.ref }}
  cancel-in-progress: true

jobs:
  checks:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's browsers, which Ubuntu has only as snaps.
    container:
      image: node:24-bookworm
      options: --init --shm-size=1g
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          # The package test clones this checkout.
          fetch-depth: 0
          persist-credentials: false
      # The checkout belongs to the runner's user, not the container's.
      - run: |
          git config --system --add safe.directory "$GITHUB_WORKSPACE"
          git config --system --add safe.directory "$GITHUB_WORKSPACE/.git"
      - run: .ci/run
        env:
          # Firefox will not run as root in a home folder that another user owns.
          HOME: /root
