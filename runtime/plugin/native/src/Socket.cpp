#include "Socket.hpp"

#include <chrono>

#ifdef _WIN32
#include <winsock2.h>
// It needs the one above.
#include <afunix.h>
#else
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <cerrno>
#endif

namespace rosin {
namespace {

constexpr uint32_t kMostMessageBytes = 1 << 28;

#ifdef _WIN32
constexpr int kSendFlags = 0;
constexpr DWORD kGetPeerProcess = _WSAIOR(IOC_VENDOR, 256);

intptr_t open(int patience) {
    WSADATA details;
    if (WSAStartup(MAKEWORD(2, 2), &details) != 0) {
        return -1;
    }
    SOCKET made = WSASocketW(AF_UNIX, SOCK_STREAM, 0, nullptr, 0, WSA_FLAG_OVERLAPPED | WSA_FLAG_NO_HANDLE_INHERIT);
    if (made == INVALID_SOCKET) {
        WSACleanup();
        return -1;
    }
    for (int direction : {SO_RCVTIMEO, SO_SNDTIMEO}) {
        setsockopt(made, SOL_SOCKET, direction, reinterpret_cast<const char*>(&patience), sizeof patience);
    }
    return made;
}

void release(intptr_t handle) {
    closesocket(handle);
    WSACleanup();
}

bool wasInterrupted() {
    return WSAGetLastError() == WSAEINTR;
}

bool wasLate() {
    return WSAGetLastError() == WSAETIMEDOUT;
}

int poll(pollfd* watched, int count, int milliseconds) {
    return WSAPoll(watched, count, milliseconds);
}
#else
// A signal for a broken connection would end the host.
constexpr int kSendFlags = MSG_NOSIGNAL;

intptr_t open(int patience) {
    int made = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    timeval time = {patience / 1000, patience % 1000 * 1000};
    for (int direction : {SO_RCVTIMEO, SO_SNDTIMEO}) {
        setsockopt(made, SOL_SOCKET, direction, &time, sizeof time);
    }
    return made;
}

void release(intptr_t handle) {
    ::close(handle);
}

bool wasInterrupted() {
    return errno == EINTR;
}

bool wasLate() {
    return errno == EAGAIN;
}
#endif

}  // namespace

bool Socket::connect(const std::string& path, int patienceMilliseconds) {
    close();
    patience = patienceMilliseconds;
    sockaddr_un address = {};
    address.sun_family = AF_UNIX;
    if (path.copy(address.sun_path, sizeof address.sun_path - 1) == path.size()) {
        handle = open(patience);
    }
    if (handle != -1 && ::connect(handle, reinterpret_cast<sockaddr*>(&address), sizeof address) != 0) {
        close();
    }
    return handle != -1;
}

void Socket::close() {
    if (handle != -1) {
        release(handle);
    }
    handle = -1;
    late = false;
}

template <class Transfer>
bool Socket::transfer(size_t count, Transfer some) {
    using Clock = std::chrono::steady_clock;
    Clock::time_point progress = Clock::now();
    for (size_t done = 0; done < count;) {
        auto moved = some(done);
        if (moved > 0) {
            done += moved;
            progress = Clock::now();
        } else if (moved == 0 || !wasInterrupted()) {
            late = moved != 0 && wasLate();
            return false;
        } else if (Clock::now() - progress > std::chrono::milliseconds(patience)) {
            // Each signal starts the system's own count again.
            late = true;
            return false;
        }
    }
    return true;
}

bool Socket::send(const void* bytes, size_t count) {
    const char* from = static_cast<const char*>(bytes);
    return transfer(count, [&](size_t done) { return ::send(handle, from + done, count - done, kSendFlags); });
}

bool Socket::receive(void* bytes, size_t count) {
    char* to = static_cast<char*>(bytes);
    return transfer(count, [&](size_t done) { return ::recv(handle, to + done, count - done, 0); });
}

bool Socket::send(const Message& message) {
    uint32_t header[] = {static_cast<uint32_t>(message.kind), static_cast<uint32_t>(message.body.size())};
    return send(header, sizeof header) && send(message.body.data(), message.body.size());
}

std::optional<Message> Socket::receive() {
    uint32_t header[2];
    if (!receive(header, sizeof header) || header[1] > kMostMessageBytes) {
        return std::nullopt;
    }
    Message message = {static_cast<Kind>(header[0]), std::string(header[1], 0)};
    return receive(message.body.data(), message.body.size()) ? std::optional(std::move(message)) : std::nullopt;
}

bool Socket::awaitInput(int milliseconds) {
    pollfd watched = {};
    watched.fd = handle;
    watched.events = POLLIN;
    return poll(&watched, 1, milliseconds) > 0;
}

long Socket::peer() const {
#ifdef _WIN32
    ULONG process = 0;
    DWORD size;
    WSAIoctl(handle, kGetPeerProcess, nullptr, 0, &process, sizeof process, &size, nullptr, nullptr);
    return process;
#else
    ucred credentials = {};
    socklen_t size = sizeof credentials;
    getsockopt(handle, SOL_SOCKET, SO_PEERCRED, &credentials, &size);
    return credentials.pid;
#endif
}

}  // namespace rosin
