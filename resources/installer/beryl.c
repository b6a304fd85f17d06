/*
 * The beryl command on Windows: bin\beryl.exe. It starts Node on cli.js and stays out of the way.
 *
 * A batch file cannot do this, since cmd parses its arguments again and drops each ^. Nor can Beryl.exe stand in for
 * Node: it is a GUI program, so it has no console for errors or Ctrl+C once any of its streams is redirected.
 */
#define WIN32_LEAN_AND_MEAN
#include <stdio.h>
#include <string.h>
#include <wchar.h>
#include <windows.h>

#define NODE L"\\resources\\app\\runtimes\\win-x64\\node.exe"
#define SCRIPT L"\\resources\\app\\out\\main\\cli.js"

/* The longest path and the longest command line that Windows takes. */
#define LONGEST 32768
#define BLOCKED_BY_APP_CONTROL 4551
#define EXIT_BAD_INPUT 1

static wchar_t folder[LONGEST], node[LONGEST + 64], line[3 * LONGEST + 256];
static PROCESS_INFORMATION child;

/* Windows tells every process of the console, so Node decides what Ctrl+C means. Returning from any other event
 * ends this process and Node with it, so Node is first given its time. */
static BOOL WINAPI onConsoleEvent(DWORD event) {
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) WaitForSingleObject(child.hProcess, INFINITE);
    return TRUE;
}

/* The command line after the program's name, in which quotes group and nothing escapes. */
static const wchar_t* arguments(void) {
    const wchar_t* rest = GetCommandLineW();
    for (BOOL isQuoted = FALSE; *rest && (isQuoted || (*rest != L' ' && *rest != L'\t')); rest++) {
        if (*rest == L'"') isQuoted = !isQuoted;
    }
    return rest;
}

static void findInstallFolder(void) {
    GetModuleFileNameW(NULL, folder, LONGEST - 1);
    for (int level = 0; level < 2; level++) {
        wchar_t* separator = wcsrchr(folder, L'\\');
        if (separator) *separator = L'\0';
    }
}

/* A job that ends Node if this process is killed. What Node starts is left out, so that a browser stays open. */
static HANDLE lifeline(void) {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {0};
    const HANDLE job = CreateJobObjectW(NULL, NULL);
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK;
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    return job;
}

static const char* remedyFor(DWORD error) {
    switch (error) {
        case BLOCKED_BY_APP_CONTROL:
            return "Smart App Control or an App Control policy blocked it. "
                   "Use a signed build of Beryl, or ask your administrator to allow it.";
        case ERROR_ACCESS_DISABLED_BY_POLICY:
            return "AppLocker or a software restriction policy blocked it. Ask your administrator to allow it.";
        case ERROR_FILENAME_EXCED_RANGE:
            return "The command is too long. Name fewer files, or use a pattern such as *.las.";
        default:
            return "Keep beryl.exe in the bin folder of Beryl, or install Beryl again.";
    }
}

/* As Node does, it writes UTF-16 to a console and UTF-8 to anything else. */
static void reportFailure(DWORD error) {
    static char path[3 * LONGEST + 256], message[3 * LONGEST + 1024];
    const HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
    DWORD written;
    WideCharToMultiByte(CP_UTF8, 0, node, -1, path, sizeof path, NULL, NULL);
    sprintf(message, "error: %s did not start (Windows error %lu). %s\r\n", path, error, remedyFor(error));
    const int length = MultiByteToWideChar(CP_UTF8, 0, message, -1, line, ARRAYSIZE(line)) - 1;
    if (!WriteConsoleW(errors, line, length, &written, NULL)) {
        WriteFile(errors, message, (DWORD)strlen(message), &written, NULL);
    }
}

int main(void) {
    STARTUPINFOW streams;
    DWORD status = EXIT_BAD_INPUT;

    findInstallFolder();
    swprintf(node, ARRAYSIZE(node), L"%ls%ls", folder, NODE);
    swprintf(line, ARRAYSIZE(line), L"\"%ls\" \"%ls%ls\"%ls", node, folder, SCRIPT, arguments());
    /* It is meant for the user's own Node, and Beryl.exe ignores it too. */
    SetEnvironmentVariableW(L"NODE_OPTIONS", NULL);

    GetStartupInfoW(&streams);
    streams.dwFlags = STARTF_USESTDHANDLES;
    streams.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
    streams.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
    streams.hStdError = GetStdHandle(STD_ERROR_HANDLE);

    SetConsoleCtrlHandler(onConsoleEvent, TRUE);
    if (!CreateProcessW(node, line, NULL, NULL, TRUE, CREATE_SUSPENDED, NULL, NULL, &streams, &child)) {
        reportFailure(GetLastError());
        return EXIT_BAD_INPUT;
    }
    AssignProcessToJobObject(lifeline(), child.hProcess);
    ResumeThread(child.hThread);
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    return (int)status;
}
