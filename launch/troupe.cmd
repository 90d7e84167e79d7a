@echo off
rem Runs Troupe from its unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ^
  -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=75 ^
  %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.troupe.launch.internal.Main %*
exit /b %ERRORLEVEL%
