; The per-user installer. The data is kept in another folder, which nothing here touches.
Target amd64-unicode
SetCompressor /SOLID ${COMPRESSOR}
Name "T14 Composer"
OutFile "${TARGET}"
RequestExecutionLevel user
ManifestDPIAware true
BrandingText "T14 Composer ${VERSION}"

!define REGISTERED "Software\Microsoft\Windows\CurrentVersion\Uninstall\T14Composer"
!define SHORTCUT "$SMPROGRAMS\T14 Composer.lnk"
!define UNINSTALLER "$INSTDIR\Uninstall T14 Composer.exe"
InstallDir "$LOCALAPPDATA\Programs\T14 Composer"
InstallDirRegKey HKCU "${REGISTERED}" InstallLocation

!include LogicLib.nsh
!include MUI2.nsh
!define MUI_ICON "${PROGRAM}/t14.ico"
!define MUI_UNICON "${PROGRAM}/t14.ico"
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_FUNCTION Start
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(WillBeRemoved)"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!macro AddLanguage NAME
  !insertmacro MUI_LANGUAGE ${NAME}
!macroend
!include "${LANGUAGES}"

; Windows lets nobody write to a program that is running.
!macro WaitUntilClosed FILE
  ${DoWhile} ${FileExists} "$INSTDIR\${FILE}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${FILE}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(QuitFirst)" /SD IDCANCEL IDCANCEL`
      Abort "$(StillRunning)"
    ${EndIf}
  ${Loop}
!macroend

!macro ChangePath ACTION
  ExecWait '"$INSTDIR\pythonw.exe" "$INSTDIR\Lib\user_path.py" ${ACTION}'
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

Function Start
  ExecShell "" "${SHORTCUT}"
FunctionEnd

Section
  !insertmacro WaitUntilClosed pythonw.exe
  !insertmacro WaitUntilClosed python.exe
  ${If} ${FileExists} "${UNINSTALLER}"
    ; The earlier release knows its own files. One left behind could be imported in place of ours.
    ExecWait '"${UNINSTALLER}" /S _?=$INSTDIR'
  ${ElseIf} ${FileExists} "$INSTDIR\python.exe"
  ${OrIf} ${FileExists} "$INSTDIR\Lib\*.*"
  ${OrIf} ${FileExists} "$INSTDIR\bin\*.*"
    ; Uninstalling would remove these with ours.
    MessageBox MB_ICONSTOP "$(ChooseEmptyFolder)" /SD IDOK
    Abort "$(FolderInUse)"
  ${EndIf}

  SetOutPath "$INSTDIR"
  WriteUninstaller "${UNINSTALLER}" ; first, so that an interrupted installation can be repeated
  File /r "${PROGRAM}/*"
  CreateShortcut "${SHORTCUT}" "$INSTDIR\pythonw.exe" "-m notices.desktop" "$INSTDIR\t14.ico" 0
  !insertmacro ChangePath add

  WriteRegStr HKCU "${REGISTERED}" DisplayName "T14 Composer"
  WriteRegStr HKCU "${REGISTERED}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${REGISTERED}" DisplayIcon "$INSTDIR\t14.ico"
  WriteRegStr HKCU "${REGISTERED}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${REGISTERED}" UninstallString '"${UNINSTALLER}"'
  WriteRegStr HKCU "${REGISTERED}" QuietUninstallString '"${UNINSTALLER}" /S'
  WriteRegDWORD HKCU "${REGISTERED}" NoModify 1
  WriteRegDWORD HKCU "${REGISTERED}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro WaitUntilClosed pythonw.exe
  !insertmacro WaitUntilClosed python.exe
  !insertmacro ChangePath remove
  Delete "${SHORTCUT}"
  DeleteRegKey HKCU "${REGISTERED}"
  !include "${REMOVALS}"
  Delete "${UNINSTALLER}"
  RMDir "$INSTDIR"
SectionEnd
