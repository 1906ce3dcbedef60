@echo off
rem Starts Rosin from a built or unpacked folder. ROSIN_JAVA_OPTIONS adds options for the JVM.
setlocal DisableDelayedExpansion
rem Java reads its command line in the ANSI code page. So this folder goes by its short name, and the arguments go aside.
set "BIN=%~sdp0"
set ROSIN_COMMAND_LINE= %*
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%BIN%..\java\bin\java.exe" goto own
"%JAVA%" --describe-module jdk.incubator.vector 2>nul | findstr /r "@1[7-9] @[2-9][0-9]" >nul
if errorlevel 1 (
  echo rosin: no Java of version 17 or later was found; install a JDK from 17 to 25, or point JAVA_HOME at one. 1>&2
  exit /b 1
)
goto command

:own
set "JAVA=%BIN%..\java\bin\java"
"%JAVA%" -version >nul 2>nul
if errorlevel 1 (
  echo rosin: its Java does not start. If this folder's path has letters of another script, move it, say to C:\Rosin. 1>&2
  exit /b 1
)

:command
set "COMMAND=%~1"
shift
if "%COMMAND%"=="--safe" goto command
if "%COMMAND%"=="--debug" goto command
if "%COMMAND%"=="" set "COMMAND=edit"
set STARTING=
if "%COMMAND%"=="edit" set STARTING="@%BIN%start.options"
if "%COMMAND%"=="render" set STARTING="@%BIN%start.options"
set "COLLECTOR=Serial"
if not "%COMMAND%"=="play" if not "%COMMAND%"=="edit" if not "%COMMAND%"=="plugin-server" goto start

rem Live sound cannot wait for a collector's pause, so it gets the best one that starts here.
for %%c in (Z Shenandoah G1) do (
  set "COLLECTOR=%%c"
  "%JAVA%" -XX:+Use%%cGC -version >nul 2>nul
  if not errorlevel 1 goto start
)

:start
"%JAVA%" -XX:+Use%COLLECTOR%GC "@%BIN%jvm.options" %STARTING% %ROSIN_JAVA_OPTIONS% -jar "%BIN%..\lib\rosin.jar"
