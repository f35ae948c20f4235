@echo off
rem Starts permsat. PERMSAT_JAVA_OPTS adds JVM options, PERMSAT_CLASSPATH adds jars.
rem The heap may grow to three quarters of the memory; --memory limits the tables within it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\lib\permsat.jar"
if defined PERMSAT_CLASSPATH set "JARS=%JARS%;%PERMSAT_CLASSPATH%"
"%JAVA%" -XX:MaxRAMPercentage=75 -XX:+UseParallelGC -Xmn96m -Xss64m %PERMSAT_JAVA_OPTS% -cp "%JARS%" dev.permsat.cli.Main %*
exit /b %ERRORLEVEL%
