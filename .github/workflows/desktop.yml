# Launches the real window and the installed one on each system, and keeps the installers.
name: Desktop

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-24.04
            display: xvfb-run --auto-servernum --server-args="-screen 0 1600x1000x24"
            install: sudo apt-get update && sudo apt-get install --yes ./dist/*.deb
            application: /opt/Vena/vena-workbench
          - os: windows-2025
            # Two slashes reach the installer as one.
            install: ./dist/Vena-*.exe //S
            application: C:\Program Files\Vena\Vena.exe
          - os: macos-15
            install: |
              hdiutil attach dist/*-arm64.dmg -nobrowse -mountpoint "$RUNNER_TEMP/dmg"
              ditto "$RUNNER_TEMP/dmg/Vena.app" /Applications/Vena.app
              codesign --verify --deep --strict /Applications/Vena.app
            application: /Applications/Vena.app/Contents/MacOS/Vena
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    env:
      # Without Electron or a display, the tests fail and are not skipped.
      VENA_REQUIRE_ELECTRON: "1"
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - name: Install and build
        run: npm ci --no-audit --no-fund
      - name: Check the format, and so the line ends
        run: npm run format:check
      - name: Download Electron
        run: node node_modules/electron/install.js
      - name: Set up the sandbox's helper, as the manual says
        if: runner.os == 'Linux'
        run: |
          sudo chown root:root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
      - name: Test the window of the checkout
        run: ${{ matrix.display }} npx playwright test electron.spec.ts
      - name: Build the installers
        run: npx electron-builder --publish never "-c.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        env:
          # A pull request is otherwise left unsigned. The signature is ad hoc, so there is no secret to expose.
          CSC_FOR_PULL_REQUEST: "true"
      - name: Install Vena
        run: ${{ matrix.install }}
      - name: Test the installed window
        run: ${{ matrix.display }} npx playwright test electron.spec.ts
        env:
          VENA_APPLICATION: ${{ matrix.application }}
      - uses: actions/upload-artifact@v5
        with:
          name: installers-${{ matrix.os }}
          path: |
            dist/*.deb
            dist/*.tar.gz
            dist/*.exe
            dist/*.dmg
          if-no-files-found: error
      - uses: actions/upload-artifact@v5
        if: failure()
        with:
          name: test-results-${{ matrix.os }}
          path: test-results
