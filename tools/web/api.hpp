// The library's door to JavaScript: a request and its answer, each one JSON text. See src/protocol.ts.
#pragma once

#include <cstddef>

/// Where to write a request of this many bytes.
extern "C" char* f2dot_room(std::size_t bytes);

/// The answer to the request, ended by a zero. It lasts until the next call.
extern "C" const char* f2dot_answer();
