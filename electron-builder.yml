appId: org.linkwright.app
productName: Linkwright
copyright: Copyright (c) 2026 The Linkwright authors
directories:
  output: release
  buildResources: assets
icon: assets/icon.png
# Everything is bundled into dist, so no node_modules are shipped.
files:
  - dist/**
  - LICENSE
extraFiles:
  - from: dist/THIRD-PARTY-NOTICES.txt
    to: THIRD-PARTY-NOTICES.txt
npmRebuild: false
publish: null

electronFuses:
  runAsNode: false
  enableCookieEncryption: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: pdf
    name: PDF document
    mimeType: application/pdf
    role: Editor
    rank: Alternate

linux:
  executableName: linkwright
  category: Office
  maintainer: The Linkwright authors
  target: [AppImage, deb]
mac:
  category: public.app-category.productivity
  target: dmg
win:
  target: nsis
nsis:
  # Windows registers a file association only for an installation that serves all users.
  perMachine: true
  oneClick: false
  allowToChangeInstallationDirectory: true
