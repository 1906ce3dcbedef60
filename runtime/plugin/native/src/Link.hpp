#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

#include "AudioChannel.hpp"
#include "Macros.hpp"
#include "Protocol.hpp"
#include "Socket.hpp"

namespace rosin {

// One instance's tie to Rosin. Its thread starts Rosin, connects, and does both again whenever Rosin is lost. It holds
// the last state, so a project can be saved whatever has become of Rosin. Any thread but the audio thread may call.
class Link {
public:
    // What the window shows.
    struct Display {
        std::string panel;
        std::string choices;
        std::string trouble;  // Why Rosin does not play, or nothing.

        bool operator==(const Display& other) const {
            return panel == other.panel && choices == other.choices && trouble == other.trouble;
        }
    };

    Link(bool effect, bool hostOwnsValues) : macros(hostOwnsValues), effect(effect) {}
    ~Link();

    // Nothing is started before this, so a scan starts no Java. Another rate than the last makes a new instance.
    void start(uint32_t sampleRate);

    // Waits, if it has been started, until Rosin plays or has failed to.
    void awaitReady();

    std::string saveState();
    void loadState(const std::string& text);

    // Sends a message soon, if Rosin is there.
    void post(Message message);

    Display display();

    Macros macros;
    AudioChannel audio;

    // Set when the user changes the patch.
    std::atomic<bool> edited{false};

private:
    enum class Status { Off, Starting, Ready, Failed };
    using Lock = std::unique_lock<std::mutex>;

    void run();
    void serve(unsigned number);
    bool hear(const Message& message, const std::string& path, unsigned number);
    void sync(Lock& lock, bool saving);
    void reconnect();
    bool isWanted(unsigned number);

    const bool effect;
    std::thread thread;
    std::mutex mutex;
    std::condition_variable changed;

    // The mutex guards all that follows.
    Status status = Status::Off;
    bool stopping = false;
    unsigned connection = 0;
    uint32_t rate = 0;
    std::string patch;
    std::string unreadable;  // A state that this plug-in does not know, and gives back as it came.
    std::vector<Message> outbox;
    unsigned syncsAsked = 0;
    unsigned syncsDone = 0;
    Display shown;
};

}  // namespace rosin
