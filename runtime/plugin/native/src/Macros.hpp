#pragma once

#include <array>
#include <atomic>
#include <string>

#include "Protocol.hpp"

namespace rosin {

// The parameters, between the host and Rosin. Whichever turned one last has the say; while that is the host, the macro
// is held. Any thread may call, and all but the texts is fit for the audio thread.
class Macros {
public:
    static constexpr float kDefault = 0.5f;

    // Under LV2 the host has the values, and only a window can change them.
    explicit Macros(bool hostOwnsValues);

    float value(uint32_t macro) const { return values[macro]; }

    // A value that the host was known to have is only its echo, or part of loading a project, and changes nothing.
    void setByHost(uint32_t macro, float share);
    void setByRosin(uint32_t macro, float share);

    // Writes down those that Rosin has not yet been sent.
    void takeMoved(AudioRequest& request);

    // Where each is held, or NaN.
    std::array<float, kMacros> held() const;

    // Whether the host has yet to hear of a macro's value, and the note that it has.
    bool isDue(uint32_t macro) const { return (due & bit(macro)) != 0; }
    void noteTold(uint32_t macro, float share);

    // For the saved state: a word for each, with the host's value in hexadecimal bits after '=' if held, or else '~'.
    std::string text() const;
    bool parse(const std::string& text);
    static constexpr size_t kTextBytes = 10 * kMacros;

private:
    static uint32_t bit(uint32_t macro) { return 1u << macro; }

    const bool hostOwnsValues;
    std::atomic<float> values[kMacros];
    std::atomic<float> hostValues[kMacros];
    std::atomic<uint32_t> holding{0};
    std::atomic<uint32_t> moved{0};
    std::atomic<uint32_t> due{0};
};

}  // namespace rosin
