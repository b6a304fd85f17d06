// CommonJS, so that the test runners can load it as well as the scripts.
/* eslint-disable @typescript-eslint/no-require-imports */
const { spawnSync } = require('node:child_process');
const { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } = require('node:fs');
const { basename, delimiter, dirname, join } = require('node:path');

/** A target is a platform and an architecture, such as win32-x86. */
const NATIVE_TARGET = `${process.platform}-${process.arch === 'ia32' ? 'x86' : process.arch}`;
const WINDOWS_TARGETS = ['win32-x64', 'win32-x86'];

const MINGW = { 'win32-x64': 'x86_64-w64-mingw32', 'win32-x86': 'i686-w64-mingw32' };

function libraryExtension(target) {
  return target.startsWith('win32') ? '.dll' : target.startsWith('darwin') ? '.dylib' : '.so';
}

function onPath(name) {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, file)));
}

function run(command, args, options) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: 'utf8', ...options });
  if (status !== 0) throw new Error(error?.message ?? `${stdout}${stderr}`.trim());
}

const isProgram = (output) => output.endsWith('.exe');

function gnu(command, target) {
  return ({ sources, includes = [], defines = [], links = [] }, output) => {
    const flags = {
      win32: ['-static', '-s', '-Wl,--enable-stdcall-fixup'],
      darwin: [`-Wl,-install_name,@loader_path/${basename(output)}`],
    }[target.split('-')[0]] ?? ['-fPIC', `-Wl,-soname,${basename(output)}`];
    const options = [...includes.map((folder) => `-I${folder}`), ...defines.map((name) => `-D${name}`)];
    const kind = isProgram(output) ? [] : ['-shared'];
    run(command, [...kind, '-O2', ...flags, ...options, '-o', output, ...sources, ...links, '-lm']);
  };
}

/** Visual C++ links to a DLL through the import library that it wrote beside it. */
const importLibraryOf = (library) => library.replace(/\.dll$/, '.lib');

/** The arguments of Visual C++'s cl, as they go on a command line. */
function visualArguments({ sources, includes = [], defines = [], links = [], usesSystemRuntime }, output) {
  return [
    '/nologo /O2 /EHsc',
    ...(isProgram(output) ? [] : ['/LD']),
    usesSystemRuntime ? '/MD' : '/MT',
    ...includes.map((folder) => `/I"${folder}"`),
    ...defines.map((name) => `/D${name}`),
    ...[...sources, ...links.map(importLibraryOf)].map((file) => `"${file}"`),
    // GCC links this one unasked.
    'user32.lib',
    `/Fe"${output}"`,
  ].join(' ');
}

function visual(target) {
  const vswhere = join(process.env['ProgramFiles(x86)'] ?? '', 'Microsoft Visual Studio/Installer/vswhere.exe');
  const query = ['-latest', '-products', '*', '-find', 'VC/Auxiliary/Build/vcvarsall.bat'];
  const setup = spawnSync(vswhere, query, { encoding: 'utf8' }).stdout?.trim();
  if (!setup) return undefined;
  return (options, output) => {
    const line = `"${setup}" ${target.split('-')[1]} >nul && cl ${visualArguments(options, output)}`;
    run(line, [], { shell: true, cwd: dirname(output) });
  };
}

/** A function that builds a shared library or a Windows program for a target, or undefined where no compiler can. */
function findCompiler(target, language = 'c') {
  const native = language === 'c' ? ['cc', 'gcc', 'clang'] : ['c++', 'g++', 'clang++'];
  const names = MINGW[target] ? [`${MINGW[target]}-${native[1]}`] : target === NATIVE_TARGET ? native : [];
  const command = names.find(onPath);
  const build =
    (process.platform === 'win32' && target.startsWith('win32') ? visual(target) : undefined) ??
    (command && gnu(command, target));
  if (!build) return undefined;

  // Built aside and then moved, so that nothing ever sees half a library.
  return (options, output) => {
    mkdirSync(dirname(output), { recursive: true });
    const scratch = mkdtempSync(join(dirname(output), '.build-'));
    try {
      const built = join(scratch, basename(output));
      build(options, built);
      if (options.isLinkedTo && output.endsWith('.dll') && existsSync(importLibraryOf(built))) {
        renameSync(importLibraryOf(built), importLibraryOf(output));
      }
      renameSync(built, output);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  };
}

module.exports = { NATIVE_TARGET, WINDOWS_TARGETS, libraryExtension, findCompiler, visualArguments };
