appId: app.levelwright.workbench
productName: Levelwright
copyright: The Levelwright project
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
icon: assets/icon.svg
publish: null
directories:
  output: release
  buildResources: build
files:
  - out/main
  - out/preload
  - out/renderer
  - '!node_modules/{node,node-*,zod}{,/**}'
  - '!node_modules/better-sqlite3/{deps,src}{,/**}'
# Threads and native code cannot be loaded from inside the archive.
asarUnpack:
  - out/main/**
  - node_modules/**
# better-sqlite3 ships Node-API binaries, which Electron loads as they are.
npmRebuild: false
electronFuses:
  runAsNode: false
  # There are no cookies, and on macOS encrypting them would ask for the Keychain.
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing fuses breaks the signature without which macOS on Apple silicon starts nothing.
  resetAdHocDarwinSignature: true
fileAssociations:
  - ext: levelwright
    name: Levelwright project
    description: Levelwright project
    mimeType: application/x-levelwright
    role: Editor
win:
  target: nsis
nsis:
  oneClick: false
  # File associations are registered only by an installation for all users.
  perMachine: true
mac:
  target: dmg
  category: public.app-category.developer-tools
linux:
  # Ubuntu 24.04 lacks the FUSE 2 that an AppImage needs. The deb also brings the AppArmor profile for the sandbox.
  target: [deb, AppImage]
  category: Development
  maintainer: The Levelwright project
# A deb cannot be built without a home page, and the project has none yet.
extraMetadata:
  homepage: https://levelwright.invalid
