#include "AudioChannel.hpp"

#include <chrono>
#include <thread>

#include "System.hpp"

namespace rosin {
namespace {

// A host does not say when it bounces, so a buffer is waited for long after it would be too late to be heard.
constexpr int kPatienceMilliseconds = 2000;

constexpr uint32_t kRequestsBetweenLooks = 256;

}  // namespace

bool AudioChannel::open(const std::string& path, uint32_t instance, uint32_t firstLatency) {
    if (!socket.connect(path, kPatienceMilliseconds) || !socket.send(Message{Kind::Audio, ""}.add(instance))) {
        return false;
    }
    std::optional<Message> answered = socket.receive();
    if (answered) {
        thread = answered->number<uint32_t>(0);
        priority = 0;
        lastLatency = firstLatency;
        restarting = false;
        phase = Phase::Idle;
    }
    return answered.has_value();
}

void AudioChannel::close() {
    for (Phase now = phase; now == Phase::Busy || !phase.compare_exchange_strong(now, Phase::Closed); now = phase) {
        std::this_thread::sleep_for(std::chrono::microseconds(100));
    }
    socket.close();
    thread = 0;
}

void AudioChannel::passPriorityOn() {
    if (thread != 0 && priority != hostPriority) {
        priority = hostPriority;
        setPriority(thread, priority);
    }
}

AudioRequest* AudioChannel::begin(uint32_t frames) {
    if (requests++ % kRequestsBetweenLooks == 0) {
        hostPriority = ownPriority();
    }
    if (stalled) {
        // A note's end may be among what is left out.
        restarting = true;
        return nullptr;
    }
    Phase idle = Phase::Idle;
    if (!phase.compare_exchange_strong(idle, Phase::Busy)) {
        return nullptr;
    }
    request.header = {};
    request.header.frames = frames;
    request.header.flags = restarting.exchange(false) ? AudioRequest::kRestart : 0;
    return &request.header;
}

void AudioChannel::addEvent(uint32_t frame, const uint8_t* bytes, uint32_t count) {
    uint32_t head[] = {frame, count};
    if (sizeof head + count > kMostEventBytes - request.header.eventBytes) {
        return;
    }
    char* end = request.rest + 2 * sizeof(float) * request.header.frames + request.header.eventBytes;
    std::memcpy(end, head, sizeof head);
    std::memcpy(end + sizeof head, bytes, count);
    request.header.eventBytes += sizeof head + count;
}

bool AudioChannel::exchange(const float* const in[2], float* const out[2]) {
    uint32_t frames = request.header.frames;
    size_t sideBytes = sizeof(float) * frames;
    std::memcpy(request.rest, in[0], sideBytes);
    std::memcpy(request.rest + sideBytes, in[1], sideBytes);
    if (!socket.send(&request, sizeof request.header + 2 * sideBytes + request.header.eventBytes) ||
        !socket.receive(&answer, sizeof answer.latency + 2 * sideBytes)) {
        if (socket.timedOut()) {
            stalled = true;
        }
        phase = Phase::Broken;
        return false;
    }
    lastLatency = answer.latency;
    std::memcpy(out[0], answer.sound, sideBytes);
    std::memcpy(out[1], answer.sound + frames, sideBytes);
    phase = Phase::Idle;
    return true;
}

}  // namespace rosin
