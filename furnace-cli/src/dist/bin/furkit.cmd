@echo off
rem Starts furkit.
rem   JAVA_HOME    the Java to use, 17 or later (default: the one on the PATH); a bundle has its own
rem   FURKIT_OPTS  more options for Java, such as -Xmx2g
setlocal DisableDelayedExpansion

set "JAVA="
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0..\lib\runtime" set "JAVA=%~dp0..\lib\runtime\bin\java.exe"
if not defined JAVA for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if not exist "%JAVA%" (
  >&2 echo furkit: Java not found: install Java 17 or later, or correct JAVA_HOME
  exit /b 1
)

"%JAVA%" -XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=2000 -XX:-UsePerfData %FURKIT_OPTS% ^
  -cp "%~dp0..\lib\furkit.jar" org.furkit.cli.Main %*
exit /b %ERRORLEVEL%
