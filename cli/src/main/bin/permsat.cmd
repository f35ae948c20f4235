@echo off
rem Starts permsat. PERMSAT_JAVA_OPTS adds JVM options, PERMSAT_CLASSPATH adds jars.
rem The heap may grow to three quarters of the memory; --memory limits the tables within it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\lib\permsat.jar"
if defined PERMSAT_CLASSPATH set "JARS=%JARS%;%PERMSAT_CLASSPATH%"
set "OPTIONS=-XX:MaxRAMPercentage=75 -Xmn96m -Xss64m -XX:FreqInlineSize=128 %PERMSAT_JAVA_OPTS%"
set "JIT=-XX:Tier3InvocationThreshold=1000 -XX:Tier3CompileThreshold=5000 -XX:Tier3BackEdgeThreshold=10000"
set "JIT=%JIT% -XX:Tier4InvocationThreshold=125000 -XX:Tier4CompileThreshold=375000 -XX:Tier4BackEdgeThreshold=1000000"
if "%~1"=="count" set "OPTIONS=%JIT% %OPTIONS%"
if "%~1"=="compile" set "OPTIONS=%JIT% %OPTIONS%"
rem A JVM that cannot start exits with 1, which here means that counts disagree. The user's options may name a collector.
set "COLLECTOR=-XX:+UseParallelGC"
"%JAVA%" %OPTIONS% %COLLECTOR% --dry-run -cp "%JARS%" dev.permsat.cli.Main >nul 2>&1 && goto run
set "COLLECTOR="
"%JAVA%" %OPTIONS% --dry-run -cp "%JARS%" dev.permsat.cli.Main 1>&2 || exit /b 4
:run
"%JAVA%" %OPTIONS% %COLLECTOR% -cp "%JARS%" dev.permsat.cli.Main %*
exit /b %ERRORLEVEL%
