@echo off
rem For scripts that name this file. The command itself is beryl.exe, which cmd and PowerShell find first.
"%~dp0beryl.exe" %*
exit /b %ERRORLEVEL%
