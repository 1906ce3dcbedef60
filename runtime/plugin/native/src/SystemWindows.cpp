#include <windows.h>

#include <cwchar>
#include <filesystem>
#include <stdexcept>

#include "System.hpp"

namespace rosin {
namespace {

std::wstring wide(const std::string& text) {
    return std::filesystem::u8path(text).wstring();
}

// The host's own, as one block, with Java's folder if that is still there.
std::wstring environment(const std::string& javaHome) {
    bool ownJava = std::filesystem::exists(std::filesystem::u8path(javaHome) / "bin/java.exe");
    std::wstring block = ownJava ? L"JAVA_HOME=" + wide(javaHome) + L'\0' : L"";
    wchar_t* all = GetEnvironmentStringsW();
    for (wchar_t* entry = all; *entry != 0; entry += std::wcslen(entry) + 1) {
        if (!ownJava || _wcsnicmp(entry, L"JAVA_HOME=", 10) != 0) {
            block += std::wstring(entry) + L'\0';
        }
    }
    FreeEnvironmentStringsW(all);
    return block + L'\0';
}

}  // namespace

long ownProcess() {
    return GetCurrentProcessId();
}

std::string variable(const char* name) {
    const wchar_t* value = _wgetenv(wide(name).c_str());
    return value == nullptr ? "" : std::filesystem::path(value).u8string();
}

// A user's local data is closed to other users, and what is made in it inherits that.
std::string privateFolder(const std::string& name) {
    if (variable("LOCALAPPDATA").empty()) {
        throw std::runtime_error("LOCALAPPDATA is not set, so Rosin has no private folder");
    }
    std::filesystem::path folder = std::filesystem::u8path(variable("LOCALAPPDATA")) / "Temp" / name;
    std::filesystem::create_directories(folder);
    return folder.u8string();
}

FolderLock::FolderLock(const std::string& folder)
    : handle(reinterpret_cast<intptr_t>(
          CreateMutexW(nullptr, FALSE, (L"Local\\" + std::filesystem::u8path(folder).filename().wstring()).c_str()))) {}

FolderLock::~FolderLock() {
    if (taken) {
        ReleaseMutex(reinterpret_cast<HANDLE>(handle));
    }
    CloseHandle(reinterpret_cast<HANDLE>(handle));
}

bool FolderLock::tryTake() {
    if (!taken) {
        DWORD outcome = WaitForSingleObject(reinterpret_cast<HANDLE>(handle), 0);
        taken = outcome == WAIT_OBJECT_0 || outcome == WAIT_ABANDONED;
    }
    return taken;
}

long launch(const std::vector<std::string>& command, const std::string& javaHome, const std::string& log) {
    // The launcher is a batch file. With /s, only the outermost quotes are taken off.
    std::wstring line = L"cmd.exe /d /s /c \"";
    for (const std::string& word : command) {
        line += L'"' + wide(word) + L"\" ";
    }
    line += L">\"" + wide(log) + L"\" 2>&1\"";
    STARTUPINFOW startup = {};
    startup.cb = sizeof startup;
    PROCESS_INFORMATION process;
    if (!CreateProcessW(wide(variable("SystemRoot") + "\\System32\\cmd.exe").c_str(), line.data(), nullptr, nullptr,
                        FALSE, CREATE_NO_WINDOW | CREATE_UNICODE_ENVIRONMENT, environment(javaHome).data(), nullptr,
                        &startup, &process)) {
        throw std::runtime_error(command[0] + ": cannot run it: error " + std::to_string(GetLastError()));
    }
    CloseHandle(process.hThread);
    CloseHandle(process.hProcess);
    return process.dwProcessId;
}

bool hasEnded(long process) {
    HANDLE found = OpenProcess(SYNCHRONIZE, FALSE, process);
    bool ended = found == nullptr || WaitForSingleObject(found, 0) == WAIT_OBJECT_0;
    if (found != nullptr) {
        CloseHandle(found);
    }
    return ended;
}

void kill(long process) {
    if (HANDLE found = OpenProcess(PROCESS_TERMINATE, FALSE, process)) {
        TerminateProcess(found, 1);
        CloseHandle(found);
    }
}

// Rosin does not name its threads here.
int ownPriority() {
    return 0;
}

void setPriority(long, int) {}

}  // namespace rosin
