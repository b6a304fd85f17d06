name: Windows installer

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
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
