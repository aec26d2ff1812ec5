appId: org.vena.workbench
productName: Vena
directories:
  buildResources: resources/icons
files:
  - out
  - resources/icons/icon.png
  - LICENSE
# The solver's threads load their code and the exports read fonts and WebAssembly, all by path. Left as plain files,
# they lie exactly as they do in the npm package.
asar: false
npmRebuild: false
electronLanguages: [en, en-US]
publish: null
artifactName: ${productName}-${version}-${os}-${arch}.${ext}

fileAssociations:
  - ext: vena
    name: Vena project
    description: Vena project
    mimeType: application/x-vena
    role: Editor

linux:
  # The deb installs the AppArmor profile that the sandbox needs on Ubuntu 24.04. There is no AppImage, whose launcher
  # turns the sandbox off on such a system.
  target: [deb, tar.gz]
  maintainer: The Vena maintainers
  # Names the launcher as `desktopName` in package.json does, by which a dock finds the window's icon.
  syncDesktopName: true
  # The name `vena` belongs to the command line.
  executableName: vena-workbench
  category: Science;Engineering;Physics
  synopsis: Two-dimensional laminar flow
  icon: resources/icons/icon.png

deb:
  packageName: vena-workbench

win:
  target: nsis
  icon: resources/icons/icon.png

nsis:
  oneClick: false
  # The installer can register a file type only for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.education
  icon: resources/icons/icon-mac.png
  darkModeSupport: true
  # Signed ad hoc, since macOS calls an unsigned arm64 application damaged. The hardened runtime would then refuse
  # Electron's own frameworks.
  identity: "-"
  hardenedRuntime: false
