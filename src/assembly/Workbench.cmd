@echo off
rem Opens the workbench in the browser. It runs for as long as this window is open.
if not exist "%~dp0pykala.cmd" goto unpack
call "%~dp0pykala.cmd" serve --open %*
if errorlevel 1 pause
exit /b

:unpack
echo Pura ensin koko zip-tiedosto, ja kaynnista ohjelma puretusta kansiosta.
echo Unpack the whole zip first, and start it from the unpacked folder.
pause
