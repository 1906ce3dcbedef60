// What it costs to cross to Rosin and back, as a share of the buffer: benchmark FOLDER. The patch only passes its input
// on, and the buffers come in real time, so that Rosin's thread has gone to sleep before each.
#include <sched.h>

#include <cstdio>

#include "ClapHost.hpp"

int main(int, char** words) {
    constexpr uint32_t kFrames = 128;
    constexpr int kWarming = 2000, kMeasured = 20000;
    constexpr auto kPeriod = std::chrono::nanoseconds(1'000'000'000LL * kFrames / 48000);

    std::ofstream("through.rosin") << R"({"modules": {"in": {"type": "audio-in"},
        "out": {"type": "output", "set": {"safety": false}}}, "cables": [{"from": "in.left", "to": "out.left"}]})";
    setenv("ROSIN_PLUGIN_PATCH", "through.rosin", 1);
    Hosted hosted(std::string(words[1]) + "/RosinFX.clap");
    hosted.activate();
    sched_param high = {70};
    bool realTime = sched_setscheduler(0, SCHED_FIFO, &high) == 0;

    std::vector<double> shares;
    Sound left(kFrames), right(kFrames);
    Clock::time_point due = Clock::now();
    for (int buffer = -kWarming; buffer < kMeasured; buffer++) {
        std::fill(left.begin(), left.end(), 0.5f);
        std::this_thread::sleep_until(due += kPeriod);
        Clock::time_point began = Clock::now();
        hosted.process(left.data(), right.data(), kFrames);
        if (buffer >= 0) {
            shares.push_back(100.0 * (Clock::now() - began) / kPeriod);
        }
        expect(left.back() == 0.5f, "the input back");
    }
    std::sort(shares.begin(), shares.end());
    std::printf(
        "Of a buffer of %u frames at 48 kHz, %s real-time priority: median %.1f %%, 99th percentile %.1f %%, "
        "99.9th %.1f %%, worst %.1f %%\n",
        kFrames, realTime ? "with" : "without", shares[kMeasured / 2], shares[kMeasured * 99 / 100],
        shares[kMeasured * 999 / 1000], shares.back());
}
