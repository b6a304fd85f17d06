; What Beryl adds to electron-builder's installer: its file types and the beryl command, for the current user only.
!include LogicLib.nsh
!include WinMessages.nsh
!include WordFunc.nsh

!define BERYL_CLASSES "Software\Classes"
!define BERYL_EXE "$INSTDIR\${APP_EXECUTABLE_FILENAME}"
!define BERYL_BIN "$INSTDIR\bin"

!macro berylFileClass CLASS DESCRIPTION
  WriteRegStr HKCU "${BERYL_CLASSES}\${CLASS}" "" "${DESCRIPTION}"
  WriteRegStr HKCU "${BERYL_CLASSES}\${CLASS}\DefaultIcon" "" '"${BERYL_EXE}",0'
  WriteRegStr HKCU "${BERYL_CLASSES}\${CLASS}\shell\open\command" "" '"${BERYL_EXE}" "%1"'
!macroend

; Beryl joins "Open with" for logs, and leaves their default program alone.
!macro berylOffer EXTENSION
  WriteRegStr HKCU "${BERYL_CLASSES}\.${EXTENSION}\OpenWithProgids" "Beryl.Log" ""
!macroend

!macro berylWithdraw EXTENSION
  DeleteRegValue HKCU "${BERYL_CLASSES}\.${EXTENSION}\OpenWithProgids" "Beryl.Log"
!macroend

!macro berylEachLogType ACTION
  !insertmacro ${ACTION} las
  !insertmacro ${ACTION} lis
  !insertmacro ${ACTION} dlis
  !insertmacro ${ACTION} csv
!macroend

; Reads the user's Path into $0, and sets $1 to 1 if it is safe to write back. NSIS reads a value that is too long
; for its strings as empty, and writing that would wipe the Path.
!macro berylReadPath
  ClearErrors
  ReadRegStr $0 HKCU Environment Path
  StrCpy $1 1
  ${If} ${Errors}
    StrCpy $2 0
    ${Do}
      EnumRegValue $3 HKCU Environment $2
      ${If} $3 == "Path"
        StrCpy $1 0
      ${EndIf}
      IntOp $2 $2 + 1
    ${LoopUntil} $3 == ""
  ${EndIf}
  StrLen $2 "$0"
  StrLen $3 ";;${BERYL_BIN};;"
  IntOp $2 $2 + $3
  ${If} $2 >= ${NSIS_MAX_STRLEN}
    StrCpy $1 0
  ${EndIf}
  ClearErrors
!macroend

; Takes Beryl's folder out of $0.
!macro berylPathWithoutBin
  ${WordReplace} ";$0;" ";${BERYL_BIN};" ";" "+" $0
  StrCpy $0 $0 -1 1
!macroend

!macro berylAnnounce
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
  ; SHCNE_ASSOCCHANGED
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

!macro customInstall
  !insertmacro berylFileClass "Beryl.Project" "Beryl project"
  !insertmacro berylFileClass "Beryl.Log" "Well log"
  WriteRegStr HKCU "${BERYL_CLASSES}\.beryl" "" "Beryl.Project"
  !insertmacro berylEachLogType berylOffer

  !insertmacro berylReadPath
  ${If} $1 == 1
    !insertmacro berylPathWithoutBin
    ${If} $0 == ""
      WriteRegExpandStr HKCU Environment Path "${BERYL_BIN}"
    ${Else}
      WriteRegExpandStr HKCU Environment Path "$0;${BERYL_BIN}"
    ${EndIf}
  ${Else}
    MessageBox MB_OK "Your Path is too long to edit safely. To use the beryl command, add ${BERYL_BIN} to it." /SD IDOK
  ${EndIf}
  !insertmacro berylAnnounce
!macroend

!macro customUnInstall
  DeleteRegKey HKCU "${BERYL_CLASSES}\Beryl.Project"
  DeleteRegKey HKCU "${BERYL_CLASSES}\Beryl.Log"
  ReadRegStr $0 HKCU "${BERYL_CLASSES}\.beryl" ""
  ${If} $0 == "Beryl.Project"
    DeleteRegKey HKCU "${BERYL_CLASSES}\.beryl"
  ${EndIf}
  !insertmacro berylEachLogType berylWithdraw

  !insertmacro berylReadPath
  ${If} $1 == 1
    !insertmacro berylPathWithoutBin
    ${If} $0 == ""
      DeleteRegValue HKCU Environment Path
    ${Else}
      WriteRegExpandStr HKCU Environment Path "$0"
    ${EndIf}
  ${EndIf}
  !insertmacro berylAnnounce
!macroend
