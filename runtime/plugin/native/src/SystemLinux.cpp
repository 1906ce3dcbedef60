#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <spawn.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <stdexcept>

#include "System.hpp"

namespace rosin {
namespace {

// A socket's whole path has at most 107 bytes.
constexpr size_t kLongestParent = 60;

std::vector<char*> pointers(const std::vector<std::string>& texts) {
    std::vector<char*> all;
    for (const std::string& text : texts) {
        all.push_back(const_cast<char*>(text.c_str()));
    }
    all.push_back(nullptr);
    return all;
}

// A host that brings its own libraries points these at them, and Java would load them in place of the system's.
std::vector<std::string> environment(const std::string& javaHome) {
    bool ownJava = access((javaHome + "/bin/java").c_str(), X_OK) == 0;
    std::vector<std::string> kept;
    for (char** entry = environ; *entry != nullptr; entry++) {
        std::string name(*entry, std::strcspn(*entry, "="));
        if (name != "LD_LIBRARY_PATH" && name != "LD_PRELOAD" && !(ownJava && name == "JAVA_HOME")) {
            kept.push_back(*entry);
        }
    }
    if (ownJava) {
        kept.push_back("JAVA_HOME=" + javaHome);
    }
    return kept;
}

}  // namespace

long ownProcess() {
    return getpid();
}

std::string variable(const char* name) {
    const char* value = getenv(name);
    return value == nullptr ? "" : value;
}

std::string privateFolder(const std::string& name) {
    std::string parent = variable("XDG_RUNTIME_DIR");
    if (parent.size() > kLongestParent || access(parent.c_str(), W_OK | X_OK) != 0) {
        parent = "/tmp";
    }
    std::string folder = parent + "/" + name;
    struct stat found;
    if ((mkdir(folder.c_str(), S_IRWXU) != 0 && errno != EEXIST) || lstat(folder.c_str(), &found) != 0) {
        throw std::runtime_error(folder + ": cannot make it: " + std::strerror(errno));
    }
    if (!S_ISDIR(found.st_mode) || found.st_uid != geteuid() || (found.st_mode & (S_IRWXG | S_IRWXO)) != 0) {
        throw std::runtime_error(folder + ": this is not a private folder of yours, so Rosin will not use it");
    }
    return folder;
}

FolderLock::FolderLock(const std::string& folder) : handle(open(folder.c_str(), O_RDONLY | O_CLOEXEC)) {}

FolderLock::~FolderLock() {
    if (taken) {
        flock(handle, LOCK_UN);
    }
    if (handle >= 0) {
        close(handle);
    }
}

bool FolderLock::tryTake() {
    taken = taken || flock(handle, LOCK_EX | LOCK_NB) == 0;
    return taken;
}

long launch(const std::vector<std::string>& command, const std::string& javaHome, const std::string& log) {
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, log.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
#if defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 234
    posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);
#endif

    // It gets none of the host's signals, its signal mask or its priority.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t none, all;
    sigemptyset(&none);
    sigfillset(&all);
    sched_param ordinary = {};
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setschedpolicy(&attributes, SCHED_OTHER);
    posix_spawnattr_setschedparam(&attributes, &ordinary);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF |
                                              (ownPriority() > 0 ? POSIX_SPAWN_SETSCHEDULER : 0));

    pid_t process;
    int error = posix_spawn(&process, command[0].c_str(), &files, &attributes, pointers(command).data(),
                            pointers(environment(javaHome)).data());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    if (error != 0) {
        throw std::runtime_error(command[0] + ": cannot run it: " + std::strerror(error));
    }
    return process;
}

bool hasEnded(long process) {
    return waitpid(process, nullptr, WNOHANG) != 0;
}

void kill(long process) {
    ::kill(process, SIGKILL);
}

int ownPriority() {
    sched_param own = {};
    sched_getparam(0, &own);
    return own.sched_priority;
}

void setPriority(long thread, int priority) {
    sched_param wanted = {priority};
    sched_setscheduler(thread, (priority > 0 ? SCHED_FIFO : SCHED_OTHER) | SCHED_RESET_ON_FORK, &wanted);
}

}  // namespace rosin
