name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      # Makes a missing binary fail the Electron test, instead of skipping it.
      DUIYI_REQUIRE_ELECTRON: '1'
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npx install-electron
      - if: runner.os == 'Linux'
        name: Test the Electron window
        # Ubuntu withholds the user namespaces that Chromium's sandbox needs.
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run npx playwright test e2e/desktop.spec.ts
      - if: runner.os != 'Linux'
        name: Test the Electron window
        run: npx playwright test e2e/desktop.spec.ts
      - run: npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: duiyi-${{ runner.os }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
          if-no-files-found: error
