# Tests what `npm run dist` built, on Windows, from the checkout's folder. It installs Beryl and removes it again.
$ErrorActionPreference = 'Stop'
$work = Join-Path ([IO.Path]::GetTempPath()) "beryl-$PID"
$installed = Join-Path $work 'installed'
$env:BERYL_HOME = Join-Path $work 'home'

function Assert($isTrue, $what) { if (-not $isTrue) { throw "Failed: $what" } }

function Wait-Until($test, $what) {
  foreach ($second in 1..60) { if (& $test) { return }; Start-Sleep 1 }
  throw "Timed out: $what"
}

function Test-Smoke($folder) {
  node test/install/smoke.mjs $folder x64 x86
  Assert ($LASTEXITCODE -eq 0) "the smoke test in $folder"
}

function Test-OnPath { "$([Environment]::GetEnvironmentVariable('Path', 'User'))".Split(';') -contains "$installed\bin" }

$setup = Start-Process (Get-Item dist/Beryl-*-setup.exe).FullName -ArgumentList '/S', "/D=$installed" -Wait -PassThru
Assert ($setup.ExitCode -eq 0) 'the silent install'
Assert (Test-Path "$env:APPDATA\Microsoft\Windows\Start Menu\Programs\Beryl.lnk") 'the Start menu entry'
Assert ((Get-Item 'HKCU:\Software\Classes\.beryl').GetValue('') -eq 'Beryl.Project') 'the .beryl association'
Assert ((Get-Item 'HKCU:\Software\Classes\.las\OpenWithProgids').Property -contains 'Beryl.Log') 'Open with'
Assert (Test-OnPath) 'the beryl command on the Path'
Test-Smoke $installed

# PowerShell must choose beryl.exe over beryl.cmd, through which the ^ would be lost.
$env:Path = "$installed\bin;$env:Path"
$log = "$installed\resources\app\resources\demo\down-1.las"
$run = beryl run --formula 'GR*0+10^3' $log --mnemonic GR --json | ConvertFrom-Json
Assert ($run.results[0].values -contains 1000) 'a ^ passed from PowerShell'

$app = Start-Process "$installed\Beryl.exe" -PassThru
Wait-Until { $app.Refresh(); $app.MainWindowTitle -like '*Beryl*' } 'the window'
$second = Start-Process "$installed\Beryl.exe" -ArgumentList "`"$installed\resources\app\resources\demo\down-1.las`"" -PassThru
Assert ($second.WaitForExit(60000) -and -not $app.HasExited) 'the second launch yields to the first'
Stop-Process $app -Force
Wait-Until { -not (Get-Process Beryl -ErrorAction SilentlyContinue) } 'every process ends with the app'

Start-Process "$installed\Uninstall Beryl.exe" -ArgumentList '/S' -Wait
Wait-Until { -not (Test-Path "$installed\Beryl.exe") } 'the uninstall'
Assert (-not (Test-OnPath) -and -not (Test-Path 'HKCU:\Software\Classes\.beryl')) 'the uninstall tidies up'

Expand-Archive (Get-Item dist/Beryl-*.zip).FullName (Join-Path $work 'portable')
Test-Smoke (Join-Path $work 'portable')
