name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    env:
      # The installers are unsigned.
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      # The tests would otherwise fall back on a browser, and pass without Electron.
      LEVELWRIGHT_REQUIRE_ELECTRON: 'true'
    steps:
      - uses: actions/checkout@v4
      # Node 22 comes with npm 10, as many users have it. The project brings its own Node 24.
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm

      - name: Install and build
        run: |
          npm ci
          npx install-electron
          npx playwright install --with-deps chromium

      - name: Start a display, and let Electron use its sandbox
        if: runner.os == 'Linux'
        run: |
          Xvfb :99 -screen 0 1920x1080x24 &
          echo 'DISPLAY=:99' >> "$GITHUB_ENV"
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox

      - name: Test the window in Electron
        run: npm run test:e2e -- --workers 1

      - name: Build the installers
        if: ${{ !cancelled() }}
        id: installers
        run: npm run package

      - name: Start the packaged app
        if: ${{ !cancelled() && steps.installers.outcome == 'success' }}
        run: |
          case "$RUNNER_OS" in
            Linux) sudo apt-get install -y ./release/*.deb && program=/opt/Levelwright/levelwright ;;
            macOS) program=$(echo release/mac*/Levelwright.app/Contents/MacOS/Levelwright) ;;
            Windows) program=release/win-unpacked/Levelwright.exe ;;
          esac
          node build/start-packaged.js "$program"

      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: levelwright-${{ matrix.system }}
          path: |
            release/*.deb
            release/*.AppImage
            release/*.dmg
            release/*.exe
            test-results
