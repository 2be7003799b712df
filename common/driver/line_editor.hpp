#pragma once

#include <functional>
#include <memory>
#include <string>

#include "common/driver/completion.hpp"

namespace f2dot {

/// Lines from standard input: on a terminal with editing, history and Ctrl-C; otherwise as they come.
class LineEditor {
 public:
  /// `complete` is given the line up to the cursor when Tab is pressed.
  explicit LineEditor(std::function<Completions(const std::string&)> complete);
  ~LineEditor();

  enum class Event : std::uint8_t { line, cancelled, end };
  Event read(std::string prompt, std::string& line);
  void remember(const std::string& entry);

  [[nodiscard]] bool is_interactive() const { return terminal_ != nullptr; }
  /// Raised by Ctrl-C, and lowered by `read`.
  static Interrupt interrupt();

 private:
  struct Terminal;
  std::unique_ptr<Terminal> terminal_;
};

}  // namespace f2dot
