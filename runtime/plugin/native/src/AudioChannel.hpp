#pragma once

#include <atomic>
#include <string>

#include "Protocol.hpp"
#include "Socket.hpp"

namespace rosin {

// Takes buffers to Rosin and back. The link's thread opens and closes it; the rest is for the host's audio thread, and
// neither allocates nor locks.
class AudioChannel {
public:
    // Returns whether the instance with that number answers.
    bool open(const std::string& path, uint32_t instance, uint32_t firstLatency);
    void close();

    // Whether a buffer was lost. Only opening it again mends that.
    bool isBroken() const { return phase == Phase::Broken; }

    // Gives Rosin's thread the priority of the host's, which waits for it.
    void passPriorityOn();

    // After one channel has waited in vain, all in this binary give silence at once, until Rosin is heard from.
    static void noteAlive() { stalled = false; }

    // Has the next buffer end the notes and the tails. Any thread may call it.
    void restart() { restarting = true; }

    uint32_t latency() const { return lastLatency; }

    // Starts a request of up to kMostFrames, to be filled in and exchanged. It is null while Rosin is not there.
    AudioRequest* begin(uint32_t frames);
    void addEvent(uint32_t frame, const uint8_t* bytes, uint32_t count);

    // Returns whether the output was filled. It may lie where the input does.
    bool exchange(const float* const in[2], float* const out[2]);

private:
    enum class Phase { Closed, Idle, Busy, Broken };

    static inline std::atomic<bool> stalled{false};

    Socket socket;
    std::atomic<Phase> phase{Phase::Closed};
    std::atomic<bool> restarting{false};
    std::atomic<uint32_t> lastLatency{0};
    std::atomic<int> hostPriority{0};
    uint32_t requests = 0;
    long thread = 0;
    int priority = 0;

    struct {
        AudioRequest header;
        char rest[2 * sizeof(float) * kMostFrames + kMostEventBytes];
    } request = {};

    struct {
        uint32_t latency;
        float sound[2 * kMostFrames];
    } answer = {};
};

}  // namespace rosin
