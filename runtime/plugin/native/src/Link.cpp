#include "Link.hpp"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <stdexcept>

#include "Server.hpp"
#include "System.hpp"

namespace rosin {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

// A saved state is this, the macros' text, and the patch as Rosin gave it.
constexpr char kFormat[] = "rosin 1 ";
constexpr size_t kFormatBytes = sizeof kFormat - 1;

// Rosin answers a ping whatever else it is doing. If it has not for this long it hangs, and is killed.
constexpr int kPatienceMilliseconds = 5000;
constexpr auto kBetweenPings = 1s;
constexpr int kMillisecondsBetweenLooks = 10;

constexpr auto kLongestLoad = 120s;
constexpr auto kLongestSync = 2s;

// Connections that end sooner than this, so many times in a row, are failures, and are tried ever more rarely.
constexpr auto kShortLife = 15s;
constexpr int kQuickTries = 3;
constexpr int kMostSecondsBetweenTries = 30;

}  // namespace

Link::~Link() {
    {
        Lock lock(mutex);
        stopping = true;
        changed.notify_all();
    }
    if (thread.joinable()) {
        thread.join();
    }
}

void Link::start(uint32_t sampleRate) {
    Lock lock(mutex);
    if (sampleRate != rate) {
        sync(lock, false);
        rate = sampleRate;
        reconnect();
    }
    try {
        if (!thread.joinable()) {
            thread = std::thread(&Link::run, this);
        }
    } catch (const std::system_error& noThread) {
        shown.trouble = noThread.what();
        status = Status::Failed;
    }
}

void Link::awaitReady() {
    Lock lock(mutex);
    changed.wait_for(lock, kLongestLoad, [&] { return status != Status::Starting; });
}

std::string Link::saveState() {
    Lock lock(mutex);
    sync(lock, true);
    return unreadable.empty() ? kFormat + macros.text() + patch : unreadable;
}

void Link::loadState(const std::string& text) {
    Lock lock(mutex);
    sync(lock, false);
    if (text.empty() || text == (unreadable.empty() ? kFormat + macros.text() + patch : unreadable)) {
        return;
    }
    // A host may have trimmed the space after the last macro.
    std::string padded = text.size() < kFormatBytes + Macros::kTextBytes ? text + ' ' : text;
    bool known =
        padded.compare(0, kFormatBytes, kFormat) == 0 && macros.parse(padded.substr(kFormatBytes, Macros::kTextBytes));
    unreadable = known ? "" : text;
    patch = known ? padded.substr(kFormatBytes + Macros::kTextBytes) : "";
    if (status != Status::Off) {
        reconnect();
    }
}

void Link::post(Message message) {
    Lock lock(mutex);
    if (status == Status::Ready) {
        outbox.push_back(std::move(message));
    }
}

Link::Display Link::display() {
    Lock lock(mutex);
    return shown;
}

void Link::run() {
    Lock lock(mutex);
    for (int failures = 0; !stopping;) {
        unsigned number = connection;
        Clock::time_point began = Clock::now();
        std::string trouble;
        lock.unlock();
        try {
            serve(number);
        } catch (const std::exception& failure) {
            trouble = failure.what();
        }
        audio.close();
        lock.lock();
        outbox.clear();
        syncsDone = syncsAsked;
        failures = number != connection ? 0 : Clock::now() - began > kShortLife ? 1 : failures + 1;
        if (number == connection && !stopping) {
            if (!trouble.empty() && trouble != shown.trouble) {
                std::fprintf(stderr, "rosin: %s\n", trouble.c_str());
            }
            status = trouble.empty() && failures <= kQuickTries ? Status::Starting : Status::Failed;
            shown.trouble = trouble.empty() ? "Rosin has stopped, and is starting again." : trouble;
        }
        changed.notify_all();
        if (status == Status::Failed) {
            changed.wait_for(lock, std::chrono::seconds(std::min(failures, kMostSecondsBetweenTries)),
                             [&] { return stopping || number != connection; });
        }
    }
}

void Link::serve(unsigned number) {
    Message open = {Kind::Open, ""};
    {
        Lock lock(mutex);
        if (!unreadable.empty()) {
            throw std::runtime_error("This project's state is damaged, or of a later Rosin. It is kept as it is.");
        }
        open.add(rate).add<uint32_t>(effect).add(macros.held());
        open.body += variable("ROSIN_PLUGIN_PATCH") + '\0' + patch;
    }
    Socket control;
    std::string path = connectToRosin(control, kPatienceMilliseconds, [&] { return isWanted(number); });
    bool alive = !path.empty() && control.send(open);
    bool hangs = false;
    Clock::time_point heard = Clock::now();
    for (bool pinged = false; alive && !hangs && !audio.isBroken() && isWanted(number);) {
        std::vector<Message> due;
        {
            Lock lock(mutex);
            due.swap(outbox);
        }
        if (!pinged && Clock::now() - heard > kBetweenPings) {
            // The wait counts from here, for the host itself may have been stopped since.
            pinged = true;
            heard = Clock::now();
            due.push_back({Kind::Ping, ""});
        }
        alive = std::all_of(due.begin(), due.end(), [&](const Message& each) { return control.send(each); });
        if (alive && control.awaitInput(kMillisecondsBetweenLooks)) {
            std::optional<Message> message = control.receive();
            alive = message && hear(*message, path, number);
            pinged = false;
            heard = Clock::now();
        }
        hangs = pinged && Clock::now() - heard > std::chrono::milliseconds(kPatienceMilliseconds);
        audio.passPriorityOn();
    }
    if ((hangs || control.timedOut()) && control.peer() > 0) {
        kill(control.peer());
    }
}

bool Link::hear(const Message& message, const std::string& path, unsigned number) {
    AudioChannel::noteAlive();
    if (message.kind == Kind::Ready && !audio.open(path, message.number<uint32_t>(0), message.number<uint32_t>(1))) {
        return false;
    }
    Lock lock(mutex);
    if (number != connection) {
        return false;
    }
    switch (message.kind) {
        case Kind::Ready:
            status = Status::Ready;
            shown.trouble.clear();
            break;
        case Kind::Sync:
            syncsDone++;
            break;
        case Kind::State:
            patch = message.body.substr(sizeof(uint32_t));
            edited = edited || message.number<uint32_t>(0) != 0;
            break;
        case Kind::Turned:
            macros.setByRosin(message.number<uint32_t>(0), message.number<float>(1));
            break;
        case Kind::Panel:
            shown.panel = message.body;
            break;
        case Kind::List:
            shown.choices = message.body;
            break;
        case Kind::Refused:
            throw std::runtime_error(message.body);
        default:
            // A later Rosin may say more.
            break;
    }
    changed.notify_all();
    return true;
}

// Asks for the very latest state. If that does not come in time, the last one serves.
void Link::sync(Lock& lock, bool saving) {
    if (status == Status::Ready) {
        outbox.push_back(Message{Kind::Sync, ""}.add<uint32_t>(saving));
        unsigned asked = ++syncsAsked;
        changed.wait_for(lock, kLongestSync, [&] { return syncsDone >= asked; });
    }
}

void Link::reconnect() {
    connection++;
    status = Status::Starting;
    shown.trouble = "Rosin is starting.";
    changed.notify_all();
}

bool Link::isWanted(unsigned number) {
    Lock lock(mutex);
    return !stopping && number == connection;
}

}  // namespace rosin
