@echo off
rem Runs furkit from this checkout. Builds it first if a source is newer than the last build.
setlocal DisableDelayedExpansion

set "FURKIT_ROOT=%~dp0"
set "FURKIT_HOME=%~dp0target\launcher"

call :is_current
if not errorlevel 1 goto run
mkdir "%FURKIT_HOME%\bin" "%FURKIT_HOME%\lib" 2>nul
if not exist "%FURKIT_HOME%\lib" (
  >&2 echo furkit: cannot build, since this folder is not writable
  exit /b 1
)

rem Windows lets one process at a time hold a file open for writing, and frees it on a kill.
:lock
set "LOCKED="
(9>"%FURKIT_HOME%\lock" (set "LOCKED=1" & call :build <nul >"%FURKIT_HOME%\build.log" 2>&1)) 2>nul
if not defined LOCKED (
  powershell -NoProfile -Command "Start-Sleep 1" <nul
  goto lock
)
if not defined BUILT (
  type "%FURKIT_HOME%\build.log" >&2
  >&2 echo furkit: the build failed; it needs Maven and a JDK, 17 or later
  exit /b 1
)

:run
"%FURKIT_HOME%\bin\furkit.cmd" %*

:build
set "BUILT="
call :is_current
if not errorlevel 1 goto built
type nul >"%FURKIT_HOME%\started"
call mvn --batch-mode --quiet -Dquick --projects furnace-cli --also-make --file "%FURKIT_ROOT%pom.xml" package || exit /b 1
copy /y "%FURKIT_ROOT%furnace-cli\target\quick\furkit.jar" "%FURKIT_HOME%\lib" || exit /b 1
copy /y "%FURKIT_ROOT%furnace-cli\src\dist\bin\furkit.cmd" "%FURKIT_HOME%\bin" || exit /b 1
move /y "%FURKIT_HOME%\started" "%FURKIT_HOME%\built" || exit /b 1
:built
set "BUILT=1"
exit /b 0

:is_current
if not exist "%FURKIT_HOME%\built" exit /b 1
if not exist "%FURKIT_HOME%\bin\furkit.cmd" exit /b 1
powershell -NoProfile -Command "Set-Location -LiteralPath $env:FURKIT_ROOT; $built = (Get-Item target\launcher\built).LastWriteTime; $sources = @(Get-Item pom.xml, furnace-*\pom.xml) + @(Get-Item furnace-*\src\main, furnace-cli\src\dist | Get-ChildItem -Recurse); exit [int](@($sources | Where-Object FullName -notlike '*\furnace-web\*' | Where-Object LastWriteTime -gt $built).Count -gt 0)" <nul
exit /b %ERRORLEVEL%
