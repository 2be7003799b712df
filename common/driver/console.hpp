// All of the input and output.
#pragma once

#include <span>
#include <string>

#include "common/resolve/files.hpp"
#include "common/session/statement.hpp"

namespace f2dot::console {

void out(std::string_view text);
void err(std::string_view text);
void flush();
/// Whether standard output is a pipe that nobody reads any more.
bool is_unread();

bool is_terminal(int descriptor);
/// Of standard output, in columns; 0 unless it is a terminal.
std::size_t width();
/// Whether a stream is a terminal that wants colour.
bool has_colour(int descriptor);

/// `-` is standard input. It stops just past `limit`, and throws a Diagnostic if the file cannot be read.
std::string read(const std::string& path, std::size_t limit);
void write(const std::string& path, std::string_view text);

/// The file system, for `import`.
const Files& files();

/// Prints replies and diagnostics, as text or as JSON.
class Reporter final : public Listener {
 public:
  Reporter(bool json, bool bindings) : json_(json), bindings_(bindings) {}

  void reply(const Reply& reply) override;
  void diagnostic(const Diagnostic& diagnostic) override;
  void warning(const Diagnostic& warning) override;
  [[nodiscard]] bool wants_bindings() const override { return json_ || bindings_; }

 private:
  bool json_, bindings_;
};

/// The body of `main`: whatever escapes `body` ends in a message and an exit status.
int guard(const std::string& program, std::span<char*> argv, FunctionRef<Status()> body);

}  // namespace f2dot::console
