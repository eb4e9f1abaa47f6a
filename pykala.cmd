@echo off
rem Starts Pykala from a release or a checkout. A checkout is built on first use.
rem PYKALA_OPTS and JAVA_OPTS go to Java. PYKALA_CACHE names the cache folder.
setlocal
set "ROOT=%~dp0."
set "JAR=%ROOT%\app\pykala.jar"
if exist "%ROOT%\pom.xml" set "JAR=%ROOT%\target\pykala.jar"
if exist "%JAR%" goto built
if not exist "%ROOT%\pom.xml" goto unpack
echo pykala: building; this takes a minute the first time. 1>&2
call mvn -B -q -f "%ROOT%\pom.xml" -Dmaven.test.skip=true -Dassembly.skipAssembly=true package 1>&2
if errorlevel 1 exit /b 70

:built
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%ROOT%\runtime\bin\java.exe" set "JAVA=%ROOT%\runtime\bin\java.exe"
rem Output is UTF-8.
chcp 65001 >nul

rem Java's own refusal of an option would look like a failed check.
set "ASKED="
if defined JAVA_OPTS set "ASKED=1"
if defined PYKALA_OPTS set "ASKED=1"
if not defined ASKED goto tune
"%JAVA%" %JAVA_OPTS% %PYKALA_OPTS% -version >nul 2>&1
if not errorlevel 1 goto tune
echo pykala: Java does not accept what JAVA_OPTS and PYKALA_OPTS hold: 1>&2
"%JAVA%" %JAVA_OPTS% %PYKALA_OPTS% -version 1>&2
exit /b 2

:tune
rem The optimising compiler pays off only on long runs, and on few cores only if it spares its own effort.
set "TUNING=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:NewSize=64m"
set "COMMAND=%~1"
set "BEFORE="
if "%~1"=="serve" goto long
if "%~2"=="mutate" goto long
if "%~2"=="diff" goto long
if "%~2"=="probe" goto long

:weigh
if "%~1"=="" goto weighed
set "LARGE=1000000"
rem Sizing a detail is as much work as checking some thousands of load cases.
if "%COMMAND%"=="size" if not "%BEFORE%"=="--loads" set "LARGE=40000"
set "BYTES=0"
if not "%BEFORE%"=="-o" if not "%BEFORE%"=="--output" if exist "%~1" set "BYTES=%~z1"
if defined BYTES if %BYTES%0 GTR %LARGE%0 goto long
set "BEFORE=%~1"
shift /1
goto weigh

:long
set "TUNING=-XX:+UseParallelGC -XX:MaxNewSize=128m -XX:InitialRAMPercentage=10 -XX:MaxTenuringThreshold=1"
set "TUNING=%TUNING% -XX:FreqInlineSize=60 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=6"

:weighed
set "TUNING=-XX:+IgnoreUnrecognizedVMOptions %TUNING%"
rem It gives way to the user's own options, such as another collector.
if defined JAVA_TOOL_OPTIONS set "ASKED=1"
if defined JDK_JAVA_OPTIONS set "ASKED=1"
if not defined ASKED goto archive
"%JAVA%" %TUNING% %JAVA_OPTS% %PYKALA_OPTS% -version >nul 2>&1
if errorlevel 1 set "TUNING="

:archive
rem A class archive halves the start-up. Java checks it, and does without one that is damaged or another jar's.
set "CACHE=%LOCALAPPDATA%\pykala"
if defined PYKALA_CACHE set "CACHE=%PYKALA_CACHE%"
rem It is kept under a copy of the jar's own path, and named for the jar's size and time.
for %%J in ("%JAR%") do set "CACHE=%CACHE%\classes%%~pJ"
for %%J in ("%JAR%") do set "STAMP=%%~dJ%%~zJ-%%~tJ"
set "STAMP=%STAMP::=%"
set "STAMP=%STAMP:/=%"
set "STAMP=%STAMP:\=%"
set "ARCHIVE=%CACHE%%STAMP: =%"
if exist "%ARCHIVE%.tried" goto run
if "%COMMAND%"=="serve" goto run
if not exist "%CACHE%" mkdir "%CACHE%" 2>nul
if not exist "%CACHE%" goto run
echo pykala: preparing a quicker start; this happens once. 1>&2
set "PART=%ARCHIVE%-%RANDOM%"
"%JAVA%" "-XX:DumpLoadedClassList=%PART%.list" -XX:TieredStopAtLevel=1 "-Dpykala.home=%ROOT%" -cp "%JAR%" fi.pykala.app.cli.Warmup >nul 2>&1 <nul
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%PART%.list" "-XX:SharedArchiveFile=%PART%.jsa" -cp "%JAR%" >nul 2>&1 <nul
if errorlevel 1 goto failed
if exist "%ARCHIVE%.jsa" del /f "%ARCHIVE%.jsa" >nul 2>&1
move /y "%PART%.jsa" "%ARCHIVE%.jsa" >nul 2>&1
goto note

:failed
rem A failure is remembered, so as not to slow every run, unless the cache has no room for a file as large as the libraries.
del /f "%PART%.jsa" >nul 2>&1
for %%J in ("%JAR%") do copy /b "%%~dpJlib\*.jar" "%PART%.jsa" >nul 2>&1
if errorlevel 1 goto tidy

:note
>"%ARCHIVE%.tried" echo.

:tidy
del /f "%PART%.list" "%PART%.jsa" >nul 2>&1

:run
set "SHARE=-Xshare:auto"
if exist "%ARCHIVE%.jsa" set "SHARE=-XX:SharedArchiveFile=%ARCHIVE%.jsa"
"%JAVA%" "%SHARE%" -XX:+VerifySharedSpaces -Xlog:disable -XX:-UsePerfData -XX:-PrintWarnings %TUNING% "-Dpykala.home=%ROOT%" %JAVA_OPTS% %PYKALA_OPTS% -cp "%JAR%" fi.pykala.app.cli.Main %*
exit /b %errorlevel%

:unpack
echo pykala: unpack the whole zip first, and start it from the unpacked folder. 1>&2
exit /b 70
