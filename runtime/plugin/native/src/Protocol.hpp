// What the plug-in and Rosin say to each other. Message.java has the bodies, and AudioConnection.java the other end.
#pragma once

#include <cstdint>
#include <cstring>
#include <string>

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "numbers are sent as they lie in memory");

namespace rosin {

constexpr uint32_t kMacros = 16;
constexpr uint32_t kMostFrames = 4096;
constexpr uint32_t kMostEventBytes = 1 << 16;

enum class Kind : uint32_t { Open, Audio, Ping, Sync, List, Pick, Step, Edit, Ready, State, Turned, Panel, Refused };

struct Message {
    Kind kind;
    std::string body;

    template <class Number>
    Message& add(Number number) {
        body.append(reinterpret_cast<const char*>(&number), sizeof number);
        return *this;
    }

    // The four bytes at a place among the body's numbers, or 0.
    template <class Number>
    Number number(size_t place) const {
        Number found = 0;
        if (body.size() >= 4 * (place + 1)) {
            std::memcpy(&found, body.data() + 4 * place, 4);
        }
        return found;
    }
};

// After it come the left and the right of the input, and then the events: each a frame, a length and its bytes. The
// answer is the latency, and the left and the right of the output.
struct AudioRequest {
    static constexpr uint32_t kRestart = 1;
    static constexpr uint32_t kPlaying = 2;

    uint32_t frames;
    uint32_t eventBytes;
    uint32_t flags;
    uint32_t movedMacros;
    double tempo;  // In quarter notes a minute; 0 if the host has none.
    double beat;
    float shares[kMacros];
};

}  // namespace rosin
