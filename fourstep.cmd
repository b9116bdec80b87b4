@echo off
rem Builds the jar if it is missing or older than its sources, then runs it.
setlocal
set "ROOT=%~dp0"
set "JAR=%ROOT%cli\target\fourstep.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo Java was not found. Install JDK 17 or newer, or point JAVA_HOME at it. 1>&2
  exit /b 2
)

if not exist "%JAR%" goto build
pushd "%ROOT%"
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-ChildItem kernel-lib\src\main, exercises\src\main, exercises\bank, cli\src\main, notebooks -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 3 }"
set "STALE=%ERRORLEVEL%"
popd
if not "%STALE%"=="3" goto run

:build
where mvn >nul 2>&1
if errorlevel 1 (
  echo Maven was not found. Install it, so that the mvn command works. 1>&2
  exit /b 2
)
echo Building Fourstep. The first time, this fetches its libraries and takes a minute or two... 1>&2
pushd "%ROOT%"
call mvn -B -q -Dquick clean package 1>&2
set "FAILED=%ERRORLEVEL%"
popd
if not "%FAILED%"=="0" (
  echo The build failed. It needs JDK 17 or newer and, the first time, the network. 1>&2
  exit /b 2
)
move /y "%ROOT%cli\target\quick\fourstep.jar" "%JAR%" >nul
if errorlevel 1 (
  echo The jar is in use. Close any other Fourstep window, and try again. 1>&2
  exit /b 2
)

:run
rem Fourstep writes UTF-8.
chcp 65001 >nul
"%JAVA%" -jar "%JAR%" %*
exit /b %ERRORLEVEL%
