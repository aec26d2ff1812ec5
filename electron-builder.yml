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
  target: [AppImage, tar.gz]
  # The name `vena` belongs to the command line.
  executableName: vena-workbench
  category: Science;Engineering;Physics
  synopsis: Two-dimensional laminar flow
  icon: resources/icons/icon.png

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
