#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "Protocol.hpp"

namespace rosin {

// A Unix-domain connection, which Windows 10 has too. No call waits for longer than its patience without progress.
class Socket {
public:
    Socket() = default;
    Socket(const Socket&) = delete;
    Socket& operator=(const Socket&) = delete;
    ~Socket() { close(); }

    bool connect(const std::string& path, int patienceMilliseconds);
    void close();

    bool send(const void* bytes, size_t count);
    bool receive(void* bytes, size_t count);
    bool send(const Message& message);
    std::optional<Message> receive();

    // Whether there is something to receive, or the other end has hung up.
    bool awaitInput(int milliseconds);

    // Whether the last call failed because the other end is there and does nothing.
    bool timedOut() const { return late; }

    // The process that listens, or 0 if that is not known.
    long peer() const;

private:
    template <class Transfer>
    bool transfer(size_t count, Transfer some);

    intptr_t handle = -1;
    int patience = 0;
    bool late = false;
};

}  // namespace rosin
