#include "Server.hpp"

#include <atomic>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <thread>

#include "System.hpp"

namespace rosin {
namespace {

using namespace std::chrono_literals;

constexpr auto kLongestStart = 60s;

// 'rosin plugin install' finds this text in the binary. Behind it, it writes the launcher's path, a 0, and Java's.
const volatile char stamp[4096] = "ROSIN-INSTALLATION:";
constexpr size_t kMarkBytes = 19;

// It is waited for before the next is launched, so that none stays behind as a zombie.
std::atomic<long> launched{0};

std::string stampedAt(size_t start) {
    std::string text;
    for (size_t at = start; at < sizeof stamp && stamp[at] != 0; at++) {
        text += stamp[at];
    }
    return text;
}

// A 32-bit FNV-1a hash, which is the same in every build.
uint32_t hash(const std::string& text) {
    uint32_t sum = 2166136261u;
    for (unsigned char byte : text) {
        sum = (sum ^ byte) * 16777619u;
    }
    return sum;
}

// Takes the first line of a failed start's log, and clears its folder away.
std::string takeLog(const std::string& folder) {
    std::filesystem::path log = std::filesystem::u8path(folder) / "log";
    std::string line;
    std::getline(std::ifstream(log), line);
    std::error_code ignored;
    std::filesystem::remove(log, ignored);
    std::filesystem::remove(log.parent_path(), ignored);
    return line;
}

}  // namespace

std::string connectToRosin(Socket& socket, int patienceMilliseconds, const std::function<bool()>& isWanted) {
    std::string launcher = stampedAt(kMarkBytes);
    if (launcher.empty()) {
        throw std::runtime_error("This copy does not know where Rosin is. Run: rosin plugin install");
    }
    std::string host = std::to_string(ownProcess());
    std::string name = "rosin-" + host + "-" + std::to_string(hash(launcher));
    for (; isWanted(); std::this_thread::sleep_for(10ms)) {
        std::string folder = privateFolder(name);
        std::string path = folder + "/socket";
        FolderLock lock(folder);
        bool mayLaunch = lock.tryTake();
        if (socket.connect(path, patienceMilliseconds)) {
            return path;
        }
        if (!mayLaunch) {
            continue;
        }
        if (!std::filesystem::exists(std::filesystem::u8path(launcher))) {
            takeLog(folder);
            throw std::runtime_error("Rosin is no longer at " + launcher + ". Run 'rosin plugin install' again.");
        }
        if (launched != 0) {
            hasEnded(launched);
        }
        long process = launch({launcher, "plugin-server", folder, host}, stampedAt(kMarkBytes + launcher.size() + 1),
                              folder + "/log");
        launched = process;
        // It goes on waiting when it is no longer wanted, or the next to come would start a second one.
        auto deadline = std::chrono::steady_clock::now() + kLongestStart;
        for (; !socket.connect(path, patienceMilliseconds); std::this_thread::sleep_for(10ms)) {
            if (hasEnded(process)) {
                launched = 0;
                throw std::runtime_error("Rosin did not start: " + takeLog(folder));
            }
            if (std::chrono::steady_clock::now() > deadline) {
                kill(process);
                throw std::runtime_error("Rosin did not start within a minute.");
            }
        }
        return path;
    }
    return "";
}

}  // namespace rosin
