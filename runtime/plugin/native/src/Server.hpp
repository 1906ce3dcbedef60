#pragma once

#include <functional>
#include <string>

#include "Socket.hpp"

namespace rosin {

// Connects to the Rosin that serves this host, and first starts it if there is none. Returns the socket's path, or
// nothing if it is no longer wanted. What fails throws a std::runtime_error with words for the user.
std::string connectToRosin(Socket& socket, int patienceMilliseconds, const std::function<bool()>& isWanted);

}  // namespace rosin
