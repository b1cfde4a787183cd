@echo off
rem Runs Farsight with Java 17 or later. FARSIGHT_OPTS holds options for Java.
setlocal
set "FARSIGHT_JAVA=java"
if defined JAVA_HOME set "FARSIGHT_JAVA=%JAVA_HOME%\bin\java"
"%FARSIGHT_JAVA%" -XX:+UseSerialGC %FARSIGHT_OPTS% -cp "%~dp0..\lib\farsight.jar" farsight.cli.Main %*
exit /b %ERRORLEVEL%
