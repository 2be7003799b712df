#pragma once

#include <atomic>

namespace f2dot {

struct Interrupted {};

/// A run has made as many bindings and closures as it may.
struct OutOfWork {};

/// A flag that the host may raise, say from a signal handler. Long computations poll it.
struct Interrupt {
  const std::atomic<bool>* flag = nullptr;

  [[nodiscard]] bool raised() const { return flag != nullptr && flag->load(std::memory_order_relaxed); }
  void poll() const {
    if (raised()) throw Interrupted{};
  }
};

}  // namespace f2dot
