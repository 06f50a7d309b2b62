@echo off
rem Starts mapschema. JAVA_HOME picks the JDK, and JAVA_OPTS goes to the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=50 -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\mapschema.jar" %*
exit /b %ERRORLEVEL%
