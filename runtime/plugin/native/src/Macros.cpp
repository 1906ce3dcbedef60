#include "Macros.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdio>

namespace rosin {
namespace {

// Hosts store values with as few as six digits.
bool isSame(float one, float other) {
    return std::fabs(one - other) < 1e-6f;
}

}  // namespace

Macros::Macros(bool hostOwnsValues) : hostOwnsValues(hostOwnsValues) {
    for (uint32_t macro = 0; macro < kMacros; macro++) {
        values[macro] = kDefault;
        hostValues[macro] = hostOwnsValues ? kDefault : NAN;
    }
}

void Macros::setByHost(uint32_t macro, float share) {
    if (std::isnan(share) || isSame(share, hostValues[macro])) {
        return;
    }
    hostValues[macro] = values[macro] = std::clamp(share, 0.f, 1.f);
    due &= ~bit(macro);
    holding |= bit(macro);
    moved |= bit(macro);
}

void Macros::setByRosin(uint32_t macro, float share) {
    // A turn that is still on its way to Rosin is the later one.
    if (macro < kMacros && (moved & bit(macro)) == 0) {
        values[macro] = share;
        holding &= ~bit(macro);
        if (!isSame(share, hostValues[macro])) {
            due |= bit(macro);
        }
    }
}

void Macros::takeMoved(AudioRequest& request) {
    request.movedMacros = moved.exchange(0);
    std::copy(values, values + kMacros, request.shares);
}

std::array<float, kMacros> Macros::held() const {
    std::array<float, kMacros> shares;
    for (uint32_t macro = 0; macro < kMacros; macro++) {
        shares[macro] = (holding & bit(macro)) != 0 ? values[macro].load() : NAN;
    }
    return shares;
}

void Macros::noteTold(uint32_t macro, float share) {
    hostValues[macro] = share;
    due &= ~bit(macro);
    if (!isSame(share, values[macro])) {
        due |= bit(macro);
    }
}

std::string Macros::text() const {
    std::string words;
    for (uint32_t macro = 0; macro < kMacros; macro++) {
        float share = hostOwnsValues ? hostValues[macro] : values[macro];
        uint32_t bits;
        std::memcpy(&bits, &share, sizeof bits);
        char word[16];
        std::snprintf(word, sizeof word, "%c%08x ", (holding & bit(macro)) != 0 ? '=' : '~', bits);
        words += word;
    }
    return words;
}

bool Macros::parse(const std::string& text) {
    float shares[kMacros];
    uint32_t held = 0;
    if (text.size() != kTextBytes) {
        return false;
    }
    for (uint32_t macro = 0; macro < kMacros; macro++) {
        const char* word = text.data() + 10 * macro;
        uint32_t bits = 0;
        const char* end = std::from_chars(word + 1, word + 9, bits, 16).ptr;
        std::memcpy(&shares[macro], &bits, sizeof bits);
        if (end != word + 9 || !(shares[macro] >= 0 && shares[macro] <= 1)) {
            return false;
        }
        held |= *word == '=' ? bit(macro) : 0;
    }
    for (uint32_t macro = 0; macro < kMacros; macro++) {
        hostValues[macro] = values[macro] = shares[macro];
    }
    holding = held;
    moved = 0;
    due = 0;
    return true;
}

}  // namespace rosin
