; "T14 Composer.exe" in the portable zip. It installs nothing: it does what the shortcut does.
Target amd64-unicode
Name "T14 Composer"
OutFile "${TARGET}"
Icon "${PROGRAM}/t14.ico"
RequestExecutionLevel user
SilentInstall silent

!include FileFunc.nsh

Section
  IfFileExists "$EXEDIR\pythonw.exe" unpacked
    MessageBox MB_ICONSTOP "T14 Composer cannot start from inside the zip. Right-click the zip, choose Extract All, and start it from the new folder."
    Abort
  unpacked:
  ${GetParameters} $0
  Exec '"$EXEDIR\pythonw.exe" -m notices.desktop $0'
SectionEnd
