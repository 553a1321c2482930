@echo off
rem Runs the command from any folder, and builds it first when the jar is missing or older than its sources.
setlocal
set "CABLE_ROOT=%~dp0"
set "CABLE_JAR=%CABLE_ROOT%cable-tools\target\cable.jar"
set "CABLE_JAVA=java"
if defined JAVA_HOME set "CABLE_JAVA=%JAVA_HOME%\bin\java"

if not exist "%CABLE_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:CABLE_ROOT; $built = (Get-Item -LiteralPath $env:CABLE_JAR).LastWriteTime; $sources = @(Get-Item pom.xml, cable-*\pom.xml) + @(Get-Item cable-[cst]*\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object LastWriteTime -gt $built) { exit 3 }" <nul
if "%ERRORLEVEL%"=="0" goto run
if "%ERRORLEVEL%"=="3" goto build
echo cable: PowerShell could not compare the jar with its sources. Delete the jar to have it rebuilt. 1>&2
goto run

:build
echo cable: building cable-tools\target\cable.jar ... 1>&2
pushd "%CABLE_ROOT%"
call mvn -q -B -Dquick -Dbuild.folder=target/launcher -Dmaven.test.skip -pl cable-tools -am package <nul 1>&2
set "CABLE_BUILD=%ERRORLEVEL%"
popd
if not "%CABLE_BUILD%"=="0" exit /b 1
rem Maven may leave a jar that is up to date as it is, and so still older than its sources.
powershell -NoProfile -Command "(Get-Item -LiteralPath $env:CABLE_JAR).LastWriteTime = Get-Date" <nul

:run
rem The serial collector starts fastest, but Java refuses to start with two.
set "CABLE_COLLECTOR=-XX:+UseSerialGC"
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*=.*-XX:+Use[A-Z0-9]*GC" >nul && set "CABLE_COLLECTOR="

rem The output is UTF-8. Without nul as its input, chcp would swallow a piped model.
set "CABLE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CABLE_PAGE=%%p"
if defined CABLE_PAGE chcp 65001 <nul >nul
"%CABLE_JAVA%" %CABLE_COLLECTOR% %JAVA_OPTS% -jar "%CABLE_JAR%" %*
set "CABLE_STATUS=%ERRORLEVEL%"
if defined CABLE_PAGE chcp %CABLE_PAGE% <nul >nul
exit /b %CABLE_STATUS%
