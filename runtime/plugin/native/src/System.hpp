// What differs between systems, but for sockets. Texts are UTF-8, and what fails throws a std::runtime_error.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace rosin {

long ownProcess();

// An environment variable, or nothing.
std::string variable(const char* name);

// Makes a temporary folder that only this user can enter, unless it is there, and returns its path.
std::string privateFolder(const std::string& name);

// Only one at a time is held for a folder, also among the different plug-in binaries in one host.
class FolderLock {
public:
    explicit FolderLock(const std::string& folder);
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;
    ~FolderLock();

    bool tryTake();

private:
    intptr_t handle;
    bool taken = false;
};

// Starts a program that has none of the host's files, with its output in a log. Returns its process.
long launch(const std::vector<std::string>& command, const std::string& javaHome, const std::string& log);

// Whether a process that was launched here has ended.
bool hasEnded(long process);

void kill(long process);

// The calling thread's real-time priority, or 0. It is fit for an audio thread.
int ownPriority();

// Gives that priority to a thread of another process, where the system allows it.
void setPriority(long thread, int priority);

}  // namespace rosin
