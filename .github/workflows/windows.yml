name: Windows

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  tests:
    runs-on: windows-latest
    timeout-minutes: 60
    env:
      # The public well logs are not in the repository, so their suites skip. With CI set, a skip would fail.
      CI: ''
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run runtimes
      - run: npm test
      - name: Throw and catch in a 32-bit DLL under SEHOP
        if: ${{ !cancelled() }}
        shell: pwsh
        env:
          BERYL_TEST_SEHOP: '1'
        run: |
          Set-ProcessMitigation -Name node.exe -Enable SEHOP
          npx vitest run test/dll/sehop.test.ts

  installer:
    runs-on: windows-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run dist
      - name: Install silently, run the smoke test, and uninstall
        shell: pwsh
        run: ./test/install/installer.ps1
      - uses: actions/upload-artifact@v4
        with:
          name: beryl-windows
          path: |
            dist/Beryl-*-setup.exe
            dist/Beryl-*.zip
          if-no-files-found: error
