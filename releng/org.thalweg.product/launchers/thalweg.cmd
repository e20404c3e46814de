@echo off
rem Starts Thalweg. It writes nothing to its own folder. THALWEG_JAVA_OPTIONS adds options for Java.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if exist "%~dp0runtime\" set "java=%~dp0runtime\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo error: Thalweg needs Java 17 or newer. Install it, or set JAVA_HOME to it. 1>&2
  exit /b 2
)
for %%f in ("%~dp0plugins\org.thalweg.cli_*.jar") do set "starter=%%~ff"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "equinox=%%~ff"
"%java%" -XX:+UseSerialGC -Xms96m -XX:MaxRAMPercentage=50 -XX:-UsePerfData ^
  "-Dthalweg.home=%~dp0." "-Dthalweg.cache=%LOCALAPPDATA%\Thalweg\run" %THALWEG_JAVA_OPTIONS% ^
  -cp "%starter%;%equinox%" org.thalweg.cli.Starter %*
exit /b %errorlevel%
