@echo off
rem taut                 opens the workbench
rem taut DIR             the same, with that folder as a project
rem taut COMMAND ...     runs headless
setlocal DisableDelayedExpansion
set "TAUT_JAVA=java"
if defined JAVA_HOME set "TAUT_JAVA=%JAVA_HOME%\bin\java.exe"
"%TAUT_JAVA%" -version >nul 2>nul
if errorlevel 1 (
  echo Taut needs Java 17 or newer. Put java on the PATH, or set JAVA_HOME. 1>&2
  exit /b 2
)
for %%j in ("%~dp0plugins\dev.taut.launcher_*.jar") do set "TAUT_LAUNCHER=%%~fj"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "TAUT_FRAMEWORK=%%~fj"
"%TAUT_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "-Dtaut.install=%~dp0." -cp "%TAUT_LAUNCHER%;%TAUT_FRAMEWORK%" dev.taut.launcher.Launcher %*
exit /b %errorlevel%
