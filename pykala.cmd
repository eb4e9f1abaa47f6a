@echo off
rem Starts Pykala from a release or a checkout. A checkout is built on first use.
setlocal
set "ROOT=%~dp0."
set "JAR=%ROOT%\app\pykala.jar"
if exist "%ROOT%\pom.xml" set "JAR=%ROOT%\target\pykala.jar"
if not exist "%JAR%" (
  echo pykala: building; this takes a minute the first time. 1>&2
  call mvn -B -q -f "%ROOT%\pom.xml" -Dmaven.test.skip=true -Dassembly.skipAssembly=true package 1>&2
  if errorlevel 1 exit /b 70
)
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Output is UTF-8.
chcp 65001 >nul
"%JAVA%" "-Dpykala.home=%ROOT%" %JAVA_OPTS% %PYKALA_OPTS% -cp "%JAR%" fi.pykala.cli.Main %*
exit /b %errorlevel%
