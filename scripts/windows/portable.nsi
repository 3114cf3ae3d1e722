; "T14 Composer.exe" in the portable zip. It installs nothing: it does what the shortcut does.
Target amd64-unicode
Name "T14 Composer"
OutFile "${TARGET}"
Icon "${PROGRAM}/t14.ico"
RequestExecutionLevel user
SilentInstall silent

!include FileFunc.nsh

!macro AddLanguage NAME
  LoadLanguageFile "${NSISDIR}/Contrib/Language files/${NAME}.nlf"
!macroend
!include "${LANGUAGES}"

Section
  IfFileExists "$EXEDIR\pythonw.exe" unpacked
    MessageBox MB_ICONSTOP "$(ExtractFirst)"
    Abort
  unpacked:
  ${GetParameters} $0
  Exec '"$EXEDIR\pythonw.exe" -m notices.desktop $0'
SectionEnd
