@echo off
rem The kiln command for Windows. Finds a JDK and starts Kiln from the jars in ..\lib.
rem Paths may hold spaces, brackets and exclamation marks: hence no blocks and no delayed expansion.
setlocal EnableExtensions DisableDelayedExpansion

for %%D in ("%~dp0..") do set "kiln_root=%%~fD"
if not exist "%kiln_root%\lib\kiln-cli*.jar" goto no_jars

set "kiln_jdk="
if defined JAVA_HOME call :try "%JAVA_HOME%"
for %%J in (javac.exe) do set "kiln_javac=%%~dp$PATH:J"
if defined kiln_javac call :try "%kiln_javac%.."
for /d %%D in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Java\*" "%ProgramFiles%\Microsoft\jdk*" "%USERPROFILE%\.jdks\*") do call :try "%%~fD"
if not defined kiln_jdk goto no_jdk

rem Kiln loads the vector module when it needs it, so the JVM has nothing to warn of.
"%kiln_jdk%\bin\java.exe" --add-exports=java.base/jdk.internal.module=ALL-UNNAMED ^
  --enable-native-access=ALL-UNNAMED -XX:MaxRAMPercentage=80 ^
  -Dkiln.launcher.loadsVectors=true -Dkiln.launcher.asksConsole=true ^
  "-Dkiln.home=%kiln_root%" "-Dkiln.launcher=%~f0" %KILN_JAVA_OPTS% ^
  -cp "%kiln_root%\lib\*" dev.kiln.cli.Main %*
exit /b %ERRORLEVEL%

rem Takes the given folder if none is taken yet and it holds a JDK of version 25 or newer.
:try
if defined kiln_jdk exit /b 0
if not exist "%~1\bin\javac.exe" exit /b 0
if not exist "%~1\release" exit /b 0
set "kiln_version=0"
for /f "usebackq tokens=1,* delims==" %%A in ("%~1\release") do if "%%A"=="JAVA_VERSION" set "kiln_version=%%~B"
for /f "delims=.-+" %%V in ("%kiln_version%") do if %%V GEQ 25 set "kiln_jdk=%~f1"
exit /b 0

:no_jars
>&2 echo kiln: "%kiln_root%\lib" is missing. Keep kiln.cmd in its unpacked archive, and put its folder on the PATH.
exit /b 1

:no_jdk
>&2 echo kiln: no JDK 25 or newer was found. Install one from https://adoptium.net; a JRE is not enough.
>&2 echo It need not be the default java. If it is in an unusual place, set JAVA_HOME to it.
exit /b 1
