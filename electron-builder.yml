# Use `npm run dist`, which first stages the app's files with scripts/lib/stage.mjs,
# and builds the beryl command with scripts/lib/command.mjs.
appId: beryl.desktop
productName: Beryl
copyright: Beryl contributors
artifactName: Beryl-${version}-${os}-${arch}.${ext}
publish: null
directories:
  output: dist
  buildResources: resources/icons

# The 32-bit helper is plain Node, which cannot read an archive. Nor can a compiler read the SDK in one.
asar: false
# The staged files go in as they are. electron-builder would leave out a node_modules that it did not collect itself.
files:
  - '**/*'
  - from: node_modules
    to: node_modules
electronLanguages: [en-US]

electronFuses:
  # The window's 64-bit helper is this executable, run as Node.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableCookieEncryption: true
  # scripts/lib/package.mjs also turns off grantFileProtocolExtraPrivileges, where Electron has it.

win:
  icon: resources/icons/icon.ico
  requestedExecutionLevel: asInvoker
  target:
    - { target: nsis, arch: x64 }
    - { target: zip, arch: x64 }
  # Smart App Control checks every binary that is loaded. By default only programs are signed.
  signExts: [.exe, .dll, .node]

# The include adds the file types and the command, for the current user only.
nsis:
  artifactName: Beryl-${version}-setup.${ext}
  oneClick: true
  perMachine: false
  packElevateHelper: false
  differentialPackage: false
  createStartMenuShortcut: true
  createDesktopShortcut: false
  deleteAppDataOnUninstall: false
  include: resources/installer/installer.nsh

# Only for testing the packaged app.
linux:
  target: dir
  executableName: beryl
  icon: resources/icons/icon.png
  category: Science
